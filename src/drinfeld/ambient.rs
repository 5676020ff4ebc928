//! phi(K) or a submodule of it as a sum of cyclic modules, whichever engine found that.

use super::DrinfeldModule;
use super::resolvent::Resolvent;
use crate::error::Result;
use crate::linalg::{Decomposition, Row, Subspace};
use crate::packed::Vector;
use crate::poly::Poly;

/// Its module holds it, so each call is given the module.
pub(super) enum Ambient {
    Linear(Box<Decomposition>),
    Resolvent(Box<Resolvent>),
}

impl Ambient {
    /// The invariant factors: monic and not 1, each dividing the next.
    pub fn factors(&self) -> &[Poly] {
        match self {
            Self::Linear(decomposition) => decomposition.factors(),
            Self::Resolvent(resolvent) => resolvent.factors(),
        }
    }

    /// Its points, unless they are all of K.
    pub fn subspace(&self) -> Option<&Subspace> {
        match self {
            Self::Linear(decomposition) => decomposition.subspace(),
            Self::Resolvent(_) => None,
        }
    }

    /// The reduced coordinates of a point; `None` if it lies outside.
    pub fn coordinates(&self, phi: &DrinfeldModule, x: &Vector) -> Result<Option<Row>> {
        match self {
            Self::Linear(decomposition) => Ok(decomposition.coordinates(x)),
            Self::Resolvent(resolvent) => resolvent.coordinates(phi, x),
        }
    }

    /// The points with these coordinates.
    pub fn vectors(&self, phi: &DrinfeldModule, coordinates: &[Row]) -> Result<Vec<Vector>> {
        match self {
            Self::Linear(decomposition) => Ok(decomposition.vectors(coordinates)),
            Self::Resolvent(_) if coordinates.is_empty() => Ok(Vec::new()),
            Self::Resolvent(resolvent) => resolvent.vectors(phi, coordinates),
        }
    }
}
