//! Fuzzes the reader and the writer with the property that the tests hold the seeds to.
#![no_main]

#[path = "../tests/round_trip/property.rs"]
mod property;

use std::sync::LazyLock;

use tempfile::TempDir;

static FOLDER: LazyLock<TempDir> = LazyLock::new(|| {
    // Other threads would make the coverage of an input differ from run to run.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1);
    pool.use_current_thread().build_global().unwrap();
    TempDir::new().unwrap()
});

libfuzzer_sys::fuzz_target!(|case: &[u8]| {
    property::check(case, FOLDER.path());
});
