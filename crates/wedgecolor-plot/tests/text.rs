//! What a picture says, and what it refuses.

use roxmltree::Document;
use wedgecolor::{Interval, Model, NO_COLOR};
use wedgecolor_plot::{Error, MAX_PANELS, MAX_ROWS, Plot};

fn intervals(spans: &[(i64, i64)]) -> Vec<Interval<i64>> {
    spans
        .iter()
        .map(|&(start, end)| Interval::new(start, end).unwrap())
        .collect()
}

/// The text of every `tag` in the picture, a line each.
fn words(plot: Plot, tag: &str) -> String {
    let picture = plot.draw().unwrap();
    let document = Document::parse(picture.svg()).unwrap();
    let nodes = document.descendants().filter(|node| node.has_tag_name(tag));
    nodes
        .filter_map(|node| node.text())
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn the_users_text_stays_text() {
    const TEXT: &str = "<b>\"&lt;\0]]>";
    let rows = intervals(&[(0, 9), (1, 8)]);
    let plot = || {
        (Plot::new(&rows)
            .unwrap()
            .with_colors(&[0, 0])
            .with_threshold(2))
        .with_title(TEXT)
        .with_axis_names([TEXT])
        .with_panel(TEXT, 0..2)
        .with_color_names(|_| TEXT.to_owned())
        .with_labels(|_| TEXT.to_owned())
        .with_fields(|_| vec![(TEXT.to_owned(), TEXT.to_owned())])
    };
    let shown = TEXT.replace('\0', "\u{fffd}");
    assert_eq!(words(plot(), "text").matches(&shown).count(), 7);
    assert_eq!(words(plot(), "title").matches(&shown).count(), 4);
    assert!(!plot().draw().unwrap().html().contains("<b>"));
}

#[test]
fn the_model_decides_what_is_a_violation() {
    let rows = intervals(&[(0, 6), (4, 9), (2, 8)]);
    let plot = || {
        Plot::new(&rows)
            .unwrap()
            .with_colors(&[0, 0, 1])
            .with_threshold(2)
    };
    assert!(words(plot().with_row_numbers(|row| row + 1), "text").contains(
        "2 intervals, all of color 0, cover the marked stretch once row 2 has arrived. Pale rows come later."
    ));
    let offline = plot().with_model(Model::Offline).draw().unwrap();
    assert_eq!(
        offline.summary(),
        "3 intervals in 2 colors. Threshold 2 holds."
    );
}

#[test]
fn a_waiting_row_gives_no_color() {
    let rows = intervals(&[(0, 6), (4, 9), (20, 30), (40, 50)]);
    let plot = Plot::new(&rows).unwrap().with_colors(&[0, 1, 0, NO_COLOR]);
    let text = words(
        plot.with_colored_at(&[0, 2, 2, NO_COLOR]).with_threshold(2),
        "text",
    );
    assert!(text.contains("2 intervals, without two colors, cover the marked stretch once row 1"));
    assert!(text.contains("no color (1)"));
}

#[test]
fn each_panel_is_checked_alone_in_its_own_order() {
    let rows = intervals(&[(0, 6), (4, 9), (2, 8)]);
    let plot = Plot::new(&rows)
        .unwrap()
        .with_colors(&[0, 0, 1])
        .with_threshold(2);
    let text = words(
        plot.with_panel("a", [2, 0, 1]).with_panel("b", [1, 0]),
        "text",
    );
    assert!(text.contains("5 intervals in 2 colors, 2 groups. Threshold 2 fails in 1 group."));
    assert!(text.contains("once row 0 has arrived."));
}

#[test]
fn a_window_hides_rows_but_not_their_violation() {
    let rows = intervals(&[(0, 6), (4, 9), (20, 30)]);
    let plot = || {
        let plot = Plot::new(&rows)
            .unwrap()
            .with_colors(&[0, 0, 0])
            .with_threshold(2);
        plot.with_window(Some(15.into()), None)
    };
    assert_eq!(words(plot(), "title"), "row 2\nstart: 20\nend: 30\ncolor 0");
    assert!(words(plot(), "text").contains("cover one stretch outside the window"));
}

#[test]
fn the_legend_says_when_inks_repeat() {
    let rows = intervals(&[(0, 1); 30]);
    let colors: Vec<u32> = (0..30).map(|color| color * 1000).collect();
    let text = words(Plot::new(&rows).unwrap().with_colors(&colors), "text");
    assert!(text.contains("color 20000 (1)\nThese inks repeat for 9 more colors."));
}

#[test]
fn limits_count_what_is_shown() {
    let spans: Vec<_> = (0..=MAX_ROWS as i64).map(|n| (2 * n, 2 * n + 1)).collect();
    let rows = intervals(&spans);
    let plot = || Plot::new(&rows).unwrap();
    assert!(matches!(plot().draw(), Err(Error::TooManyRows { found }) if found == MAX_ROWS + 1));
    let narrowed = plot().with_window(Some(2.into()), None).draw().unwrap();
    assert_eq!(
        narrowed.summary(),
        "50,000 intervals (1 more outside the window)."
    );
    let panels = (0..=MAX_PANELS).fold(plot(), |plot, row| plot.with_panel("", [row]));
    assert!(matches!(
        panels.draw(),
        Err(Error::TooManyPanels { found: 201 })
    ));
}

#[test]
fn bad_input_is_an_error() {
    let rows = intervals(&[(0, 6), (4, 9)]);
    let plot = || Plot::new(&rows).unwrap();
    assert!(matches!(
        plot().with_colors(&[0]).draw(),
        Err(Error::LengthMismatch { .. })
    ));
    assert!(matches!(
        plot().with_colored_at(&[0]).draw(),
        Err(Error::LengthMismatch { .. })
    ));
    assert!(matches!(
        plot().with_threshold(1).draw(),
        Err(Error::Input(_))
    ));
    assert!(matches!(
        plot().with_panel("", [2]).draw(),
        Err(Error::NoSuchRow { row: 2, count: 2 })
    ));
    let backward = plot().with_window(Some(5.into()), Some(5.into()));
    assert!(matches!(backward.draw(), Err(Error::EmptyWindow)));
}

#[test]
fn the_summary_tells_of_clashes_and_conflicts() {
    use wedgecolor::Property::{AllDistinct, ConflictFree};

    let rows = [wedgecolor::Interval::new(0, 5).unwrap(); 2];
    for (property, colors, verdict) in [
        (AllDistinct, [0, 1], "There is no clash at any prefix."),
        (AllDistinct, [0, 0], "There is a clash."),
        (ConflictFree, [0, 1], "There is no conflict at any prefix."),
        (ConflictFree, [0, 0], "There is a conflict."),
    ] {
        let plot = Plot::new(&rows).unwrap().with_colors(&colors);
        let picture = plot.with_property(property).draw().unwrap();
        assert!(
            picture.summary().ends_with(verdict),
            "{}",
            picture.summary()
        );
    }
}
