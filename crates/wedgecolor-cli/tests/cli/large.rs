//! Files of many chunks, which are read and parsed on all cores.

use crate::harness::{Folder, finish};

/// Enough for several waves of chunks on one thread or two.
const ROWS: usize = 600_000;

/// Lines of one length, with those at the given line numbers replaced.
fn table(replaced: &[(usize, &str)]) -> String {
    let mut lines = vec!["job,100000,200000"; ROWS + 1];
    lines[0] = "name,start,end";
    for &(number, line) in replaced {
        lines[number - 1] = line;
    }
    lines.join("\n") + "\n"
}

#[test]
fn the_first_fault_is_named_wherever_it_is() {
    // A bad value shows when its chunk is parsed, and an open quote earlier, when it is cut.
    let (bad_value, open_quote) = ("job,soon,200000", "\"job,100000,200000");
    for line in [2, 20_000, 130_000, 400_000, ROWS] {
        for (first, second) in [(bad_value, open_quote), (open_quote, bad_value)] {
            let folder = Folder::with("a.csv", table(&[(line, first), (ROWS + 1, second)]));
            for threads in ["1", "2"] {
                let mut command = folder.command("color a.csv");
                let outcome = finish(command.env("RAYON_NUM_THREADS", threads), b"");
                outcome.ends_with(2, &[]);
                let named = outcome.stderr.split([',', ':']).nth(2);
                assert_eq!(named, Some(&*format!(" line {line}")), "{outcome:?}");
                assert!(outcome.stdout.is_empty());
            }
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_that_ends_in_zeros_is_refused_at_their_line() {
    let folder = Folder::with("a.csv", table(&[]));
    // The zeros take no room on the disk.
    let file = std::fs::File::options()
        .write(true)
        .open(folder.path("a.csv"));
    file.unwrap().set_len(1 << 30).unwrap();
    let line = format!("line {}", ROWS + 2);
    folder.run("color a.csv").ends_with(2, &[&line, "limit"]);
}
