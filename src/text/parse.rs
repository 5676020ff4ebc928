//! The constructors that read text.

use super::Names;
use super::lexer::is_space;
use super::parser::names_in;
use super::sparse::Sparse;
use crate::field::Ring;
use crate::{BaseField, Element, Field, OrePolynomial, Polynomial, Result, limits};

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

/// The first name in the text that is not yet taken.
fn free_name(text: &str, is_taken: impl Fn(&str) -> bool) -> &str {
    names_in(text).find(|name| !is_taken(name) && *name != "Mod").unwrap_or("z")
}

/// Reads a polynomial in any one variable that `ring` does not have, of degree at most `limit`.
fn read_modulus<'a>(ring: Sparse<'a, BaseField>, text: &'a str, limit: usize) -> Result<Polynomial> {
    let name = free_name(text, |name| ring.has_name(name));
    ring.with_variable(name).with_degree_limit(limit).parse(text)
}

/// The digits of a residue modulo a polynomial of positive degree, from text in any one variable.
fn read_residue(modulus: &Polynomial, text: &str) -> Result<Vec<u64>> {
    let residues = Field::from_ring(Ring::new(modulus.base(), modulus.raw()));
    let ring = Sparse::new(&residues).with_constant(free_name(text, |_| false), &residues.generator().digits())?;
    Ok(ring.parse(text)?.coefficient(0).digits())
}

impl BaseField {
    /// F_p\[w\]/(modulus), from a polynomial in any one variable, such as `"w^2 + w + 1"`.
    pub fn parse(p: u64, modulus: &str) -> Result<Self> {
        let modulus = read_modulus(Sparse::new(&Self::prime(p)?), modulus, limits::BASE_DEGREE)?;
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
        let modulus = read_modulus(Sparse::new(base.prime_field()), modulus, limits::FIELD_DEGREE)?;
        let generator = match base_generator.trim_matches(is_space) {
            "" => Vec::new(),
            _ if modulus.degree().unwrap_or(0) == 0 => Vec::new(),
            _ => read_residue(&modulus, base_generator)?,
        };
        Self::absolute(base, &modulus.digits(), &generator)
    }

    /// As [`tower`](Self::tower), from a polynomial in w and any one other variable.
    pub fn parse_tower(base: &BaseField, modulus: &str) -> Result<Self> {
        Self::parse_tower_with(base, modulus, &Names::default())
    }

    /// As [`parse_tower`](Self::parse_tower), with another name for w.
    pub fn parse_tower_with(base: &BaseField, modulus: &str, names: &Names) -> Result<Self> {
        Self::tower(&read_modulus(polynomials(base, names)?, modulus, limits::FIELD_DEGREE / base.degree())?)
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
