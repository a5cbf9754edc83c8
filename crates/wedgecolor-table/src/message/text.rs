//! Text from a file, as messages show it.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

/// A cell as text: UTF-8 if it is that, else Windows-1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// Text from the file, made safe and short for a message.
pub fn quoted(cell: impl AsRef<[u8]>) -> String {
    let text = decode(cell.as_ref());
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
