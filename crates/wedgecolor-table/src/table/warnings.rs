//! Warnings that need all the rows of a table.

use std::collections::{HashMap, HashSet};

use super::{Entry, Table};
use crate::message::{decode, observer, quoted};
use crate::values::{Mark, parse_number};

impl Table {
    /// A spreadsheet's totals read like any row, and so might a job of that name.
    pub(super) fn warn_of_totals(&self) {
        let Some(last) = self.intake.rows.checked_sub(1).filter(|&last| last > 0) else {
            return;
        };
        self.visit_row(last, |record, cells| {
            let first = self.layout.head.format.cell(record.text, cells, 0).unwrap_or_default();
            let words = [&b"total"[..], b"totals", b"grand total", b"sum"];
            if words.iter().any(|word| first.eq_ignore_ascii_case(word)) {
                let (name, first) = (&self.name, quoted(first));
                observer().warn(format!("the last row of {name}, {first}, counts as a row; remove it if it holds totals").into());
            }
        });
    }

    /// Labels are compared as text, and `1` and `1.0`, or `R1` and `r1`, are probably one.
    pub(super) fn warn_of_similar_labels(&self) {
        let mut seen = HashMap::new();
        for label in self.label_names.names() {
            let text = decode(label);
            let plain = match parse_number(&text, Mark::Point)
                .or_else(|_| parse_number(&text, Mark::Comma))
            {
                Ok(number) => format!("{:?}", number.trimmed()),
                Err(_) => text.to_lowercase().split_whitespace().collect(),
            };
            if let Some(first) = seen.insert(plain, label) {
                let (first, second) = (quoted(first), quoted(label));
                return observer().warn(format!("the labels {first} and {second} count as two; write them alike if they are one").into());
            }
        }
    }

    /// A row that names a dropped one as its parent makes the file invalid.
    pub(super) fn warn_of_orphans(&self, kept: &[bool]) {
        let format = self.layout.head.format;
        let Some((id_key, parent_key)) = format.facts().link_keys else {
            return;
        };
        let (mut dropped_ids, mut kept_ids, mut parents) =
            (HashSet::new(), HashSet::new(), Vec::new());
        for chunk in &self.chunks {
            self.walk(chunk, |record, cells, entry| {
                let id = || format.lookup(record.text, cells, id_key);
                match entry {
                    Entry::Remark => {}
                    Entry::Row(row) if !kept[row] => dropped_ids.extend(id()),
                    _ => {
                        kept_ids.extend(id());
                        parents.extend(format.lookup(record.text, cells, parent_key));
                    }
                }
            });
        }
        // A row may list several parents, and several rows may share one name.
        let mut named = parents
            .iter()
            .flat_map(|list| list.split(|&byte| byte == b',').chain([&**list]));
        if let Some(parent) =
            named.find(|&parent| dropped_ids.contains(parent) && !kept_ids.contains(parent))
        {
            observer().warn(format!(
                "{} is dropped and is the {parent_key} of a row that is kept, so the output is not valid by itself; thin only features without one",
                quoted(parent)
            ).into());
        }
    }
}
