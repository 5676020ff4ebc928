//! The structure of phi(K): the choice of an engine, and the stored result.

use std::sync::Arc;

use once_cell::race::OnceBox;

use super::{DrinfeldModule, Submodule};
use crate::linalg::{Decomposition, Shape};
use crate::{Engine, Result, job};

/// The automatic choice never takes the dense engine past this many bytes. It is a constant, and
/// not the machine's memory, so that the generators are the same everywhere.
const DENSE_BYTES: u128 = 1 << 32;

/// phi(K) as each engine found it.
#[derive(Default)]
pub(super) struct Decompositions {
    dense: OnceBox<Arc<Decomposition>>,
    matrix_free: OnceBox<Arc<Decomposition>>,
}

impl Decompositions {
    pub fn any(&self) -> Option<&Arc<Decomposition>> {
        self.dense.get().or(self.matrix_free.get())
    }
}

impl DrinfeldModule {
    /// The module phi(K) of rational points: the paper's ModuleOfPointsInvariants.
    ///
    /// The result is proved, and depends only on phi_T and the [`Engine`].
    pub fn points(&self) -> Result<Submodule> {
        Ok(Submodule::whole(self, self.decomposition()?.clone()))
    }

    pub(super) fn decomposition(&self) -> Result<&Arc<Decomposition>> {
        let stored = self.decompositions();
        match self.engine() {
            Engine::Dense => stored.dense.get_or_try_init(|| Ok(Box::new(Arc::new(self.dense()?)))),
            _ => {
                let attempts = || Shape::attempts(self.rank().min(self.field().degree()));
                stored.matrix_free.get_or_try_init(|| Ok(Box::new(Arc::new(self.matrix_free(&attempts())?))))
            }
        }
    }

    /// The engine that the options ask for, or else the one estimated to be quicker.
    pub(super) fn engine(&self) -> Engine {
        let settings = job::settings();
        let fits = || {
            Decomposition::dense_bytes(self.field().base(), self.field().degree())
                <= DENSE_BYTES.min(settings.memory_limit.into())
        };
        match settings.engine {
            Engine::Auto if fits() && self.cost(Engine::Dense) <= self.cost(Engine::MatrixFree) => Engine::Dense,
            Engine::Auto => Engine::MatrixFree,
            engine => engine,
        }
    }

    /// The time for phi(K), in nanoseconds, fitted to `make bench-engines`.
    pub(super) fn cost(&self, engine: Engine) -> f64 {
        let (base, d) = (self.field().base(), self.field().degree());
        match engine {
            Engine::Dense => self.phi_t().matrix_cost() + Decomposition::dense_cost(base, d),
            _ => self.phi_t().evaluation_cost(Shape::FIRST.applications(d)) + Decomposition::matrix_free_cost(base, d),
        }
    }

    fn dense(&self) -> Result<Decomposition> {
        let base = self.field().base();
        job::reserve(Decomposition::dense_bytes(base, self.field().degree()))?;
        Ok(Decomposition::of_matrix(base, &self.phi_t().images()?))
    }

    /// Falls back on the dense engine if no attempt proves its result.
    pub(super) fn matrix_free(&self, attempts: &[Shape]) -> Result<Decomposition> {
        let (field, d) = (self.field(), self.field().degree());
        job::stage("preparing the Frobenius", 0);
        field.ring().expect_frobenius(Shape::FIRST.applications(d) * self.rank().min(d - 1));
        Decomposition::of_operator(field.base(), self.operator(), d, attempts)?.map_or_else(|| self.dense(), Ok)
    }
}
