//! Writing SVG. Every attribute and every text passes through [`escape`].
//!
//! The output has no ids and no style sheet, so several pictures can share one notebook or page.

use std::fmt::{self, Display};

/// The size of all text but the title, in pixels.
pub(crate) const FONT_SIZE: f64 = 13.0;

/// An SVG document under construction.
#[derive(Debug, Default)]
pub(crate) struct Svg(String);

/// An element whose attributes are being written.
#[must_use = "an element has to be ended"]
pub(crate) struct Element<'a> {
    out: &'a mut String,
    name: &'static str,
}

impl Svg {
    pub fn element(&mut self, name: &'static str) -> Element<'_> {
        self.0.extend(["<", name]);
        Element {
            out: &mut self.0,
            name,
        }
    }

    pub fn path(&mut self, path: &Path) -> Element<'_> {
        self.element("path").set("d", path)
    }

    /// Text whose baseline passes through (`x`, `y`).
    pub fn text(&mut self, x: f64, y: f64) -> Element<'_> {
        self.element("text").set("x", Px(x)).set("y", Px(y))
    }

    /// Ends an element that was left [open](Element::open).
    pub fn close(&mut self, name: &str) {
        self.0.extend(["</", name, ">\n"]);
    }

    pub fn append(&mut self, other: &Self) {
        self.0.push_str(&other.0);
    }

    pub fn finish(self) -> String {
        self.0
    }
}

impl Element<'_> {
    pub fn set(self, name: &'static str, value: impl Display) -> Self {
        self.out
            .extend([" ", name, "=\"", &escape(&value.to_string()), "\""]);
        self
    }

    pub fn set_some(self, name: &'static str, value: Option<impl Display>) -> Self {
        match value {
            Some(value) => self.set(name, value),
            None => self,
        }
    }

    pub fn stroke(self, color: &str, width: f64) -> Self {
        self.set("stroke", color).set("stroke-width", Px(width))
    }

    /// Ends the element as a line without a fill.
    pub fn line(self, color: &str, width: f64) {
        self.set("fill", "none").stroke(color, width).end();
    }

    pub fn end(self) {
        self.out.push_str("/>\n");
    }

    /// Ends the element with `text` inside.
    pub fn content(self, text: &str) {
        self.out
            .extend([">", &escape(text), "</", self.name, ">\n"]);
    }

    /// Leaves the element open for children.
    pub fn open(self) {
        self.out.push_str(">\n");
    }
}

/// A length, written to a hundredth of a pixel.
pub(crate) struct Px(pub f64);

impl Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(f)
    }
}

/// Lengths as a list for an attribute.
pub(crate) fn list(lengths: &[f64]) -> String {
    let texts: Vec<String> = lengths.iter().map(|&n| Px(n).to_string()).collect();
    texts.join(" ")
}

/// The outline of a shape.
#[derive(Clone, Debug)]
pub(crate) struct Path(String);

impl Path {
    pub fn at(x: f64, y: f64) -> Self {
        Self(format!("M{} {}", Px(x), Px(y)))
    }

    pub fn rectangle(left: f64, top: f64, right: f64, bottom: f64) -> Self {
        Self::at(left, top)
            .across(right)
            .upright(bottom)
            .across(left)
            .closed()
    }

    pub fn circle(x: f64, y: f64, radius: f64) -> Self {
        let (r, d) = (Px(radius), Px(2.0 * radius));
        let start = Self::at(x - radius, y).0;
        Self(format!("{start}a{r} {r} 0 0 0 {d} 0a{r} {r} 0 0 0-{d} 0Z"))
    }

    pub fn to(self, x: f64, y: f64) -> Self {
        Self(self.0 + &format!("L{} {}", Px(x), Px(y)))
    }

    pub fn across(self, x: f64) -> Self {
        Self(self.0 + &format!("H{}", Px(x)))
    }

    pub fn upright(self, y: f64) -> Self {
        Self(self.0 + &format!("V{}", Px(y)))
    }

    pub fn closed(self) -> Self {
        Self(self.0 + "Z")
    }
}

impl Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Makes `text` plain text in XML and HTML alike. Characters that XML forbids become U+FFFD.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\t' | '\n' | '\r' => out.push(c),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(c),
        }
    }
    out
}

/// About how wide `text` is in Helvetica or Arial, erring on the wide side.
pub(crate) fn text_width(text: &str) -> f64 {
    let ems = |c: char| match c {
        ' ' | ',' | '.' | ':' | 'f' | 'i' | 'j' | 'l' | 't' | 'I' => 0.3,
        '-' | '(' | ')' | 'r' => 0.35,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 0.95,
        'A'..='Z' | '&' => 0.75,
        '\0'..='\u{7f}' | '−' => 0.58,
        '\u{80}'..'\u{1100}' => 0.7,
        _ => 1.05,
    };
    text.chars().map(ems).sum::<f64>() * FONT_SIZE
}

/// `text`, cut short with an ellipsis if it is wider than `width`.
pub(crate) fn shorten(text: &str, width: f64) -> String {
    if text_width(text) <= width {
        return text.to_owned();
    }
    let mut room = width - text_width("…");
    let fits = |c: &char| {
        room -= text_width(c.encode_utf8(&mut [0; 4]));
        room >= 0.0
    };
    text.chars().take_while(fits).chain(['…']).collect()
}
