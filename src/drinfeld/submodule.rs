//! Submodules of phi(K), with their Frobenius decompositions.

use std::fmt;
use std::sync::Arc;

use once_cell::race::OnceBox;

use super::equality::submodule_equality;
use super::{DrinfeldModule, Morphism};
use crate::error::ensure;
use crate::field::Vector;
use crate::linalg::{Decomposition, Row, Subgroup, row};
use crate::{Element, Error, ErrorKind, OrePolynomial, Polynomial, Result, job};

/// A submodule of phi(K), as the direct sum of cyclic modules F_q\[T\] x_i with annihilators (d_i).
///
/// The factors d_i are known from the start; the generators x_i are computed when first asked for.
///
/// ```
/// use drinfeld::{BaseField, DrinfeldModule, Field, OrePolynomial};
///
/// let k = Field::with_degree(&BaseField::prime(5)?, 12)?;
/// let phi = DrinfeldModule::new(&OrePolynomial::new(&k, &[k.one(), k.zero(), k.one()])?)?;
/// let points = phi.points()?;
/// assert_eq!(points.invariant_factors().len(), 2);
///
/// let x = k.generator();
/// assert_eq!(points.point(&points.coordinates(&x)?)?, x);
/// assert_eq!(points.submodule(&[x.clone()])?.invariant_factors(), [points.order(&x)?]);
/// # Ok::<(), drinfeld::Error>(())
/// ```
#[derive(Clone)]
pub struct Submodule(Arc<Inner>);

struct Inner {
    module: DrinfeldModule,
    /// phi(K), or a smaller submodule that contains this one.
    ambient: Arc<Decomposition>,
    /// This submodule in the coordinates of `ambient`.
    group: Subgroup,
    factors: Vec<Polynomial>,
    generators: OnceBox<Vec<Element>>,
}

fn outside(what: &str) -> Error {
    Error::new(ErrorKind::NotInSubmodule, format!("{what} does not lie in the submodule"))
}

impl Submodule {
    fn new(module: &DrinfeldModule, ambient: Arc<Decomposition>, group: Subgroup) -> Self {
        let factors = module.field().base().polynomials(group.factors().iter().cloned());
        Self(Arc::new(Inner { module: module.clone(), ambient, group, factors, generators: OnceBox::new() }))
    }

    pub(super) fn whole(module: &DrinfeldModule, ambient: Arc<Decomposition>) -> Self {
        let group = Subgroup::whole(module.field().base(), ambient.factors());
        Self::new(module, ambient, group)
    }

    fn sibling(&self, group: Subgroup) -> Self {
        Self::new(self.module(), self.0.ambient.clone(), group)
    }

    /// The Drinfeld module phi.
    pub fn module(&self) -> &DrinfeldModule {
        &self.0.module
    }

    /// The d_i: monic and not 1, each dividing the next. The zero module has none.
    pub fn invariant_factors(&self) -> &[Polynomial] {
        &self.0.factors
    }

    /// The dimension over F_q.
    pub fn dimension(&self) -> usize {
        self.0.group.factors().iter().map(Vector::degree).sum()
    }

    /// The x_i, one for each invariant factor.
    pub fn generators(&self) -> Result<&[Element]> {
        let compute = || {
            job::stage("computing the generators", self.0.factors.len());
            Ok(Box::new(self.module().field().wrap_all(self.0.ambient.vectors(self.0.group.generators()))))
        };
        Ok(self.0.generators.get_or_try_init(compute)?)
    }

    /// A basis over F_q: x_i, T x_i, ..., as many as the degree of d_i, for each i in turn.
    pub fn basis(&self) -> Result<Vec<Element>> {
        Ok(self.module().field().wrap_all(self.raw_basis()?))
    }

    pub(super) fn raw_basis(&self) -> Result<Vec<Vector>> {
        let starts = self.generators()?.iter().zip(self.0.group.factors());
        self.module().orbits(starts.map(|(x, factor)| (x.raw().clone(), factor.degree())))
    }

    /// The a-torsion: the paper's TorsionFromModuleOfPoints. For a = 0 it is everything.
    pub fn torsion(&self, a: &Polynomial) -> Result<Self> {
        self.module().field().base().check_same(a.base())?;
        Ok(self.sibling(self.0.group.torsion(a.raw())))
    }

    /// A point of the submodule, as its row in the ambient decomposition and its coordinates here.
    fn locate(&self, x: &Element) -> Result<Option<(Row, Row)>> {
        self.module().field().check_same(x.field())?;
        job::stage("finding coordinates", 0);
        let element = self.0.ambient.coordinates(x.raw());
        Ok(element.and_then(|element| Some((element.clone(), self.0.group.coordinates(element)?))))
    }

    /// Whether x lies in the submodule.
    pub fn contains(&self, x: &Element) -> Result<bool> {
        self.module().field().check_same(x.field())?;
        Ok(self.is_everything() || self.locate(x)?.is_some())
    }

    fn is_everything(&self) -> bool {
        self.dimension() == self.module().field().degree()
    }

    /// The monic generator of the annihilator of a point of the submodule.
    pub fn order(&self, x: &Element) -> Result<Polynomial> {
        let (element, _) = self.locate(x)?.ok_or_else(|| outside("the point"))?;
        Ok(self.module().field().base().polynomial(self.0.group.order(&element)))
    }

    /// The discrete logarithm of a point of the submodule: the c_i, of degree below that of d_i, such
    /// that x is the sum of the phi_(c_i)(x_i).
    pub fn coordinates(&self, x: &Element) -> Result<Vec<Polynomial>> {
        self.try_coordinates(x)?.ok_or_else(|| outside("the point"))
    }

    pub(super) fn try_coordinates(&self, x: &Element) -> Result<Option<Vec<Polynomial>>> {
        let base = self.module().field().base();
        Ok(self
            .locate(x)?
            .map(|(_, coordinates)| base.polynomials(row::dense(base, coordinates, self.0.factors.len()))))
    }

    /// The sum of the phi_(c_i)(x_i), for one polynomial c_i of any degree for each generator.
    pub fn point(&self, coordinates: &[Polynomial]) -> Result<Element> {
        let (field, given, needed) = (self.module().field(), coordinates.len(), self.0.factors.len());
        ensure!(given == needed, InvalidArgument, "{given} coordinates were given for {needed} generators");
        let element = self.0.group.element(&row::sparse(field.base().unwrap_all(coordinates)?));
        Ok(field.wrap(self.0.ambient.vectors(&[element]).remove(0)))
    }

    /// The submodule that some points of this one generate.
    pub fn submodule(&self, points: &[Element]) -> Result<Self> {
        let element = |(i, x)| Ok(self.locate(x)?.ok_or_else(|| outside(&format!("point {i}")))?.0);
        Ok(self.sibling(self.0.group.generated(&points.iter().enumerate().map(element).collect::<Result<Vec<_>>>()?)))
    }

    /// The generators as rows of another decomposition, if they lie in it.
    fn rows_in(&self, ambient: &Arc<Decomposition>) -> Result<Option<Vec<Row>>> {
        if Arc::ptr_eq(ambient, &self.0.ambient) {
            return Ok(Some(self.0.group.generators().to_vec()));
        }
        Ok(self.generators()?.iter().map(|x| ambient.coordinates(x.raw())).collect())
    }

    /// A module that contains both submodules, and the generators of each as its rows.
    fn meet(&self, other: &Self) -> Result<(Self, Vec<Row>, Vec<Row>)> {
        self.module().check_same(other.module())?;
        let ambient = match (self.0.ambient.subspace(), other.0.ambient.subspace()) {
            (None, _) => self.0.ambient.clone(),
            (_, None) => other.0.ambient.clone(),
            (Some(left), Some(right)) => self.module().decompose_span(&[left.basis(), right.basis()].concat())?,
        };
        let rows = |part: &Self| {
            part.rows_in(&ambient)?.ok_or_else(|| Error::new(ErrorKind::Internal, "a submodule lies outside its span"))
        };
        let (left, right) = (rows(self)?, rows(other)?);
        Ok((Self::whole(self.module(), ambient), left, right))
    }

    /// The sum with another submodule of phi(K).
    pub fn sum(&self, other: &Self) -> Result<Self> {
        let (both, left, right) = self.meet(other)?;
        Ok(both.sibling(both.0.group.generated(&[left, right].concat())))
    }

    /// The intersection with another submodule of phi(K).
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        let (both, left, right) = self.meet(other)?;
        Ok(both.sibling(both.0.group.intersection(&left, &right)))
    }

    /// The coordinates of the generators of another submodule, if it lies in this one.
    fn coordinates_of(&self, other: &Self) -> Result<Option<Vec<Row>>> {
        self.module().check_same(other.module())?;
        Ok(other
            .rows_in(&self.0.ambient)?
            .and_then(|rows| rows.into_iter().map(|row| self.0.group.coordinates(row)).collect()))
    }

    /// Whether another submodule of phi(K) lies in this one.
    pub fn contains_submodule(&self, other: &Self) -> Result<bool> {
        self.module().check_same(other.module())?;
        Ok(self.is_everything() || self.coordinates_of(other)?.is_some())
    }

    /// The invariant factors of the quotient by a submodule of this one.
    pub fn quotient(&self, submodule: &Self) -> Result<Vec<Polynomial>> {
        let coordinates = self.coordinates_of(submodule)?.ok_or_else(|| outside("the divisor of the quotient"))?;
        Ok(self.module().field().base().polynomials(self.0.group.quotient(&coordinates)))
    }

    /// The monic separable isogeny whose kernel is this submodule.
    pub fn isogeny(&self) -> Result<Morphism> {
        Morphism::new(self.module(), &OrePolynomial::vanishing(self.module().field(), &self.basis()?)?)
    }
}

submodule_equality!(Submodule, invariant_factors);

impl fmt::Debug for Submodule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Submodule").field("invariant_factors", &self.invariant_factors()).finish_non_exhaustive()
    }
}
