//! The modules that a survey looks at, in a fixed order.

use std::sync::Arc;

use super::Column;
use crate::drinfeld::DrinfeldModule;
use crate::error::{Result, ensure};
use crate::factor::check_prime_degree;
use crate::field::{Element, Field};
use crate::fq::BaseField;
use crate::global::GlobalModule;
use crate::ore::OrePolynomial;
use crate::poly::Poly;
use crate::{job, limits};

/// What the modules of a [`Family`] or of a [`Survey`](super::Survey) have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// They are reductions of one module over F_q(T).
    Reductions(GlobalModule),
    /// They are over one finite field.
    Field(Field),
}

impl Origin {
    /// F_q.
    pub fn base(&self) -> &BaseField {
        match self {
            Self::Reductions(phi) => phi.base(),
            Self::Field(field) => field.base(),
        }
    }

    /// The column that tells its modules apart.
    pub(super) fn key(&self) -> Column {
        if matches!(self, Self::Reductions(_)) { Column::Prime } else { Column::Coefficients }
    }

    /// The module with this entry there, unless the prime is bad.
    pub(super) fn module(&self, key: &[Poly]) -> Result<Option<DrinfeldModule>> {
        match self {
            Self::Reductions(phi) => phi.good_reduction(&key[0]),
            Self::Field(field) => {
                let coefficients = key.iter().map(|c| field.ring().reduce(c.clone())).collect();
                DrinfeldModule::new(&OrePolynomial::from_raw(field, coefficients)).map(Some)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Members {
    /// At the primes of this degree.
    Primes(usize),
    All {
        gamma: Poly,
        rank: usize,
    },
    Given(Arc<[DrinfeldModule]>),
}

/// A list of Drinfeld modules over finite fields, which is never written out.
///
/// ```
/// use drinfeld::{BaseField, Column, Family, GlobalModule};
///
/// let phi = GlobalModule::parse(&BaseField::prime(5)?, "T + t + T*t^2")?;
/// let family = Family::reductions(&phi, 4)?;
/// let counts = family.counts(&[Column::IsCyclic])?;
/// assert_eq!((counts.count(Column::IsCyclic)?, counts.total()), (138, 150));
///
/// let rows = family.part(0, 3)?.survey(&Column::ALL)?;
/// assert_eq!(rows.entry(0, Column::InvariantFactors)?, rows.module(0)?.points()?.invariant_factors());
/// # Ok::<(), drinfeld::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Family {
    origin: Origin,
    pub(super) members: Members,
    /// The number of draws and their seed, if these take the place of the members.
    pub(super) sample: Option<(u64, u64)>,
    /// Which of how many parts are kept, in the order that they were asked for.
    pub(super) parts: Vec<(u64, u64)>,
}

impl Family {
    fn new(origin: Origin, members: Members) -> Self {
        Self { origin, members, sample: None, parts: Vec::new() }
    }

    /// The reductions of a module at its good primes of one degree, in the order of [`BaseField::primes`].
    pub fn reductions(phi: &GlobalModule, degree: usize) -> Result<Self> {
        let _entry = job::enter();
        check_prime_degree(phi.base(), degree)?;
        Ok(Self::new(Origin::Reductions(phi.clone()), Members::Primes(degree)))
    }

    /// All modules of a rank over the field of `gamma`, with that as their gamma(T). They are ordered by the digits of their
    /// coefficients over F_q, from the last to the first.
    pub fn all_modules(gamma: &Element, rank: usize) -> Result<Self> {
        let _entry = job::enter();
        ensure!(rank > 0, NotADrinfeldModule, "the rank must be at least 1");
        OrePolynomial::check_size(gamma.field(), rank as u128)?;
        Ok(Self::new(Origin::Field(gamma.field().clone()), Members::All { gamma: gamma.raw().clone().lift(), rank }))
    }

    /// These modules over one field, of any ranks.
    pub fn of_modules(field: &Field, modules: &[DrinfeldModule]) -> Result<Self> {
        let _entry = job::enter();
        modules.iter().try_for_each(|phi| field.check_same(phi.field()))?;
        Ok(Self::new(Origin::Field(field.clone()), Members::Given(job::copy(modules).into())))
    }

    /// What its modules have in common.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// So many independent and uniform draws from a whole family, always the same for one seed. They may repeat, and a
    /// longer sample starts with the shorter one. A bad prime that is drawn is left out.
    pub fn sample(&self, count: u64, seed: u64) -> Result<Self> {
        let _entry = job::enter();
        let is_whole = self.sample.is_none() && self.parts.is_empty();
        ensure!(is_whole, InvalidArgument, "only a whole family has samples: draw first, and then take parts");
        let is_empty = matches!(&self.members, Members::Given(modules) if modules.is_empty());
        ensure!(!is_empty || count == 0, InvalidArgument, "the family is empty, so nothing can be drawn from it");
        limits::check("the size of the sample", count, i64::MAX as usize)?;
        Ok(Self { sample: Some((count, seed)), ..self.clone() })
    }

    /// Part `index`, from 0 on, of `count` nearly equal ones. Their surveys, joined in order, are that of the whole.
    pub fn part(&self, index: u64, count: u64) -> Result<Self> {
        let _entry = job::enter();
        ensure!(index < count, InvalidArgument, "there is no part {index} of {count}: they are numbered from 0");
        Ok(Self { parts: [&self.parts[..], &[(index, count)]].concat(), ..self.clone() })
    }
}
