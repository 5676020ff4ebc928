//! Text for polynomials in several variables, and for what is built on them.

use super::lexer::is_space;
use super::print::{self, printed};
use super::{Names, parser};
use crate::curve::{Terms, Variables, terms};
use crate::error::ensure;
use crate::{
    BaseField, CurveModule, CurveMorphism, CurveSubmodule, FunctionRing, Ideal, Multivariate, Result, job, limits,
};

/// The text without the spaces and invisible characters around it.
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// The polynomial ring that text is read in. Its last name is that of w, if q is not prime.
struct Reader<'a> {
    parent: &'a Variables,
    names: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    fn new(parent: &'a Variables, names: &'a Names) -> Self {
        let generator = (parent.base().degree() > 1).then(|| names.base_generator());
        Self { parent, names: parent.names().iter().map(String::as_str).chain(generator).collect() }
    }

    /// Reads `text[from..to]`. An error has its position in the whole text.
    fn part(&self, text: &str, from: usize, to: usize) -> Result<Terms> {
        parser::parse(self, &text[from..to]).or_else(|error| {
            if from == 0 || error.kind() == crate::ErrorKind::OutOfMemory {
                return Err(error);
            }
            job::reserve(to)?;
            let blanked = text[..from].chars().map(|c| if is_space(c) { c } else { ' ' });
            parser::parse(self, &blanked.chain(text[from..to].chars()).collect::<String>())
        })
    }

    /// Reads polynomials or equations between commas. One pair of brackets may enclose them all.
    fn list(&self, text: &str) -> Result<Vec<Terms>> {
        let limit = limits::TEXT_LENGTH;
        ensure!(text.len() <= limit, LimitExceeded, "the text is longer than the limit of {limit} bytes");
        let (base, (mut from, to)) = (self.parent.base(), list_bounds(text));
        if trim(&text[from..to]).is_empty() {
            return Ok(Vec::new());
        }
        let (minus_one, mut polynomials) = (base.scalar(base.characteristic() - 1), Vec::new());
        for item in text[from..to].split(',') {
            let end = from + item.len();
            if polynomials.len().is_power_of_two() {
                terms::reserve(base, self.parent.count(), 16 * polynomials.len())?;
            }
            polynomials.push(match item.find('=') {
                None => self.part(text, from, end)?,
                Some(sign) => {
                    let left = self.part(text, from, from + sign)?;
                    let right = from + sign + if item[sign..].starts_with("==") { 2 } else { 1 };
                    terms::add(base, left, terms::scaled(base, self.part(text, right, end)?, &minus_one))
                }
            });
            from = end + 1;
        }
        Ok(polynomials)
    }
}

/// Where the items of a list start and end: inside the brackets, if one pair encloses everything.
fn list_bounds(text: &str) -> (usize, usize) {
    let from = text.len() - text.trim_start_matches(is_space).len();
    let content = trim(text);
    let content = content.strip_suffix(';').map_or(content, trim);
    let mut pairs = [('(', ')'), ('[', ']'), ('{', '}')].into_iter();
    let inside = pairs.find_map(|(opening, closing)| content.strip_prefix(opening)?.strip_suffix(closing));
    let nest = |depth: usize, byte| match byte {
        b'(' | b'[' | b'{' => Some(depth + 1),
        b')' | b']' | b'}' => depth.checked_sub(1),
        _ => Some(depth),
    };
    match inside.filter(|inside| inside.bytes().try_fold(0, nest) == Some(0)) {
        Some(inside) => (from + 1, from + 1 + inside.len()),
        None => (0, text.len()),
    }
}

impl parser::Ring for Reader<'_> {
    type Value = Terms;

    fn characteristic(&self) -> u64 {
        self.parent.base().characteristic()
    }

    fn names(&self) -> &[&str] {
        &self.names
    }

    fn variable(&self, index: usize) -> Terms {
        if index < self.parent.count() {
            return self.parent.variable(index);
        }
        let mut w = self.parent.base().scalar(0);
        w[1] = 1;
        self.parent.constant(&w)
    }

    fn integer(&self, n: u64) -> Terms {
        self.parent.constant(&self.parent.base().scalar(n))
    }

    fn add(&self, a: Terms, b: Terms) -> Result<Terms> {
        Ok(terms::add(self.parent.base(), a, b))
    }

    fn mul(&self, a: Terms, b: Terms) -> Result<Terms> {
        terms::checked_mul(self.parent.base(), &a, &b)
    }

    fn pow(&self, a: Terms, exponent: u64) -> Result<Terms> {
        terms::pow(self.parent.base(), self.parent.count(), &a, exponent)
    }

    fn inverse(&self, a: Terms) -> Result<Terms> {
        ensure!(!a.is_empty(), DivisionByZero, "division by zero");
        ensure!(terms::degree(&a) == 0, Parse, "only a constant can be inverted");
        Ok(a.into_iter().map(|(one, c)| (one, self.parent.base().scalar_inverse(&c))).collect())
    }
}

impl Multivariate {
    /// A polynomial from text in these variables and w, such as `"y^2 + (w + 1)*x*y"`.
    pub fn parse(base: &BaseField, variables: &str, text: &str) -> Result<Self> {
        Self::parse_with(base, variables, text, &Names::default())
    }

    /// As [`parse`](Self::parse), with another name for w.
    pub fn parse_with(base: &BaseField, variables: &str, text: &str, names: &Names) -> Result<Self> {
        let parent = Variables::new(base, variables)?;
        Ok(parent.wrap(parser::parse(&Reader::new(&parent, names), text)?))
    }
}

impl FunctionRing {
    /// As [`new`](Self::new), from polynomials or equations between commas, such as
    /// `"y^2 + y = x^3, v - x*y"`. An empty text gives no relation.
    pub fn parse(base: &BaseField, variables: &str, relations: &str) -> Result<Self> {
        Self::parse_with(base, variables, relations, &Names::default())
    }

    /// As [`parse`](Self::parse), with another name for w.
    pub fn parse_with(base: &BaseField, variables: &str, relations: &str, names: &Names) -> Result<Self> {
        let parent = Variables::new(base, variables)?;
        let relations = Reader::new(&parent, names).list(relations)?;
        Self::from_raw(parent, relations)
    }

    /// [`Multivariate::parse`] in the variables of this ring.
    pub fn parse_element(&self, text: &str) -> Result<Multivariate> {
        Multivariate::parse(self.base(), &self.variables().join(","), text)
    }
}

impl Ideal {
    /// The ideal that polynomials between commas generate, such as `"x, y + 1"` or `"(x, y + 1)"`.
    pub fn parse(ring: &FunctionRing, text: &str) -> Result<Self> {
        Self::parse_with(ring, text, &Names::default())
    }

    /// As [`parse`](Self::parse), with another name for w.
    pub fn parse_with(ring: &FunctionRing, text: &str, names: &Names) -> Result<Self> {
        Self::from_raw(ring, Reader::new(ring.parent(), names).list(text)?)
    }
}

printed!(Multivariate, |f, names| {
    print::sum(f.raw().iter().rev().map(|(monomial, c)| {
        let factors = f.variables().iter().zip(monomial.exponents()).filter(|(_, exponent)| **exponent > 0);
        let factors: Vec<_> = factors.map(|(name, &exponent)| print::power(name, exponent as usize)).collect();
        (print::scalar(c, names), factors.join("*"))
    }))
});

fn bracketed(polynomials: &[Multivariate], names: &Names) -> String {
    let texts: Vec<_> = polynomials.iter().map(|f| f.to_text(names)).collect();
    if texts.is_empty() { "(0)".into() } else { format!("({})", texts.join(", ")) }
}

printed!(Ideal, |ideal, names| bracketed(ideal.groebner_basis(), names));

printed!(FunctionRing, |ring, names| {
    let base = ring.base();
    let q = base.order().map_or_else(|| format!("({}^{})", base.characteristic(), base.degree()), |q| q.to_string());
    let polynomials = format!("F_{q}[{}]", ring.variables().join(", "));
    if ring.relations().is_empty() {
        polynomials
    } else {
        format!("{polynomials}/{}", bracketed(ring.relations(), names))
    }
});

printed!(CurveModule, |phi, names| {
    let images = phi.ring().variables().iter().zip(phi.images());
    let images: Vec<_> = images.map(|(x, image)| format!("{x} |--> {}", image.to_text(names))).collect();
    format!("Drinfeld module defined by {}", images.join(", "))
});

printed!(CurveMorphism, |u, names| {
    let codomain = (u.domain() != u.codomain()).then(|| u.codomain().to_text(names));
    print::morphism(&u.domain().to_text(names), codomain.as_deref(), &u.ore_polynomial().to_text(names))
});

printed!(CurveSubmodule, |module, names| {
    print::direct_sum(module.invariant_ideals().iter().map(|ideal| ideal.to_text(names)))
});
