//! Making random access to large arrays cheap: huge pages, and fetching ahead.
//!
//! Both are hints, which change no result. They are the crate's only unsafe code. Without them,
//! coloring or checking the benchmark's random intervals takes about twice as long. Fetching ahead
//! is for x86-64 only.
#![allow(unsafe_code)]

const CACHE_LINE: usize = 64;

/// How many steps ahead a loop calls [`prefetch`].
pub(crate) const AHEAD: usize = 24;

/// Starts to bring `values[index]` into the cache. Any index is allowed.
#[inline]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    prefetch_at(values.as_ptr().wrapping_add(index));
}

#[inline]
fn prefetch_at<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch accesses no memory and cannot fault, and every x86-64 processor has it.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    let _ = address;
}

/// The item that a loop at `index` should fetch ahead for.
#[inline]
pub(crate) fn upcoming<T: Copy>(items: &[T], index: usize) -> T {
    items[(index + AHEAD).min(items.len() - 1)]
}

/// Starts to bring the values on both sides of `values[index]` into the cache.
#[inline]
pub(crate) fn prefetch_near<T>(values: &[T], index: usize) {
    let line = CACHE_LINE / size_of::<T>();
    for near in [index.wrapping_sub(line), index, index + line] {
        prefetch(values, near);
    }
}

/// Starts to bring `len` values from `first` on into the cache, all at once.
#[inline]
pub(crate) fn prefetch_run<T>(values: &[T], first: usize, len: usize) {
    let bytes = values.as_ptr().wrapping_add(first).cast::<u8>();
    let size = len * size_of::<T>();
    for line in 0..size.div_ceil(CACHE_LINE) {
        prefetch_at(bytes.wrapping_add(line * CACHE_LINE));
    }
    // The values need not begin where a line does, so the last byte may be in one more.
    prefetch_at(bytes.wrapping_add(size.saturating_sub(1)));
}

/// Like `vec![0; len]`, on huge pages where that helps.
pub(crate) fn zeroed<T: Clone + Default>(len: usize) -> Vec<T> {
    // Zeros come untouched from the system, so the advice is still in time.
    let mut values = vec![T::default(); len];
    prefer_huge_pages(&mut values);
    values
}

/// Like `vec![value; len]`, on huge pages where that helps.
pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Vec<T> {
    collected(std::iter::repeat_n(value, len))
}

/// Like `collect`, on huge pages where that helps.
pub(crate) fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut values = with_capacity(items.len());
    values.extend(items);
    values
}

/// Like `Vec::with_capacity`, on huge pages where that helps.
pub(crate) fn with_capacity<T>(len: usize) -> Vec<T> {
    let mut values = Vec::with_capacity(len);
    prefer_huge_pages(values.spare_capacity_mut());
    values
}

/// Makes room for `len` values in all, on huge pages where that helps.
pub(crate) fn reserve<T>(values: &mut Vec<T>, len: usize) {
    if values.capacity() < len {
        let mut larger = with_capacity(len.max(2 * values.capacity()));
        larger.append(values);
        *values = larger;
    }
}

#[cfg(target_os = "linux")]
fn prefer_huge_pages<T>(memory: &mut [T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = memory.as_mut_ptr().cast::<u8>();
    let skip = start.addr().wrapping_neg() % HUGE_PAGE;
    let len = size_of_val(memory).saturating_sub(skip) / HUGE_PAGE * HUGE_PAGE;
    if len > 0 {
        // SAFETY: the range lies within `memory`, and this advice changes neither its contents nor
        // its mapping. If the system declines, nothing changes at all.
        unsafe { libc::madvise(start.wrapping_add(skip).cast(), len, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages<T>(_: &mut [T]) {}
