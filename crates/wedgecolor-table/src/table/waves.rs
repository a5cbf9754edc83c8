//! Working on a file in waves of chunks, so that all cores are busy and the order is kept.

/// How many chunks are in one wave.
pub fn wave_size() -> usize {
    8 * rayon::current_num_threads()
}

/// Runs the next wave's work on the pool, while this thread does the last wave's work in order.
pub fn overlap<P: Send, S>(
    parallel: impl FnOnce() -> P + Send,
    serial: impl FnOnce() -> S,
) -> (P, S) {
    let mut first = None;
    let second = rayon::in_place_scope(|scope| {
        scope.spawn(|_| first = Some(parallel()));
        serial()
    });
    (first.expect("the scope waits for its task"), second)
}
