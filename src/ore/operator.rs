//! The quickest way to very many values of an Ore polynomial, a few points at a time.

use std::sync::Arc;

use super::sliced_map::SlicedEvaluator;
use super::{Evaluator, OrePolynomial};
use crate::error::Result;
use crate::kernel::octets::LANES;
use crate::linalg::{LinearMap, MatrixMap, Operator, Stepper};
use crate::packed::Vector;

/// A way to them. All give the same values.
#[derive(Clone, Copy, Debug)]
pub enum Sweep {
    Single,
    /// Over F_2, eight at a time, with so many of the highest degrees as power products.
    Sliced(usize),
    Matrix,
}

impl LinearMap for Evaluator {
    fn apply(&self, x: &Vector) -> Vector {
        self.apply_to_vector(x)
    }
}

struct Both {
    single: Evaluator,
    sliced: SlicedEvaluator,
}

impl LinearMap for Both {
    fn apply(&self, x: &Vector) -> Vector {
        self.single.apply_to_vector(x)
    }

    fn stepper(&self) -> Stepper<'_> {
        Box::new(self.sliced.stepper())
    }

    fn least_batch(&self) -> usize {
        LANES
    }
}

impl OrePolynomial {
    /// As a map of K, for about so many values.
    pub(crate) fn operator(&self, sweep: Sweep, uses: usize) -> Result<Operator> {
        Ok(match sweep {
            Sweep::Single => {
                self.expect_values(uses);
                Arc::new(Evaluator::for_uses(self, uses))
            }
            Sweep::Sliced(merged) => {
                Arc::new(Both { single: Evaluator::new(self), sliced: SlicedEvaluator::new(self, merged) })
            }
            Sweep::Matrix => Arc::new(MatrixMap::new(self.field().base(), self.images()?)),
        })
    }
}
