//! Named bytes, and their decoding to text.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Remark;
use crate::error::{Cause, Error, Result};

/// The bytes of an input, with the name that messages call it by.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    bytes: Vec<u8>,
}

impl Source {
    /// Bytes that are already in memory.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: bytes.into(),
        }
    }

    /// Reads a whole file.
    ///
    /// # Errors
    ///
    /// [`Cause::Unreadable`] if the system refuses.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let name = path.as_ref().display().to_string();
        match std::fs::read(path) {
            Ok(bytes) => Ok(Self { name, bytes }),
            Err(cause) => Err(Error::unreadable(cause).in_file(&name)),
        }
    }

    /// The name in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The content, decoded from UTF-8, UTF-16 or Windows-1252, without a byte-order mark.
    ///
    /// # Errors
    ///
    /// [`Cause::NotText`] if it is none of these.
    pub fn text(&self) -> Result<Cow<'_, str>> {
        Ok(self.decode().map_err(|error| error.in_file(&self.name))?.0)
    }

    /// Returns the text, with a note if its encoding was guessed.
    pub(super) fn decode(&self) -> Result<(Cow<'_, str>, Vec<Remark>)> {
        let mut remarks = Vec::new();
        let not_text = |why: &str| Error::new(Cause::NotText, why);
        let (declared, bytes) = match (Encoding::for_bom(&self.bytes), &self.bytes[..]) {
            (_, [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..]) => {
                return Err(not_text("the file is UTF-32; save it as UTF-8"));
            }
            (_, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [0x1F, 0x8B, ..]) => {
                let why = "the file is a workbook or an archive, not text; save it as CSV";
                return Err(not_text(why));
            }
            (Some((encoding, mark)), bytes) => (Some(encoding), &bytes[mark..]),
            (None, bytes @ [1..=255, 0, ..]) => (Some(UTF_16LE), bytes),
            (None, bytes @ [0, 1..=255, ..]) => (Some(UTF_16BE), bytes),
            (None, bytes) => (None, bytes),
        };
        let (mut text, malformed) = declared.unwrap_or(UTF_8).decode_without_bom_handling(bytes);
        if malformed {
            if let Some(encoding) = declared {
                let line = line_at(&text, text.find('\u{FFFD}').unwrap_or(0));
                let why = format!("the text is not valid {}", encoding.name());
                return Err(not_text(&why).on_line(line));
            }
            let note = Remark::note("the file is not UTF-8, so it is read as Windows-1252");
            remarks.push(note);
            text = WINDOWS_1252.decode_without_bom_handling(bytes).0;
        }
        if let Some(offset) = text.find('\0') {
            let why = "the file holds a zero byte, so it is not text";
            return Err(not_text(why).on_line(line_at(&text, offset)));
        }
        if !text.contains('\n') {
            text = text.replace('\r', "\n").into();
        }
        Ok((text, remarks))
    }
}

/// The line of a byte offset, counted from 1.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    1 + text[..offset].matches('\n').count()
}

/// The offset at which `part`, a slice of `text`, starts.
pub(super) fn offset_of(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// The line on which `part`, a slice of `text`, starts.
pub(super) fn line_of(text: &str, part: &str) -> usize {
    line_at(text, offset_of(text, part))
}
