//! The Frobenius x -> x^q of a [`Ring`], and its powers.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use once_cell::race::OnceBox;

use super::compose::Composer;
use super::{Ring, Vector};

/// Up to this p, a p-th power is quickest by spreading the coefficients.
const SPREAD_LIMIT: u64 = 5;

/// The powers of z^q, built once the calls that lacked them have cost as much as building does.
#[derive(Default)]
pub(super) struct FrobeniusTable {
    /// The number of calls after which the table is built.
    patience: OnceBox<Option<usize>>,
    calls: AtomicUsize,
    composer: OnceBox<Composer>,
}

/// The map x -> x^(q^k), prepared for a number of uses.
pub struct Twist<'a> {
    ring: &'a Ring,
    k: usize,
    composer: Option<Composer>,
}

impl Twist<'_> {
    pub fn apply(&self, x: &Vector) -> Vector {
        match &self.composer {
            _ if x.len() <= 1 => x.clone(),
            Some(composer) => composer.evaluate(self.ring, x),
            None => (0..self.k).fold(x.clone(), |x, _| self.ring.frobenius(&x)),
        }
    }
}

impl Ring {
    fn powering_cost(&self) -> f64 {
        let p = self.base().characteristic();
        let one_power = match p {
            ..=SPREAD_LIMIT => 30.0 + (p - 1) as f64 * self.reduction_cost(),
            _ => f64::from(p.ilog2() + p.count_ones() - 1) * self.mul_cost(),
        };
        self.base().degree() as f64 * one_power
    }

    fn table_steps(&self) -> usize {
        Composer::best_steps(self, usize::MAX)
    }

    /// The time of one Frobenius among many, in nanoseconds.
    pub fn frobenius_cost(&self) -> f64 {
        self.powering_cost().min(Composer::cost(self, self.table_steps()))
    }

    /// The time of `calls` Frobenius maps on a new ring, in nanoseconds.
    pub fn repeated_frobenius_cost(&self, calls: usize) -> f64 {
        let with_table = self.table_steps() as f64 * self.mul_cost() + calls as f64 * self.frobenius_cost();
        with_table.min(calls as f64 * self.powering_cost())
    }

    fn frobenius_by_powering(&self, x: &Vector) -> Vector {
        let p = self.base().characteristic();
        let power = |x: &Vector| if p <= SPREAD_LIMIT { self.spread_power(x) } else { self.pow(x, p) };
        (1..self.base().degree()).fold(power(x), |x, _| power(&x))
    }

    fn patience(&self) -> Option<usize> {
        *self.frobenius.patience.get_or_init(|| {
            let saving = self.powering_cost() - self.frobenius_cost();
            Box::new((saving > 0.0).then(|| (self.table_steps() as f64 * self.mul_cost() / saving) as usize))
        })
    }

    fn frobenius_table(&self) -> &Composer {
        let build = || Composer::new(self, &self.frobenius_by_powering(&self.generator()), self.table_steps());
        self.frobenius.composer.get_or_init(|| Box::new(build()))
    }

    /// The time to build [`Self::frobenius_matrix`], in nanoseconds, if the ring can afford to keep it.
    pub fn frobenius_matrix_cost(&self) -> Option<f64> {
        (self.table_steps() == self.degree()).then(|| self.powering_cost() + self.degree() as f64 * self.mul_cost())
    }

    /// The images of 1, z, ..., z^(d-1), if it has a [cost](Self::frobenius_matrix_cost).
    pub fn frobenius_matrix(&self) -> &[Vector] {
        self.frobenius_table().powers()
    }

    /// Announces this many calls of [`Self::frobenius`], so that a table that pays is there from the first.
    pub fn expect_frobenius(&self, calls: usize) {
        if self.patience().is_some_and(|patience| calls > patience) {
            self.frobenius_table();
        }
    }

    /// x^q.
    pub fn frobenius(&self, x: &Vector) -> Vector {
        if x.len() <= 1 {
            return x.clone();
        }
        let due = |patience| {
            self.frobenius.composer.get().is_some() || self.frobenius.calls.fetch_add(1, Relaxed) >= patience
        };
        match self.patience().is_some_and(due) {
            true => self.frobenius_table().evaluate(self, x),
            false => self.frobenius_by_powering(x),
        }
    }

    /// The time of `uses` compositions with one element, in nanoseconds.
    pub fn composition_cost(&self, uses: usize) -> f64 {
        let steps = Composer::best_steps(self, uses);
        steps as f64 * self.mul_cost() + uses as f64 * Composer::cost(self, steps)
    }

    /// z^(q^k), by doubling k where that is quicker than stepping.
    pub fn conjugate_generator(&self, k: usize) -> Vector {
        if self.repeated_frobenius_cost(k / 2) <= self.composition_cost(1) {
            self.expect_frobenius(k);
            return (0..k).fold(self.generator(), |x, _| self.frobenius(&x));
        }
        let half = self.conjugate_generator(k / 2);
        let even = self.evaluate(&half, &half);
        if k % 2 == 1 { self.frobenius(&even) } else { even }
    }

    /// x -> x^(q^k), for about `uses` elements. The modulus must be irreducible if k is d or more.
    pub fn twist(&self, k: usize, uses: usize) -> Twist<'_> {
        self.twist_from(k % self.degree(), uses, || self.conjugate_generator(k % self.degree()))
    }

    /// The same, for a caller who can give z^(q^k) cheaply.
    pub fn twist_from(&self, k: usize, uses: usize, conjugate: impl FnOnce() -> Vector) -> Twist<'_> {
        let composes = k > 1 && self.composition_cost(uses) < self.repeated_frobenius_cost(k.saturating_mul(uses));
        let composer = composes.then(|| Composer::new(self, &conjugate(), Composer::best_steps(self, uses)));
        Twist { ring: self, k, composer }
    }
}
