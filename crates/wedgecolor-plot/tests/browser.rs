//! The page in headless Chromium: `cargo test -p wedgecolor-plot --test browser -- --ignored`.
//!
//! Each test appends `browser.js` and a few lines of its own to a page. Those work the controls
//! and report what the browser shows, which is compared here with brute force.

mod common;

use std::process::Command;
use std::{env, fs};

use common::random_table;
use wedgecolor::{Ends, Family, Interval, LinePoint, NO_COLOR, Rows};
use wedgecolor_plot::Plot;

const FLAGS: [&str; 8] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1100,1000",
];

fn chromium() -> Command {
    let path = env::var_os("PATH").unwrap_or_default();
    let program = ["chromium", "chromium-browser", "google-chrome"]
        .into_iter()
        .find_map(|name| {
            env::split_paths(&path)
                .map(|dir| dir.join(name))
                .find(|p| p.is_file())
        });
    let mut command = Command::new(program.expect("this test needs chromium on PATH"));
    command.args(FLAGS);
    // Chromium refuses to start its sandbox as root.
    if Command::new("id")
        .arg("-u")
        .output()
        .is_ok_and(|id| id.stdout.trim_ascii() == b"0")
    {
        command.arg("--no-sandbox");
    }
    command
}

/// Opens the page of `plot`, runs `script` in it, and returns the lines that it passed to `say`.
fn visit(plot: Plot, script: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("page.html");
    let tools = include_str!("browser.js");
    let probe = format!("<script>{{{tools}\nrun(async () => {{{script}}});}}</script></body>");
    fs::write(
        &file,
        plot.draw().unwrap().html().replace("</body>", &probe),
    )
    .unwrap();
    let output = chromium()
        .arg(format!(
            "--user-data-dir={}",
            folder.path().join("profile").display()
        ))
        .args(["--virtual-time-budget=30000", "--dump-dom"])
        .arg(format!("file://{}", file.display()))
        .output()
        .unwrap();
    let page = String::from_utf8(output.stdout).unwrap();
    let said = page
        .split_once("<pre>")
        .and_then(|(_, rest)| rest.split_once("</pre>"));
    let (said, _) = said.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    let said = said
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
    said.lines().map(str::to_owned).collect()
}

#[test]
#[ignore = "needs Chromium"]
fn the_slider_shows_each_prefix_with_its_depth() {
    let (rows, colors) = random_table(1, Family::Intervals, Ends::HalfOpen, 14, 10);
    let plot = Plot::new(&rows).unwrap().with_colors(&colors);
    let said = visit(
        plot.with_window(Some(0.into()), Some(10.into())),
        "for (let step = 0; step <= 14; step++) { slide(step); say(visible('.row').length, depths(10)); }",
    );
    let prefix = |step: usize| {
        let cell = |t| {
            let covers =
                |&row: &usize| (rows.coordinate(row, 0)..rows.coordinate(row, 1)).contains(&t);
            let mut stack: Vec<_> = (0..step)
                .filter(covers)
                .map(|row| colors[row].to_string())
                .collect();
            stack.sort();
            stack.concat()
        };
        format!("{step} {}", (0..10).map(cell).collect::<Vec<_>>().join(","))
    };
    assert_eq!(said, (0..=14).map(prefix).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Chromium"]
fn the_staircase_follows_the_slider() {
    let (rows, _) = random_table(2, Family::WedgePoints, Ends::HalfOpen, 14, 10);
    let said = visit(
        Plot::new(&rows).unwrap(),
        "for (let step = 14; step >= 0; step--) { slide(step); say(onStaircase()); }",
    );
    let prefix = |step: usize| {
        let beats =
            |a, b| (0..2).all(|column| rows.coordinate(a, column) < rows.coordinate(b, column));
        let on = (0..step).filter(|&row| !(0..step).any(|other| beats(other, row)));
        on.map(|row| row.to_string()).collect::<Vec<_>>().join(",")
    };
    assert_eq!(said, (0..=14).rev().map(prefix).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Chromium"]
fn hovering_shows_the_fields_as_text() {
    const TEXT: &str = "</title></svg><b>bold</b> &amp; <!--";
    let rows = [Interval::new(0, 6).unwrap(), Interval::new(4, 9).unwrap()];
    let plot = Plot::new(&rows)
        .unwrap()
        .with_title(TEXT)
        .with_labels(|_| TEXT.to_owned());
    let said = visit(
        plot.with_fields(|row| vec![(format!("note{row}"), TEXT.to_owned())]),
        "say(hover(1)); slide(1); say(hover(1)); say(document.title, visible('b').length);",
    );
    assert_eq!(
        said,
        [
            "row 1",
            &format!("note1: {TEXT}"),
            "nothing",
            &format!("{TEXT} 0")
        ]
    );
}

#[test]
#[ignore = "needs Chromium"]
fn the_violation_shows_at_its_own_step() {
    let rows =
        [(0, 1), (2, 6), (4, 9), (3, 8)].map(|(start, end)| Interval::new(start, end).unwrap());
    let said = visit(
        Plot::new(&rows)
            .unwrap()
            .with_colors(&[0, 0, 0, 1])
            .with_threshold(2),
        "const look = () => say(progress(), visible('.witness').length);
         look(); slide(4); look(); press('Go to violation'); look(); slide(0); look();
         press('Play'); await wait(5000); look(); press('Play'); await wait(5000); look();",
    );
    let look = |(step, marked)| format!("{step} of 4 rows have arrived {marked}");
    assert_eq!(
        said,
        [(3, 2), (4, 0), (3, 2), (0, 0), (3, 2), (4, 0)].map(look)
    );
}

#[test]
#[ignore = "needs Chromium"]
fn a_waiting_row_gets_its_color_later() {
    let rows = [5, 1, 9].map(LinePoint::new);
    let plot = Plot::new(&rows).unwrap().with_colors(&[1, 0, NO_COLOR]);
    let said = visit(
        plot.with_colored_at(&[2, 1, NO_COLOR]),
        "for (const step of [1, 2, 3, 2]) { slide(step); say(visible('.row').map(colorName)); }",
    );
    assert_eq!(
        said,
        [
            "no color",
            "no color,color 0",
            "color 1,color 0,no color",
            "no color,color 0"
        ]
    );
}

#[test]
#[ignore = "needs Chromium"]
fn ten_thousand_rows_in_two_groups_replay() {
    let (rows, colors) = random_table(3, Family::Intervals, Ends::HalfOpen, 10_000, 1 << 40);
    let plot = Plot::new(&rows).unwrap().with_colors(&colors);
    let said = visit(
        plot.with_panel("a", 0..1000).with_panel("b", 1000..10_000),
        "for (const step of [9000, 10, 2000]) { slide(step); say(visible('.row').length); }",
    );
    assert_eq!(said, ["10000", "20", "3000"]);
}
