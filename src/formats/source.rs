//! Named bytes, and their decoding to text.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Remark, Setting};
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
        let (text, _) = self
            .decode(None)
            .map_err(|error| error.in_file(&self.name))?;
        Ok(text)
    }

    /// Returns the number of bytes.
    pub(super) fn size(&self) -> usize {
        self.bytes.len()
    }

    /// Returns the text, with a note if its encoding is in doubt. The user may have `declared` one.
    pub(super) fn decode(
        &self,
        declared: Option<&'static Encoding>,
    ) -> Result<(Cow<'_, str>, Vec<Remark>)> {
        refuse_other_files(&self.bytes)?;
        let (known, bytes) = match Encoding::for_bom(&self.bytes) {
            Some((encoding, length)) => (Some(encoding), &self.bytes[length..]),
            None => (
                declared.or(utf_16_by_its_start(&self.bytes)),
                &self.bytes[..],
            ),
        };
        let (mut text, remarks) = match known {
            Some(encoding) => decode_as(encoding, bytes)?,
            None => decode_as_guessed(bytes),
        };
        if let Some(offset) = text.find('\0') {
            let cause = "the file holds a zero byte, so it is not text";
            return Err(Error::new(Cause::NotText, cause).on_line(line_at(&text, offset)));
        }
        // Old Macs end their lines with a carriage return alone.
        if !text.contains('\n') {
            text = text.replace('\r', "\n").into();
        }
        Ok((text, remarks))
    }
}

/// Fails if the first bytes are those of UTF-32, a workbook or an archive.
fn refuse_other_files(bytes: &[u8]) -> Result<()> {
    let cause = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => "the file is UTF-32; save it as UTF-8",
        // These start a zip file, an old Office file and a gzip file.
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [0x1F, 0x8B, ..] => {
            "the file is a workbook or an archive, not text; save it as CSV"
        }
        _ => return Ok(()),
    };
    Err(Error::new(Cause::NotText, cause))
}

/// Recognises UTF-16 with no byte-order mark, by the zero byte in a first character that is ASCII.
fn utf_16_by_its_start(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// Decodes bytes whose encoding is known. It adds a note if they look like UTF-8 all the same.
fn decode_as<'a>(
    encoding: &'static Encoding,
    bytes: &'a [u8],
) -> Result<(Cow<'a, str>, Vec<Remark>)> {
    let name = encoding.name();
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    if is_malformed {
        let line = line_at(&text, text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        let cause = format!("the text is not valid {name}");
        return Err(Error::new(Cause::NotText, cause).on_line(line));
    }
    let mut remarks = Vec::new();
    if encoding != UTF_8 && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() {
        let note = Remark::note(format!("the file is read as {name}, but looks like UTF-8"));
        remarks.push(note.settled_by([Setting::Encoding("utf-8".to_owned())]));
    }
    Ok((text, remarks))
}

/// Decodes bytes as UTF-8 if they are, and otherwise as Windows-1252, with a note.
fn decode_as_guessed(bytes: &[u8]) -> (Cow<'_, str>, Vec<Remark>) {
    if let Some(text) = UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
        return (text, Vec::new());
    }
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let note = Remark::note("the file is not UTF-8, so it is read as Windows-1252");
    (
        text,
        vec![note.settled_by([Setting::Encoding("LABEL".to_owned())])],
    )
}

/// Returns the line of a byte offset, counted from 1.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    1 + text[..offset].matches('\n').count()
}

/// Returns the offset at which `part`, a slice of `text`, starts.
pub(super) fn offset_of(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Returns the line on which `part`, a slice of `text`, starts.
pub(super) fn line_of(text: &str, part: &str) -> usize {
    line_at(text, offset_of(text, part))
}
