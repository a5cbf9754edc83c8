//! Nothing is lost when a run fails.

use std::fs::{self, File};
use std::io::Read;

use crate::harness::{Folder, random_table};

const TABLE: &str = "start,end\n1,5\n2,6\n";
const LANED: &str = "start,end,lane\n1,5,0\n2,6,1\n";

#[test]
fn a_batch_run_may_replace_its_input() {
    let folder = Folder::with("a.csv", TABLE);
    folder.run("lanes a.csv -o a.csv").ends_with(0, &[]);
    assert_eq!(folder.text("a.csv"), LANED);
}

#[test]
fn a_failure_leaves_the_old_file_and_no_other() {
    let folder = Folder::with("out.csv", "old");
    folder
        .pipe(
            "color -o out.csv --report report.json",
            "start,end\n1,5\nx,6\n",
        )
        .ends_with(2, &[]);
    folder
        .pipe("color -o out.csv --report nowhere/report.json", TABLE)
        .ends_with(2, &["nowhere"]);
    folder
        .pipe("color -o out.csv --report out.csv", TABLE)
        .ends_with(2, &["--report"]);
    folder
        .pipe("color -o out.csv --model online", "a,b\n1,5\n")
        .ends_with(2, &["--columns"]);
    assert_eq!(folder.text("out.csv"), "old");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn an_online_run_may_not_write_to_its_input() {
    let folder = Folder::with("a.csv", TABLE);
    folder
        .run("color a.csv --model online -o ./a.csv")
        .ends_with(2, &["-o"]);
    let redirected = folder
        .command("color --model online -o a.csv")
        .stdin(File::open(folder.path("a.csv")).unwrap())
        .output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
    assert_eq!(folder.text("a.csv"), TABLE);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with("real.csv", TABLE);
    fs::set_permissions(folder.path("real.csv"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.csv", folder.path("link.csv")).unwrap();
    folder.run("lanes link.csv -o link.csv").ends_with(0, &[]);
    assert_eq!(folder.text("real.csv"), LANED);
    assert_eq!(
        fs::metadata(folder.path("real.csv"))
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let folder = Folder::with("a.csv", TABLE);
    for command in ["color", "color --model online", "thin --depth 1"] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let output = folder
            .command(&format!("{command} a.csv"))
            .stdout(full)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("No space left"));
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::with("a.csv", random_table(30_000, 5));
    for model in ["quasi-online", "online"] {
        let mut child = folder
            .command(&format!("color a.csv --model {model}"))
            .spawn()
            .unwrap();
        child
            .stdout
            .take()
            .unwrap()
            .read_exact(&mut [0; 10])
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), &output.stderr[..]),
            (Some(0), &b""[..])
        );
    }
}

#[test]
fn a_result_without_the_rows_never_replaces_them() {
    let table = "start,end,color\n1,5,0\n2,6,1\n";
    let folder = Folder::with("rows", table);
    for command in ["check", "check --json", "edges", "plot"] {
        folder
            .run(&format!("{command} rows -o ./rows"))
            .ends_with(2, &["replace the input"]);
        let redirected = folder
            .command(&format!("{command} -o rows"))
            .stdin(File::open(folder.path("rows")).unwrap())
            .output();
        assert_eq!(redirected.unwrap().status.code(), Some(2));
        assert_eq!(folder.text("rows"), table);
    }
}
