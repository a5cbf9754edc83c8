//! Duels against outside programs, here small shell scripts.
#![cfg(unix)]

use std::process::Command;
use std::time::Duration;

use wedgecolor::{Family, Model, NO_COLOR};
use wedgecolor_lab::{Duel, Error, Foul, Play};

const AMPLE: Duration = Duration::from_secs(60);

fn shell(script: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script]);
    command
}

fn play(model: Model, script: &str) -> Result<Play, Error> {
    Duel::new(Family::Intervals, 2, 3)
        .with_model(model)
        .against_program(shell(script), AMPLE)
}

fn foul(result: Result<Play, Error>) -> (Option<usize>, Foul) {
    match result {
        Err(Error::Opponent { row, foul }) => (row, foul),
        other => panic!("expected a foul, got {other:?}"),
    }
}

#[test]
fn the_program_sees_the_rows_of_the_play_and_can_finish_its_work() {
    let log = tempfile::NamedTempFile::new().unwrap();
    let script = r#"while read l; do all="$all$l "; echo "$l,1"; done; echo bye; echo $all >"$0""#;
    let mut command = shell(script);
    command.arg(log.path());
    let play = Duel::new(Family::WedgePoints, 2, 2)
        .against_program(command, AMPLE)
        .unwrap();
    assert_eq!(play.labels(), [1, 1]);
    let [x, y] = [0, 1].map(|column| play.rows().column(column));
    let expected = format!("x,y {},{} {},{}\n", x[0], y[0], x[1], y[1]);
    assert_eq!(std::fs::read_to_string(log.path()).unwrap(), expected);
}

#[test]
fn a_semi_online_program_may_color_late() {
    let one_row_late = "read l; echo; read l; echo; n=0
        while read l; do n=$((n + 1)); echo $n=$((n % 2)); done";
    let play = play(Model::SemiOnline, one_row_late).unwrap();
    let (last, earlier) = play.colored_at().unwrap().split_last().unwrap();
    assert_eq!(*last, NO_COLOR);
    assert!(earlier.iter().copied().eq(1..=earlier.len() as u32));
}

#[test]
fn each_foul_is_named_with_its_row() {
    let online = |script| foul(play(Model::Online, script));
    assert!(matches!(online("exit 7"), (None, Foul::Gone(Some(s))) if s.code() == Some(7)));
    assert!(matches!(
        online("echo; echo 0"),
        (Some(1), Foul::Gone(Some(_)))
    ));
    assert!(matches!(
        online("cat"),
        (Some(0), Foul::NoSuchColor { colors: 2, .. })
    ));
    assert!(matches!(
        online("yes red"),
        (Some(0), Foul::Unreadable { .. })
    ));
    assert!(matches!(
        online(r"printf '\n\377\n'"),
        (Some(0), Foul::Unreadable { .. })
    ));
    assert!(matches!(
        online("cat /dev/zero"),
        (None, Foul::Unreadable { .. })
    ));

    let semi_online = |script| foul(play(Model::SemiOnline, script));
    assert!(matches!(
        semi_online("echo; echo 2=0"),
        (Some(0), Foul::NotWaiting(1))
    ));
    assert!(matches!(
        semi_online("echo; echo 1=0; echo 1=1"),
        (Some(1), Foul::NotWaiting(0))
    ));
    assert!(matches!(
        semi_online("echo; echo 1=2"),
        (Some(0), Foul::NoSuchColor { .. })
    ));

    let missing =
        Duel::new(Family::Intervals, 2, 2).against_program(Command::new("/no/such"), AMPLE);
    assert!(matches!(foul(missing), (None, Foul::NotStarted(_))));
}

#[test]
fn a_program_that_never_reads_cannot_block_the_duel() {
    let duel = Duel::new(Family::Intervals, 2, 30);
    let result = duel
        .with_adversary(wedgecolor_lab::Adversary::Vector)
        .against_program(shell("yes 0"), Duration::from_millis(300));
    assert!(matches!(foul(result).1, Foul::Silent(_)));
}

/// Runs the script, whose descendants all inherit one pipe, and waits until none holds it any more.
fn leaves_nothing(script: &str, patience: Duration) -> Result<Play, Error> {
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut command = shell(script);
    command.stderr(writer);
    let result = Duel::new(Family::Intervals, 2, 2).against_program(command, patience);
    let (closed, wait) = std::sync::mpsc::channel();
    std::thread::spawn(move || closed.send(std::io::copy(&mut reader, &mut std::io::sink())));
    assert!(
        wait.recv_timeout(AMPLE).is_ok(),
        "a process outlived: {script}"
    );
    result
}

#[test]
fn no_process_is_left_behind() {
    let hangs = leaves_nothing(
        "trap '' TERM; sleep 100 & sleep 100",
        Duration::from_millis(300),
    );
    assert!(matches!(foul(hangs), (None, Foul::Silent(_))));
    let orphan = leaves_nothing("(sleep 100 &); while read l; do echo 0; done", AMPLE);
    assert_eq!(orphan.unwrap().labels(), [0, 0]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_grandchild_in_a_group_of_its_own_is_ended_too() {
    let script = "timeout 100 sleep 100 & while read l; do echo 0; done";
    assert_eq!(leaves_nothing(script, AMPLE).unwrap().labels(), [0, 0]);
}
