//! The constructors that read text.

use super::Names;
use super::lexer::is_space;
use super::parser::names_in;
use super::sparse::Sparse;
use crate::{BaseField, Element, Field, OrePolynomial, Polynomial, Result};

/// Other spellings of tau, read whatever it is named.
const TAU: [&str; 4] = ["tau", "τ", "𝜏", "\\tau"];

/// F_q\[T\] with a name for w, if q is not prime, and none yet for T.
fn polynomials<'a>(base: &'a BaseField, names: &'a Names) -> Result<Sparse<'a, BaseField>> {
    match base.degree() {
        1 => Ok(Sparse::new(base)),
        _ => Sparse::new(base).with_constant(names.base_generator(), &[0, 1]),
    }
}

/// K{tau} with names for z and w, and none yet for tau.
fn elements<'a>(field: &'a Field, names: &'a Names) -> Result<Sparse<'a, Field>> {
    let ring = Sparse::new(field).with_constant(names.generator(), &field.generator().digits())?;
    match field.base().degree() {
        1 => Ok(ring),
        _ => ring.with_constant(names.base_generator(), &field.base_generator().digits()),
    }
}

/// Reads a polynomial whose variable is the first name in the text that `ring` does not have.
fn in_any_variable<'a>(ring: Sparse<'a, BaseField>, text: &'a str) -> Result<Polynomial> {
    let name = names_in(text).find(|name| !ring.has_name(name) && *name != "Mod");
    ring.with_variable(name.unwrap_or("z")).parse(text)
}

impl BaseField {
    /// F_p\[w\]/(modulus), from a polynomial in any one variable, such as `"w^2 + w + 1"`.
    pub fn parse(p: u64, modulus: &str) -> Result<Self> {
        let modulus = in_any_variable(Sparse::new(&Self::prime(p)?), modulus)?;
        Self::new(p, &modulus.digits())
    }
}

impl Field {
    /// As [`absolute`](Self::absolute), from polynomials in any one variable. The image of w may
    /// be empty for prime q.
    ///
    /// ```
    /// use drinfeld::{BaseField, Field};
    ///
    /// let f4 = BaseField::parse(2, "w^2 + w + 1")?;
    /// let k = Field::parse_absolute(&f4, "x^4 + x + 1", "x^5")?;
    /// assert_eq!(k.parse("w + 1")?.to_string(), "z^2 + z + 1");
    /// # Ok::<(), drinfeld::Error>(())
    /// ```
    pub fn parse_absolute(base: &BaseField, modulus: &str, base_generator: &str) -> Result<Self> {
        let read = |text| in_any_variable(Sparse::new(base.prime_field()), text);
        let modulus = read(modulus)?;
        let generator = match base_generator.trim_matches(is_space) {
            "" => Vec::new(),
            _ if modulus.is_zero() => Vec::new(),
            _ => read(base_generator)?.div_rem(&modulus)?.1.digits(),
        };
        Self::absolute(base, &modulus.digits(), &generator)
    }

    /// As [`tower`](Self::tower), from a polynomial in w and any one other variable.
    pub fn parse_tower(base: &BaseField, modulus: &str) -> Result<Self> {
        Self::parse_tower_with(base, modulus, &Names::default())
    }

    /// As [`parse_tower`](Self::parse_tower), with another name for w.
    pub fn parse_tower_with(base: &BaseField, modulus: &str, names: &Names) -> Result<Self> {
        Self::tower(&in_any_variable(polynomials(base, names)?, modulus)?)
    }

    /// An element from text in z and w, such as `"z^15 + 2*z + 1"`.
    pub fn parse(&self, text: &str) -> Result<Element> {
        self.parse_with(text, &Names::default())
    }

    /// As [`parse`](Self::parse), with other names for the variables.
    pub fn parse_with(&self, text: &str, names: &Names) -> Result<Element> {
        Ok(elements(self, names)?.parse(text)?.coefficient(0))
    }
}

impl Polynomial {
    /// A polynomial from text in T and w, such as `"T^2 + (w + 1)*T"`.
    pub fn parse(base: &BaseField, text: &str) -> Result<Self> {
        Self::parse_with(base, text, &Names::default())
    }

    /// As [`parse`](Self::parse), with other names for the variables.
    pub fn parse_with(base: &BaseField, text: &str, names: &Names) -> Result<Self> {
        let ring = polynomials(base, names)?.with_variable(names.variable());
        ring.parse(text)
    }
}

impl OrePolynomial {
    /// An Ore polynomial from text in t (or tau, or τ), z and w.
    ///
    /// ```
    /// use drinfeld::{BaseField, Field, OrePolynomial};
    ///
    /// let k = Field::with_degree(&BaseField::prime(3)?, 16)?;
    /// assert_eq!(OrePolynomial::parse(&k, "τ*z − 1")?.to_string(), "z^3*t + 2");
    /// # Ok::<(), drinfeld::Error>(())
    /// ```
    pub fn parse(field: &Field, text: &str) -> Result<Self> {
        Self::parse_with(field, text, &Names::default())
    }

    /// As [`parse`](Self::parse), with other names for the variables.
    pub fn parse_with(field: &Field, text: &str, names: &Names) -> Result<Self> {
        let mut ring = elements(field, names)?.with_variable(names.tau());
        for spelling in TAU {
            if !ring.has_name(spelling) && text.contains(spelling) {
                ring = ring.with_variable(spelling);
            }
        }
        ring.parse(text)
    }
}
