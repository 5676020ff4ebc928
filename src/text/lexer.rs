//! Splits text into tokens. Every spelling of a space, a sign or a digit is settled here.

use crate::{Error, ErrorKind, Result, job};

/// The work that reading one token counts for, so that a long text can be cancelled.
const TOKEN_WORK: usize = 256;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Integer,
    /// Raised digits, as in z¹⁵.
    Superscript,
    Name,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    /// An opening bracket, with the one that closes it.
    Open(char),
    Close(char),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Where it starts, in bytes.
    pub offset: usize,
    /// Whether a line break lies between the last token and this one.
    pub starts_line: bool,
}

impl Token<'_> {
    /// The decimal digits of an integer or a superscript, most significant first.
    pub fn digits(&self) -> impl Iterator<Item = u64> {
        let raised = |c| SUPERSCRIPTS.iter().position(|&s| s == c).map(|n| n as u64);
        let digit = move |c: char| c.to_digit(10).map(u64::from).or_else(|| raised(c));
        chars(self.text).filter_map(move |(_, c)| digit(c))
    }

    /// How a message refers to the token.
    pub fn describe(&self) -> String {
        match self.text.char_indices().nth(24) {
            _ if self.kind == Kind::End => "the end of the text".into(),
            Some((cut, _)) => format!("\"{}...\"", &self.text[..cut]),
            None => format!("\"{}\"", self.text),
        }
    }
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    offset: usize,
}

/// White space, and what is invisible in pasted text: byte-order marks and zero-width characters.
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}')
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The characters with their offsets. A long run of them can be cancelled.
fn chars(text: &str) -> impl DoubleEndedIterator<Item = (usize, char)> {
    const BLOCK: usize = 1 << 12;
    text.char_indices().inspect(|(offset, _)| {
        // No character is longer than 4 bytes.
        if offset % BLOCK >= BLOCK - 4 {
            job::work(BLOCK);
        }
    })
}

/// The length in bytes of the longest prefix whose characters pass `test`.
fn span(text: &str, test: impl Fn(char) -> bool) -> usize {
    chars(text).find(|&(_, c)| !test(c)).map_or(text.len(), |(offset, _)| offset)
}

/// The length of the name that starts `text`, or 0: `z16`, `τ`, `\tau`, Magma's `K.1` and `$.1`.
fn name_length(text: &str) -> usize {
    let start = usize::from(text.starts_with('\\'));
    // The Greek letter joins no other, so that "zτ" is a product.
    let is_tau = |c| matches!(c, 'τ' | '𝜏');
    let is_letter = |c: char| (c.is_alphabetic() && !is_tau(c)) || matches!(c, '_' | '$');
    if !text[start..].starts_with(is_letter) {
        return text.chars().next().filter(|&c| is_tau(c)).map_or(0, char::len_utf8);
    }
    let is_digit = |c: char| c.is_ascii_digit() || ('₀'..='₉').contains(&c);
    let end = start + span(&text[start..], |c| is_letter(c) || is_digit(c));
    match text[end..].strip_prefix('.').map(|s| span(s, is_digit)) {
        None | Some(0) => end,
        Some(index) => end + 1 + index,
    }
}

/// The length of the integer that starts `text`. Magma breaks a long one with a backslash.
fn integer_length(text: &str) -> usize {
    let mut end = 0;
    loop {
        end += span(&text[end..], |c| c.is_ascii_digit());
        let rest = text[end..].strip_prefix('\\').unwrap_or_default();
        let gap = span(rest, is_space);
        if !rest.starts_with(is_line_break) || !rest[gap..].starts_with(|c: char| c.is_ascii_digit()) {
            return end;
        }
        end += 1 + gap;
    }
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        // A statement copied from Magma or PARI ends with a semicolon.
        let text = text.trim_end_matches(is_space);
        let text = text.strip_suffix(';').unwrap_or(text);
        Self { text, offset: 0 }
    }

    /// The next token; `End` for ever after the last.
    pub fn next(&mut self) -> Result<Token<'a>> {
        job::work(TOKEN_WORK);
        let rest = &self.text[self.offset..];
        let (gap, rest) = rest.split_at(span(rest, is_space));
        let offset = self.offset + gap.len();
        let (kind, length) = match (rest.chars().next(), name_length(rest)) {
            (None, _) => (Kind::End, 0),
            (Some('0'..='9'), _) => (Kind::Integer, integer_length(rest)),
            (Some(c), _) if SUPERSCRIPTS.contains(&c) => (Kind::Superscript, span(rest, |c| SUPERSCRIPTS.contains(&c))),
            _ if rest.starts_with("**") => (Kind::Power, 2),
            (Some(c), 0) => (self.symbol(c, offset)?, c.len_utf8()),
            (_, length) if matches!(&rest[..length], "\\cdot" | "\\times") => (Kind::Times, length),
            (_, length) => (Kind::Name, length),
        };
        self.offset = offset + length;
        Ok(Token { kind, text: &rest[..length], offset, starts_line: gap.contains(is_line_break) })
    }

    fn symbol(&self, c: char, offset: usize) -> Result<Kind> {
        Ok(match c {
            '+' => Kind::Plus,
            '-' | '\u{2212}' | '\u{2010}'..='\u{2014}' => Kind::Minus,
            '*' | '·' | '×' | '⋅' | '∗' => Kind::Times,
            '/' => Kind::Over,
            '^' => Kind::Power,
            '(' => Kind::Open(')'),
            '[' => Kind::Open(']'),
            '{' => Kind::Open('}'),
            ')' | ']' | '}' => Kind::Close(c),
            _ => {
                let hint = match c {
                    '.' => "; numbers are integers",
                    ',' | ';' => "; give one value, not a list",
                    '=' => "; give an expression, not an equation",
                    _ => "",
                };
                let cause = format!("unexpected character {c:?} (U+{:04X}){hint}", c as u32);
                return Err(self.error(ErrorKind::Parse, offset, &cause));
            }
        })
    }

    /// An error at a byte offset, told as a line and a column of characters, both from 1.
    pub fn error(&self, kind: ErrorKind, offset: usize, cause: &str) -> Error {
        let before = self.text[..offset].trim_start_matches('\u{feff}');
        let ends_line = |&(at, c): &(usize, char)| is_line_break(c) && !before[at..].starts_with("\r\n");
        let line = 1 + chars(before).filter(ends_line).count();
        let column = 1 + chars(before).rev().take_while(|&(_, c)| !is_line_break(c)).count();
        Error::new(kind, format!("line {line}, column {column}: {cause}"))
    }
}
