//! JSON Lines: the keys and values of one object, left as text so that numbers stay exact.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::syntax::{Addition, Facts, Grid, Naming, Syntax, is_blank_or_comment, push_value};
use crate::message::decode;
use crate::records::{Cells, Line};

/// The deepest nesting of arrays and objects.
const MAX_DEPTH: usize = 1000;

pub struct JsonLines;

impl Syntax for JsonLines {
    fn facts() -> &'static Facts {
        &Facts {
            names: &["jsonl", "ndjson"],
            extensions: &["jsonl", "ndjson"],
            naming: Naming::Keys,
            key_noun: Some("key"),
            ..Facts::TABLE
        }
    }

    /// An array of objects counts too, for the sake of the message that it then gets.
    fn recognizes(line: &[u8], _: bool) -> bool {
        matches!(line.trim_ascii(), [b'{', ..] | b"[" | [b'[', b'{', ..])
    }

    fn is_remark(line: &[u8]) -> bool {
        is_blank_or_comment(line) || line.trim_ascii_start().starts_with(b"//")
    }

    fn split(text: &[u8], _: Grid, cells: &mut Cells) -> Line {
        if JsonLines::is_remark(text) {
            return Line::Remark;
        }
        let outcome = find_members(text, cells);
        cells.broken = outcome.is_err();
        outcome.map_or_else(Line::Broken, |()| Line::Row)
    }

    fn content<'a>(raw: &'a [u8], _: usize, _: &Cells) -> Cow<'a, [u8]> {
        content(raw)
    }

    fn key<'a>(text: &'a [u8], cells: &Cells, index: usize) -> Option<Cow<'a, [u8]>> {
        Some(content(&text[cells.keys.get(index)?.clone()]))
    }

    fn lookup<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<Cow<'a, [u8]>> {
        Self::raw_value(text, cells, key).map(content)
    }

    fn raw_value<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<&'a [u8]> {
        cells.raw(text, find(text, cells, key)?)
    }

    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        if cells.broken {
            return out.extend_from_slice(text);
        }
        let place = text
            .trim_ascii_end()
            .strip_suffix(b"}")
            .unwrap_or(text)
            .trim_ascii_end()
            .len();
        // The new members are spaced like the first.
        let spaced = cells
            .span(0)
            .is_some_and(|first| text[..first.start].ends_with(b" "));
        let (comma, colon): (&[u8], &[u8]) = if spaced { (b", ", b": ") } else { (b",", b":") };
        out.extend_from_slice(&text[..place]);
        for (name, &value) in new.names.iter().zip(new.values) {
            if !out.ends_with(b"{") {
                out.extend_from_slice(comma);
            }
            out.extend_from_slice(
                serde_json::Value::from(name.as_str())
                    .to_string()
                    .as_bytes(),
            );
            out.extend_from_slice(colon);
            push_value(value, b"null", out);
        }
        out.extend_from_slice(&text[place..]);
    }
}

/// Finds the members of the object on a line.
fn find_members(line: &[u8], cells: &mut Cells) -> Result<(), String> {
    cells.spans.clear();
    cells.keys.clear();
    if line.len() > MAX_DEPTH && is_too_deep(line) {
        return Err(format!(
            "the JSON is nested deeper than the limit of {MAX_DEPTH} levels; flatten it"
        ));
    }
    // Text in a code page is cut as if it were ASCII, which leaves every byte in its place.
    let masked: Vec<u8>;
    let line = if line.is_ascii() || str::from_utf8(line).is_ok() {
        line
    } else {
        masked = line
            .iter()
            .map(|&byte| if byte.is_ascii() { byte } else { b'?' })
            .collect();
        &masked
    };
    let mut json = serde_json::Deserializer::from_slice(line);
    let result = json
        .deserialize_map(Members { line, cells })
        .and_then(|()| json.end());
    result.map_err(|error| {
        let reason = error.to_string().replace(" at line 1 column ", " at character ");
        let reason: String = reason.chars().take(200).collect();
        format!("this is not one JSON object ({reason}); JSON Lines has one on each line, and `jq -c '.[]'` makes that of an array")
    })
}

/// What a key or value says: a string's text, nothing for `null`, and else the JSON itself.
fn content(raw: &[u8]) -> Cow<'_, [u8]> {
    match raw {
        b"null" => Cow::Borrowed(b""),
        [b'"', inner @ .., b'"'] if inner.iter().all(|&byte| byte != b'\\' && byte.is_ascii()) => {
            inner.into()
        }
        [b'"', ..] => serde_json::from_str::<String>(&decode(raw))
            .map_or(raw.into(), |text| text.into_bytes().into()),
        _ => raw.into(),
    }
}

/// The keys of an object that was split, in order.
fn keys<'a>(line: &'a [u8], cells: &'a Cells) -> impl Iterator<Item = Cow<'a, [u8]>> {
    cells.keys.iter().map(|span| content(&line[span.clone()]))
}

/// The place of a key, in its own letter case if it is there in that.
fn find(line: &[u8], cells: &Cells, name: &str) -> Option<usize> {
    let name = name.as_bytes();
    let exact = keys(line, cells).position(|key| *key == *name);
    exact.or_else(|| keys(line, cells).position(|key| key.eq_ignore_ascii_case(name)))
}

fn is_too_deep(line: &[u8]) -> bool {
    let (mut depth, mut in_string, mut escaped) = (0usize, false, false);
    line.iter().any(|byte| {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = true,
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > MAX_DEPTH
    })
}

struct Members<'a> {
    line: &'a [u8],
    cells: &'a mut Cells,
}

impl Members<'_> {
    fn span(&self, raw: &RawValue) -> Range<usize> {
        let start = raw.get().as_ptr().addr() - self.line.as_ptr().addr();
        start..start + raw.get().len()
    }
}

impl<'de> Visitor<'de> for Members<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()? {
            self.cells.keys.push(self.span(key));
            self.cells.spans.push(self.span(value));
        }
        Ok(())
    }
}
