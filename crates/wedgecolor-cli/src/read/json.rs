//! JSON Lines: the keys and values of one object, left as text so that numbers stay exact.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::Cells;

/// The deepest nesting of arrays and objects.
const MAX_DEPTH: usize = 1000;

/// Finds the members of the object on a line.
pub fn split(line: &[u8], cells: &mut Cells) -> Result<(), String> {
    cells.spans.clear();
    cells.keys.clear();
    if line.len() > MAX_DEPTH && is_too_deep(line) {
        return Err(format!(
            "the JSON is nested deeper than the limit of {MAX_DEPTH} levels; flatten it"
        ));
    }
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
pub fn content(raw: &[u8]) -> Cow<'_, [u8]> {
    match raw {
        b"null" => Cow::Borrowed(b""),
        [b'"', inner @ .., b'"'] if !inner.contains(&b'\\') => inner.into(),
        _ => serde_json::from_slice::<String>(raw)
            .map_or(raw.into(), |text| text.into_bytes().into()),
    }
}

/// The keys of an object that was split, in order.
pub fn keys<'a>(line: &'a [u8], cells: &'a Cells) -> impl Iterator<Item = Cow<'a, [u8]>> {
    cells.keys.iter().map(|span| content(&line[span.clone()]))
}

/// The place of a key, in its own letter case if it is there in that.
pub fn find(line: &[u8], cells: &Cells, name: &str) -> Option<usize> {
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
