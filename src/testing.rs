//! What the seeded property tests share.

use crate::factor::default_ring;
use crate::kernel::Isa;
use crate::packed::Vector;
use crate::poly::Poly;
use crate::ring::Residue;
use crate::rng::Rng;
use crate::{BaseField, Element, Field, OrePolynomial, Polynomial};

/// Both sides of the boundaries of words, registers, limbs and strips, and of the cutoffs.
pub const LENGTHS: [usize; 28] =
    [0, 1, 2, 3, 4, 5, 8, 9, 15, 16, 17, 31, 32, 33, 39, 40, 63, 64, 65, 127, 128, 129, 192, 193, 255, 256, 257, 300];

/// (p, e) on both sides of each limit between layouts and kernels.
pub const ORDERS: [(u64, usize); 18] = [
    (2, 1),
    (3, 1),
    (5, 1),
    (7, 1),
    (13, 1),
    (17, 1),
    (61, 1),
    (67, 1),
    (251, 1),
    (65537, 1),
    ((1 << 30) - 35, 1),
    ((1 << 30) + 3, 1),
    (u64::MAX - 58, 1),
    (2, 2),
    (2, 5),
    (3, 2),
    (5, 3),
    (65537, 2),
];

/// `count` times the environment variable `DRINFELD_TEST_MULTIPLIER`, which scales all random tests.
pub fn rounds(count: usize) -> usize {
    count
        * std::env::var("DRINFELD_TEST_MULTIPLIER")
            .map_or(1, |text| text.parse().expect("the multiplier is an integer"))
}

/// Each field of [`ORDERS`].
pub fn bases() -> Vec<BaseField> {
    ORDERS.iter().map(|&(p, e)| BaseField::with_degree(p, e).unwrap()).collect()
}

/// [`BaseField::with_degree`], on the kernels of this instruction set.
pub fn base_on(isa: Isa, p: u64, e: usize) -> BaseField {
    let prime = BaseField::prime_with_isa(p, isa).unwrap();
    prime.extended(default_ring(&prime, e).modulus())
}

/// The instruction sets of this CPU that have kernels of their own for p. The third differs from the second only for p = 2.
pub fn isas(p: u64) -> impl Iterator<Item = Isa> + Clone {
    Isa::available().into_iter().enumerate().filter(move |(i, _)| p == 2 || *i != 2).map(|(_, isa)| isa)
}

/// Each field of [`ORDERS`] on each of its instruction sets.
pub fn bases_on_every_isa() -> Vec<BaseField> {
    ORDERS.into_iter().flat_map(|(p, e)| isas(p).map(move |isa| base_on(isa, p, e))).collect()
}

impl Rng {
    pub fn index(&mut self, bound: usize) -> usize {
        self.below(bound as u64) as usize
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.index(choices.len())].clone()
    }

    /// Uniform, or skewed to the edges: all digits p - 1, or nearly all 0.
    pub fn vector(&mut self, base: &BaseField, len: usize) -> Vector {
        let (p, style) = (base.characteristic(), self.below(6));
        let digit = |_| match style {
            0 => p - 1,
            1 if self.below(16) > 0 => 0,
            _ => self.below(p),
        };
        base.pack(&(0..len * base.degree()).map(digit).collect::<Vec<_>>(), "a test vector").unwrap()
    }

    /// The same, of one of the [`LENGTHS`].
    pub fn some_vector(&mut self, base: &BaseField) -> Vector {
        let len = self.pick(&LENGTHS);
        self.vector(base, len)
    }

    /// A [vector](Self::vector) as a polynomial.
    pub fn poly(&mut self, base: &BaseField, len: usize) -> Poly {
        Poly(self.vector(base, len))
    }

    /// The same, as an element of K.
    pub fn residue(&mut self, field: &Field) -> Residue {
        field.ring().element(self.vector(field.base(), field.degree()))
    }

    pub fn monic(&mut self, base: &BaseField, degree: usize) -> Polynomial {
        base.polynomial(base.add(&base.random_poly(degree, self), &base.monomial(degree)))
    }

    pub fn element(&mut self, field: &Field) -> Element {
        field.random_element(self.word())
    }

    pub fn unit(&mut self, field: &Field) -> Element {
        std::iter::repeat_with(|| self.element(field)).find(|x| !x.is_zero()).unwrap()
    }

    /// An Ore polynomial of exactly this degree.
    pub fn ore(&mut self, field: &Field, degree: usize) -> OrePolynomial {
        let coefficients: Vec<_> =
            (0..=degree).map(|i| if i == degree { self.unit(field) } else { self.element(field) }).collect();
        OrePolynomial::new(field, &coefficients).unwrap()
    }

    /// A field whose modulus, unlike the default one, is dense.
    pub fn field(&mut self, base: &BaseField, d: usize) -> Field {
        let default = Field::with_degree(base, d).unwrap();
        let moduli = std::iter::repeat_with(|| self.element(&default).minimal_polynomial());
        moduli
            .filter(|modulus| modulus.degree() == Some(d))
            .map(|modulus| Field::tower(&modulus).unwrap())
            .next()
            .unwrap()
    }
}
