//! Takes JSON apart in one quick pass. Values stay raw text, so that numbers are read exactly and
//! errors name their line.
//!
//! `serde_json` needs two passes to keep numbers as text, and each takes as long as a whole solve.
//! It still reads each unusual value, and explains each fault of syntax.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::Number;
use crate::error::{Error, Result, quoted};
use crate::formats::source::line_of;

/// Returns whether JSON allows the byte between its tokens.
fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\r' | b'\t')
}

/// The value of each key of an object, where it is there.
type Members<'a, const N: usize> = [Option<Json<'a>>; N];

/// A JSON value as raw text, with the document that it is a slice of.
#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    pub document: &'a str,
    pub raw: &'a str,
}

impl<'a> Json<'a> {
    /// Puts the line of this value on an error.
    pub fn locate<T>(self, result: Result<T>) -> Result<T> {
        result.map_err(|error| error.on_line(line_of(self.document, self.raw)))
    }

    /// Returns an error with this cause, on the line of this value.
    pub fn fail<T>(self, cause: impl Into<String>) -> Result<T> {
        self.locate(Err(Error::malformed(cause)))
    }

    /// Lets `serde_json` read this value.
    pub fn parse<T: Deserialize<'a>>(self) -> Result<T> {
        serde_json::from_str(self.raw).map_err(|error| self.explain(&error))
    }

    /// Turns an error of `serde_json` in this value into one that quotes the place, and has its
    /// line in the whole document.
    fn explain(self, error: &serde_json::Error) -> Error {
        let message = error.to_string();
        let (cause, _) = message.rsplit_once(" at line ").unwrap_or((&message, ""));
        let lines_above = error.line().saturating_sub(1);
        let line = self.raw.lines().nth(lines_above).unwrap_or("");
        // The column counts bytes from 1, and may lie inside a character.
        let mut offsets = (0..error.column()).rev();
        let rest = offsets
            .find_map(|offset| line.get(offset..))
            .unwrap_or(line);
        let text = format!("invalid JSON: {cause}, at {}", quoted(rest));
        Error::malformed(text).on_line(line_of(self.document, self.raw) + lines_above)
    }

    /// Reads this as an object with some of these `keys`. The end of the value of each of `lists`
    /// is only guessed, and so that value must then pass [`Json::each_object`].
    pub fn members<const N: usize>(
        self,
        keys: [&str; N],
        lists: &[&str],
    ) -> Result<Members<'a, N>> {
        let mut scanner = Scanner { json: self, at: 0 };
        let members = scanner.object(keys, lists)?;
        scanner.end()?;
        Ok(members)
    }

    /// Reads this as a list of objects, and calls `read` with each and its members.
    pub fn each_object<const N: usize>(
        self,
        keys: [&str; N],
        mut read: impl FnMut(Self, Members<'a, N>) -> Result<()>,
    ) -> Result<()> {
        let mut scanner = Scanner { json: self, at: 0 };
        scanner.sequence(*b"[]", "a list", |scanner| {
            let object = scanner.rest();
            let members = scanner.object(keys, &[])?;
            read(object, members)
        })?;
        scanner.end()
    }

    /// Returns the content of a string, or any other value as it is written.
    #[inline(always)]
    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.raw.strip_prefix('"') {
            Some(rest) if rest.bytes().any(|byte| byte == b'\\') => self.parse().map(Cow::Owned),
            Some(rest) => Ok(rest[..rest.len() - 1].into()),
            None => Ok(self.raw.into()),
        }
    }

    /// Reads a number, which may stand in a string. An error names its `key`.
    #[inline]
    pub fn number(self, key: &str) -> Result<Number> {
        if let Some(short) = Number::parse_short(self.raw.trim_matches('"').as_bytes()) {
            return Ok(short);
        }
        let number: Result<Number> = self.text()?.trim().parse();
        self.locate(number.map_err(|error| error.about(key)))
    }

    /// Reads a member of this object as a number, and fails if it is missing.
    #[inline]
    pub fn required(self, member: Option<Self>, key: &str) -> Result<Number> {
        match member {
            Some(value) => value.number(key),
            None => self.fail(format!("the key `{key}` is missing")),
        }
    }
}

/// A scanner has a value, and the offset up to which it is read.
struct Scanner<'a> {
    json: Json<'a>,
    at: usize,
}

impl<'a> Scanner<'a> {
    /// Reads an object, and returns the value of each of `keys`. Any other key is an error. The
    /// value of a key in `lists` is not scanned; its end is guessed.
    #[inline(always)]
    fn object<const N: usize>(
        &mut self,
        keys: [&str; N],
        lists: &[&str],
    ) -> Result<Members<'a, N>> {
        let mut members = [None; N];
        self.sequence(*b"{}", "an object", |scanner| {
            let key = scanner.value()?;
            let name = key.text()?;
            let Some(slot) = keys.iter().position(|known| known.bytes().eq(name.bytes())) else {
                let shown = quoted(&name);
                let known = keys.join(", ");
                return key.fail(format!("unknown key {shown}; the keys here are {known}"));
            };
            if !key.raw.starts_with('"') || !scanner.take(b':') {
                return key.fail("expected a key");
            }
            let value = if lists.contains(&keys[slot]) {
                scanner.guess_list()
            } else {
                scanner.value()?
            };
            match members[slot].replace(value) {
                Some(_) => key.fail(format!("the key {} appears twice", quoted(&name))),
                None => Ok(()),
            }
        })?;
        Ok(members)
    }

    /// Reads a pair of brackets with commas between its items, and calls `item` to read each. An
    /// error says that it expected `name`.
    #[inline(always)]
    fn sequence(
        &mut self,
        [open, close]: [u8; 2],
        name: &str,
        mut item: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if !self.take(open) {
            return self.rest().fail(format!("expected {name}"));
        }
        if self.take(close) {
            return Ok(());
        }
        loop {
            item(self)?;
            if self.take(b',') {
                continue;
            }
            if self.take(close) {
                return Ok(());
            }
            return self.rest().fail(format!("expected {name}"));
        }
    }

    /// Skips to the first `]` that could end a list of objects, and returns the text up to there.
    fn guess_list(&mut self) -> Json<'a> {
        let rest = self.rest().raw;
        let mut ends = rest.match_indices(']').map(|(end, _)| end);
        let end = ends.find(|&end| rest[..end].trim_end().ends_with(['}', '[']));
        let raw = &rest[..end.map_or(0, |end| end + 1)];
        self.at += raw.len();
        Json { raw, ..self.json }
    }

    /// Skips the next value, and returns its text. `serde_json` finds the end of an unusual one.
    #[inline(always)]
    fn value(&mut self) -> Result<Json<'a>> {
        let rest = self.rest();
        let start = self.at;
        if !self.plain_value() {
            let mut values = serde_json::Deserializer::from_str(rest.raw).into_iter::<&RawValue>();
            let Some(Ok(value)) = values.next() else {
                return rest.fail("expected a value");
            };
            self.at = start + value.get().len();
        }
        let raw = &rest.raw[..self.at - start];
        Ok(Json { raw, ..rest })
    }

    /// Skips a string with no escape, or a number with no exponent, and returns whether one came
    /// next. If not, it may have skipped a part of the value.
    #[inline(always)]
    fn plain_value(&mut self) -> bool {
        if self.next_is(b'"') {
            self.skip(|byte| byte >= b' ' && byte != b'"' && byte != b'\\');
            return self.next_is(b'"');
        }
        self.next_is(b'-');
        // JSON allows no digit after a leading 0.
        if !self.next_is(b'0') && !self.skip(|byte| byte.is_ascii_digit()) {
            return false;
        }
        if self.next_is(b'.') && !self.skip(|byte| byte.is_ascii_digit()) {
            return false;
        }
        !self.next_is(b'e') && !self.next_is(b'E')
    }

    /// Fails unless only space is left.
    fn end(&mut self) -> Result<()> {
        match self.rest() {
            Json { raw: "", .. } => Ok(()),
            rest => rest.fail("expected the end"),
        }
    }

    /// Skips any space, and returns all that follows.
    #[inline(always)]
    fn rest(&mut self) -> Json<'a> {
        self.skip(is_space);
        let raw = &self.json.raw[self.at..];
        Json { raw, ..self.json }
    }

    /// Skips any space, and then `wanted` if it comes next. Returns whether it did.
    #[inline(always)]
    fn take(&mut self, wanted: u8) -> bool {
        self.next_is(wanted) || (self.skip(is_space) && self.next_is(wanted))
    }

    /// Skips `wanted` if it comes next, and returns whether it did.
    #[inline(always)]
    fn next_is(&mut self, wanted: u8) -> bool {
        let is_next = self.json.raw.as_bytes().get(self.at) == Some(&wanted);
        self.at += usize::from(is_next);
        is_next
    }

    /// Skips the bytes that are like this, and tells whether there were any.
    #[inline(always)]
    fn skip(&mut self, is_skipped: impl Fn(u8) -> bool) -> bool {
        let rest = &self.json.raw.as_bytes()[self.at..];
        let count = rest.iter().take_while(|&&byte| is_skipped(byte)).count();
        self.at += count;
        count > 0
    }
}
