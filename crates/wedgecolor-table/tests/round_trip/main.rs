//! The fuzzer's property, on its seeds and on each case that it has found.

mod property;

use std::fs;
use std::path::Path;

/// The name of each case in a folder, and whether it was read.
fn check_all(folder: &str) -> Vec<(String, bool)> {
    let scratch = tempfile::tempdir().unwrap();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("fuzz")
        .join(folder);
    let check = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().unwrap();
        println!("{name}");
        (
            name,
            property::check(&fs::read(entry.path()).unwrap(), scratch.path()),
        )
    };
    fs::read_dir(folder).unwrap().flatten().map(check).collect()
}

#[test]
fn the_seeds_come_back_whole_unless_named_refused() {
    let seeds = check_all("seeds");
    assert!(seeds.len() > 20);
    for (name, was_read) in seeds {
        assert_eq!(was_read, !name.starts_with("refused"), "{name}");
    }
}

#[test]
fn what_the_fuzzer_found_stays_mended() {
    assert!(!check_all("findings").is_empty());
}
