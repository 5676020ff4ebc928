//! What a survey can tell of each module.

use crate::error::{Result, ensure};

/// A column of a [`Survey`](super::Survey). An entry is a list of polynomials over F_q.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Column {
    /// The prime. A survey of reductions always has it, and no other does.
    Prime,
    /// The r + 1 coefficients of phi_T, as polynomials in z. A survey over one field always has them, and no other does.
    Coefficients,
    /// The invariant factors of phi(K).
    InvariantFactors,
    /// The r + 1 coefficients of the Frobenius polynomial, low degree first.
    FrobeniusCharpoly,
    /// The monic product of the invariant factors.
    Order,
    /// The trace of the Frobenius.
    Trace,
    /// The first of r invariant factors, with 1 for a missing one. In rank 2 it is 1 exactly if phi(K) is cyclic.
    FirstFactor,
    /// 1 if phi(K) is cyclic, else 0.
    IsCyclic,
    /// 1 if the order is irreducible, else 0.
    HasPrimeOrder,
}

impl Column {
    /// Every column. Its place here is its number in the C API, and in stored surveys.
    pub const ALL: [Self; 9] = [
        Self::Prime,
        Self::Coefficients,
        Self::InvariantFactors,
        Self::FrobeniusCharpoly,
        Self::Order,
        Self::Trace,
        Self::FirstFactor,
        Self::IsCyclic,
        Self::HasPrimeOrder,
    ];

    /// The name that messages and the front ends use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Prime => "prime",
            Self::Coefficients => "coefficients",
            Self::InvariantFactors => "invariant_factors",
            Self::FrobeniusCharpoly => "frobenius_charpoly",
            Self::Order => "order",
            Self::Trace => "trace",
            Self::FirstFactor => "first_factor",
            Self::IsCyclic => "is_cyclic",
            Self::HasPrimeOrder => "has_prime_order",
        }
    }

    /// The polynomials of an entry and the coefficients of each, in rank r over a field of degree d. Invariant factors are
    /// padded with 1s in front.
    pub(super) fn shape(self, d: usize, r: usize) -> [usize; 2] {
        match self {
            Self::Prime | Self::Order => [1, d + 1],
            Self::Coefficients => [r + 1, d],
            Self::InvariantFactors => [r.min(d), d + 1],
            Self::FrobeniusCharpoly => [r + 1, d + 1],
            Self::Trace | Self::FirstFactor => [1, d / r + 1],
            Self::IsCyclic | Self::HasPrimeOrder => [1, 1],
        }
    }
}

/// A set of columns, as the bits of their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Columns(pub u64);

impl Columns {
    pub fn of(columns: &[Column]) -> Self {
        Self(columns.iter().fold(0, |bits, &column| bits | 1 << column as u32))
    }

    /// These, with the key of a survey in place of either key.
    pub fn keyed_by(self, key: Column) -> Self {
        Self(self.0 & !Self::of(&[Column::Prime, Column::Coefficients]).0 | Self::of(&[key]).0)
    }

    #[inline]
    pub fn has(self, column: Column) -> bool {
        self.0 >> column as u32 & 1 == 1
    }

    pub fn has_any(self, columns: &[Column]) -> bool {
        self.0 & Self::of(columns).0 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Column> {
        Column::ALL.into_iter().filter(move |&column| self.has(column))
    }

    /// Whether one of them needs the invariant factors.
    pub fn need_factors(self) -> bool {
        self.has_any(&[Column::InvariantFactors, Column::FirstFactor, Column::IsCyclic])
    }

    pub fn check_has(self, column: Column) -> Result<()> {
        let names = || self.iter().map(Column::name).collect::<Vec<_>>().join(", ");
        ensure!(
            self.has(column),
            InvalidArgument,
            "the column {} was not computed; those here are: {}",
            column.name(),
            names()
        );
        Ok(())
    }
}
