//! How many rows does a built-in rule really survive? A breadth-first search over inputs, played
//! against the rule itself, finds the shortest input that makes it break the threshold.
//!
//! ```sh
//! cargo run --release -p wedgecolor-lab --example survival -- wedges greedy 4 2
//! ```

mod view;

use std::cmp::Reverse;
use std::collections::HashSet;

use view::{Row, View};
use wedgecolor::bounds::RuleBounds;
use wedgecolor::online::Stream;
use wedgecolor::{Check, Columns, Ends, Error, Family, Model, Request, Rule, check};

/// The most inputs of one length that are extended. Beyond it, the result is only an upper bound.
const BEAM: usize = 50_000;

struct Search {
    family: Family,
    rule: Rule,
    colors: u32,
    threshold: usize,
}

impl Search {
    /// The shortest losing input found, and whether it is certain that there is no shorter one.
    fn run(&self) -> Result<(Vec<Row>, bool), Error> {
        let mut inputs = vec![Vec::new()];
        // The ranges alone do not determine what `runs` will do, or `bounded` with 2 or 3 colors.
        let mut complete = matches!(
            (self.rule, self.colors),
            (Rule::Greedy, _) | (Rule::Bounded, 4..)
        );
        loop {
            let (mut seen, mut longer) = (HashSet::new(), Vec::new());
            for input in &inputs {
                for extended in self.extensions(input)? {
                    let view = self.view(&extended);
                    if view.deepest() >= self.threshold {
                        return Ok((extended, complete));
                    }
                    if seen.insert(view.key()) {
                        longer.push((Reverse(view.promise()), extended));
                    }
                }
                if longer.len() > 2 * BEAM {
                    keep_best(&mut longer);
                }
            }
            complete &= seen.len() <= BEAM;
            keep_best(&mut longer);
            inputs = longer.into_iter().map(|(_, input)| input).collect();
        }
    }

    fn view(&self, input: &[Row]) -> View {
        match (self.rule, self.colors) {
            (Rule::Bounded, 4..) => View::of_chains(input),
            (Rule::Greedy, _) => View::of_ranges(self.family, input).with_loads(input),
            _ => View::of_ranges(self.family, input),
        }
    }

    /// The input with each possible next row, as the rule colors it.
    fn extensions(&self, input: &[Row]) -> Result<Vec<Vec<Row>>, Error> {
        let request = Request::new()
            .with_model(Model::Online)
            .with_colors(self.colors);
        let mut rule = Stream::new(self.family, Ends::HalfOpen, &request.with_rule(self.rule))?;
        for row in input {
            rule.add(&row.coordinates(self.family))?;
        }
        let extend = |at| {
            let color = rule
                .clone()
                .add(&Row { at, color: 0 }.coordinates(self.family))?;
            Ok([input, &[Row { at, color }]].concat())
        };
        self.view(input).moves().into_iter().map(extend).collect()
    }

    /// How many rows the rule survives, and whether that is exact or an upper bound.
    fn survival(&self) -> Result<(usize, bool), Error> {
        let (input, complete) = self.run()?;
        let column = |c: usize| input.iter().map(move |row| row.coordinates(self.family)[c]);
        let rows = Columns::new(
            self.family,
            Ends::HalfOpen,
            [0, 1].map(|c| Vec::from_iter(column(c))),
        )?;
        let labels: Vec<_> = input.iter().map(|row| row.color).collect();
        assert!(!check(&rows, &labels, &Check::new().with_threshold(self.threshold))?.proper);

        let survived = input.len() - 1;
        let safe = RuleBounds::new(self.rule, self.family)
            .and_then(|rule| rule.safe_rows(self.colors, self.threshold));
        let proved = safe.is_ok_and(|safe| safe.value == (survived as u64).into());
        Ok((survived, complete || proved))
    }
}

fn keep_best(inputs: &mut Vec<(Reverse<u64>, Vec<Row>)>) {
    inputs.sort_by_key(|(promise, _)| *promise);
    inputs.truncate(BEAM);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [shape, rule, colors, threshold] = &arguments[..] else {
        return Err("usage: survival intervals|wedges bounded|greedy|runs COLORS THRESHOLD".into());
    };
    let family = Family::from_shape(shape, shape == "wedges")?;
    let search = Search {
        family,
        rule: rule.parse()?,
        colors: colors.parse()?,
        threshold: threshold.parse()?,
    };
    let (rows, exact) = search.survival()?;
    println!("{} {rows}", if exact { "exactly" } else { "at most" });
    Ok(())
}

#[test]
fn the_small_cases_in_the_docs() {
    let cases = [
        (2, 3, [4, 4]),
        (3, 2, [3, 3]),
        (4, 2, [5, 4]),
        (5, 2, [8, 5]),
    ];
    for family in [Family::Intervals, Family::WedgePoints] {
        for (colors, threshold, rows) in cases {
            let search = |rule| {
                Search {
                    family,
                    rule,
                    colors,
                    threshold,
                }
                .survival()
                .unwrap()
            };
            assert_eq!(
                [Rule::Bounded, Rule::Greedy].map(search),
                rows.map(|rows| (rows, true))
            );
        }
    }
}
