//! Running out of memory: a plain message and exit 2, where Rust would abort.
//!
//! The allocator itself ends the run, so this holds for every kernel and library. An output file is
//! replaced only once it is whole, so the old one stays.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{panic, thread};

use crate::status::Status;

/// The threads' stacks can leave too little for any other request, so both messages name them.
const OUT_OF_MEMORY: &str = "wedgecolor: out of memory; allow it more, give it fewer rows, \
                             or use fewer threads with RAYON_NUM_THREADS=1\n";
const NO_THREAD: &str = "wedgecolor: out of memory or of threads; allow it more, \
                         or use fewer threads with RAYON_NUM_THREADS=1\n";

/// How rayon and the standard library panic when there is no room for a thread's stack.
const THREAD_PANICS: [&str; 3] = [
    "ThreadPoolBuildError",
    "failed to spawn thread",
    "alternative stack",
];

static IS_ENDING: AtomicBool = AtomicBool::new(false);
static CALLER_RECOVERS: AtomicBool = AtomicBool::new(false);

#[global_allocator]
static ALLOCATOR: Watched = Watched;

/// The system's allocator, which ends the run when it fails.
struct Watched;

// SAFETY: each method passes its arguments to `System`, and returns that result or not at all.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() && !CALLER_RECOVERS.load(Ordering::Relaxed) {
        end(OUT_OF_MEMORY);
    }
    block
}

/// Covers the memory that does not come from the allocator: stacks, and the SAT solver's.
pub fn watch() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let message = panic.payload_as_str().unwrap_or_default();
        if THREAD_PANICS.iter().any(|sign| message.contains(sign)) {
            end(NO_THREAD);
        }
        usual(panic);
    }));
    #[cfg(target_os = "linux")]
    {
        extern "C" fn on_failure() {
            end(OUT_OF_MEMORY);
        }
        // SAFETY: this is `std::set_new_handler`, from the C++ library that the solver links.
        unsafe extern "C" {
            #[link_name = "_ZSt15set_new_handlerPFvvE"]
            safe fn set_new_handler(handler: extern "C" fn()) -> Option<extern "C" fn()>;
        }
        set_new_handler(on_failure);
    }
}

/// Runs a search that itself answers a lack of memory, with the bounds that it has found.
pub fn left_to<T>(search: impl FnOnce() -> T) -> T {
    CALLER_RECOVERS.store(true, Ordering::Relaxed);
    let outcome = search();
    CALLER_RECOVERS.store(false, Ordering::Relaxed);
    outcome
}

/// Ends the run at once. It takes no memory and no lock, since the failure may have come anywhere.
#[cold]
fn end(message: &str) -> ! {
    if IS_ENDING.swap(true, Ordering::SeqCst) {
        // Another thread is doing the same. If it is this one, the wait must not be for ever.
        thread::sleep(Duration::from_secs(2));
    } else {
        wedgecolor_table::remove_unfinished();
    }
    // The message takes the place of the progress bar.
    let clear = if io::stderr().is_terminal() {
        "\r\x1b[K"
    } else {
        ""
    };
    for text in [clear, message] {
        // SAFETY: the pointer and the length are those of one string.
        unsafe { libc::write(2, text.as_ptr().cast(), text.len() as _) };
    }
    // SAFETY: unlike `exit`, this runs no more code while other threads are still at work.
    unsafe { libc::_exit(Status::Invalid as i32) }
}
