//! Evaluates an expression in any [`Ring`].
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | power }     a bare power starts with a name or a bracket
//! signed  = { "+" | "-" } power
//! power   = atom [ "^" exponent | superscript ]
//! atom    = integer | name | "(" sum ")"
//! ```

use super::lexer::{Kind, Lexer, Token};
use crate::error::ensure;
use crate::limits::{NESTING, TEXT_LENGTH};
use crate::{Error, ErrorKind, Result};

/// A ring of prime characteristic, not necessarily commutative, that text is evaluated in.
///
/// The parser adds the position to any error. `mul` and `pow` must refuse a result past the
/// limits before they allocate it. A long text is mostly one sum, so `add` should cost no more
/// than the size of its right operand.
pub(crate) trait Ring {
    type Value;

    fn characteristic(&self) -> u64;
    /// The name of each variable. Two that are equal make that name ambiguous.
    fn names(&self) -> &[&str];
    /// The variable called `names()[index]`.
    fn variable(&self, index: usize) -> Self::Value;
    /// An integer below the characteristic.
    fn integer(&self, n: u64) -> Self::Value;
    fn add(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;
    fn mul(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;
    fn pow(&self, a: Self::Value, exponent: u64) -> Result<Self::Value>;
    /// The inverse of a unit, for `/` and negative exponents.
    fn inverse(&self, a: Self::Value) -> Result<Self::Value>;
}

/// The value of `text` in `ring`.
pub(crate) fn parse<R: Ring>(ring: &R, text: &str) -> Result<R::Value> {
    ensure!(text.len() <= TEXT_LENGTH, LimitExceeded, "the text is longer than the limit of {TEXT_LENGTH} bytes");
    let mut lexer = Lexer::new(text);
    let token = lexer.next()?;
    let mut parser = Parser { ring, lexer, token, depth: 0 };
    let value = parser.sum()?;
    match parser.token.kind {
        Kind::End => Ok(value),
        _ => Err(parser.unexpected("an operator")),
    }
}

/// The names in `text`, in order and with repeats, up to the first thing that cannot be read.
pub(crate) fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let mut lexer = Lexer::new(text);
    std::iter::from_fn(move || lexer.next().ok().filter(|token| token.kind != Kind::End))
        .filter(|token| token.kind == Kind::Name)
        .map(|token| token.text)
}

struct Parser<'a, R> {
    ring: &'a R,
    lexer: Lexer<'a>,
    /// The first token not yet consumed.
    token: Token<'a>,
    depth: usize,
}

impl<'a, R: Ring> Parser<'a, R> {
    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn error(&self, at: Token, cause: &str) -> Error {
        self.lexer.error(ErrorKind::Parse, at.offset, cause)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let cause = format!("expected {wanted}, found {}", self.token.describe());
        self.error(self.token, &cause)
    }

    /// Gives an error of the ring the position of the operator that caused it.
    fn located<T>(&self, at: Token, result: Result<T>) -> Result<T> {
        result.map_err(|e| self.lexer.error(e.kind(), at.offset, &e.to_string()))
    }

    fn sum(&mut self) -> Result<R::Value> {
        let mut sum = self.product()?;
        while matches!(self.token.kind, Kind::Plus | Kind::Minus) {
            let sign = self.token;
            let term = self.product()?;
            sum = self.located(sign, self.ring.add(sum, term))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<R::Value> {
        let mut product = self.signed()?;
        let mut after_divisor = false;
        loop {
            let at = self.token;
            match at.kind {
                Kind::Times | Kind::Over => drop(self.advance()?),
                // Two values on two lines are not a product.
                Kind::Name | Kind::Open(_) if at.starts_line => {
                    return Err(self.unexpected("an operator between the lines"));
                }
                Kind::Name | Kind::Open(_) if after_divisor => {
                    return Err(self.error(at, "a/b c is ambiguous: write a/(b*c) or a/b*c"));
                }
                Kind::Name | Kind::Open(_) => {}
                _ => return Ok(product),
            }
            let mut factor = self.signed()?;
            after_divisor = at.kind == Kind::Over;
            if after_divisor {
                factor = self.located(at, self.ring.inverse(factor))?;
            }
            product = self.located(at, self.ring.mul(product, factor))?;
        }
    }

    /// Consumes any run of signs, and tells whether it negates.
    fn signs(&mut self) -> Result<bool> {
        let mut negative = false;
        while matches!(self.token.kind, Kind::Plus | Kind::Minus) {
            negative ^= self.advance()?.kind == Kind::Minus;
        }
        Ok(negative)
    }

    fn signed(&mut self) -> Result<R::Value> {
        let at = self.token;
        if !self.signs()? {
            return self.power();
        }
        let value = self.power()?;
        let minus_one = self.ring.integer(self.ring.characteristic() - 1);
        self.located(at, self.ring.mul(minus_one, value))
    }

    fn power(&mut self) -> Result<R::Value> {
        let mut value = self.atom()?;
        let at = self.token;
        let (negative, exponent) = match at.kind {
            Kind::Superscript => (false, self.natural()?),
            Kind::Power => self.advance().and_then(|_| self.exponent())?,
            _ => return Ok(value),
        };
        if matches!(self.token.kind, Kind::Power | Kind::Superscript) {
            let cause = "a^b^c is ambiguous: write (a^b)^c, or one exponent";
            return Err(self.error(self.token, cause));
        }
        if negative && exponent > 0 {
            value = self.located(at, self.ring.inverse(value))?;
        }
        self.located(at, self.ring.pow(value, exponent))
    }

    /// An integer with its sign, in at most one pair of brackets.
    fn exponent(&mut self) -> Result<(bool, u64)> {
        let opening = self.token.kind;
        if let Kind::Open(_) = opening {
            self.advance()?;
        }
        let negative = self.signs()?;
        if self.token.kind != Kind::Integer {
            return Err(self.unexpected("an integer as the exponent"));
        }
        let exponent = self.natural()?;
        if let Kind::Open(closing) = opening {
            self.close(closing, "an exponent, which is one integer")?;
        }
        Ok((negative, exponent))
    }

    fn natural(&mut self) -> Result<u64> {
        let token = self.advance()?;
        let push = |n: u64, digit| n.checked_mul(10)?.checked_add(digit);
        token.digits().try_fold(0, push).ok_or_else(|| {
            let cause = "the exponent is past the limit of 2^64 - 1";
            self.lexer.error(ErrorKind::LimitExceeded, token.offset, cause)
        })
    }

    fn close(&mut self, closing: char, what: &str) -> Result<()> {
        if self.token.kind != Kind::Close(closing) {
            return Err(self.unexpected(&format!("\"{closing}\" to close {what}")));
        }
        self.advance().map(drop)
    }

    fn atom(&mut self) -> Result<R::Value> {
        let token = self.token;
        let value = match token.kind {
            Kind::Integer => {
                let p = u128::from(self.ring.characteristic());
                let push = |n: u128, digit: u64| (n * 10 + u128::from(digit)) % p;
                self.ring.integer(token.digits().fold(0, push) as u64)
            }
            Kind::Name => self.variable(token)?,
            Kind::Open(closing) => return self.bracket(closing),
            _ => return Err(self.unexpected("a number, a variable or a bracket")),
        };
        self.advance()?;
        Ok(value)
    }

    fn bracket(&mut self, closing: char) -> Result<R::Value> {
        let offset = self.advance()?.offset;
        if self.depth == NESTING {
            let cause = format!("brackets nest deeper than the limit of {NESTING}");
            return Err(self.lexer.error(ErrorKind::LimitExceeded, offset, &cause));
        }
        self.depth += 1;
        let value = self.sum()?;
        self.depth -= 1;
        self.close(closing, "the bracket")?;
        Ok(value)
    }

    fn variable(&self, token: Token) -> Result<R::Value> {
        let names = self.ring.names();
        let mut matches = (0..names.len()).filter(|&i| names[i] == token.text);
        let cause = match (matches.next(), matches.next()) {
            (Some(index), None) => return Ok(self.ring.variable(index)),
            (Some(_), Some(_)) => format!("{} names two variables", token.describe()),
            _ if token.text == "Mod" => "Mod(...) is not read: apply liftall in PARI first".into(),
            _ => format!("unknown name {}; the variables here are {}", token.describe(), names.join(", ")),
        };
        Err(self.error(token, &cause))
    }
}
