//! Submodules of phi(K) over a function ring, with their invariant ideals and generators.

use std::fmt;
use std::sync::Arc;

use once_cell::race::OnceBox;

use super::{CurveModule, CurveMorphism};
use crate::curve::{Action, Ideal, Multivariate, Staircase, Terms, terms};
use crate::drinfeld::cost::copies::{BASIS, TORSION};
use crate::drinfeld::shared::equality::submodule_equality;
use crate::drinfeld::shared::{Presented, outside, stored};
use crate::error::{Error, ErrorKind, Result, ensure};
use crate::field::{Element, Elements};
use crate::job;
use crate::linalg::cost::copies::{ELIMINATION, KEPT_ELIMINATION};
use crate::linalg::{Inserted, Span, Subspace, dependencies};
use crate::ore::OrePolynomial;
use crate::packed::Vector;

/// A submodule of phi(K), as the direct sum of cyclic modules A x_i whose annihilators are its
/// invariant ideals.
///
/// ```
/// use drinfeld::{BaseField, CurveModule, Field};
///
/// let k = Field::with_degree(&BaseField::prime(3)?, 12)?;
/// let points = CurveModule::random(&k, 2, 3, 1)?.points()?;
/// assert_eq!(points.fitting_ideals()?[0].degree(), Some(12));
///
/// let x = k.generator();
/// assert_eq!(points.point(&points.coordinates(&x)?)?, x);
/// assert_eq!(points.submodule(&[x.clone()])?.invariant_ideals(), [points.annihilator(&x)?]);
/// # Ok::<(), drinfeld::Error>(())
/// ```
#[derive(Clone)]
pub struct CurveSubmodule {
    module: CurveModule,
    structure: Arc<Structure>,
}

/// What a module stores of its points. It does not refer back to the module.
pub(super) struct Structure {
    ideals: Vec<Ideal>,
    generators: Vec<Element>,
    /// Known from the start, unless the submodule was restored.
    space: OnceBox<Space>,
}

/// A submodule as a vector space.
struct Space {
    /// Absent for all of K. *Vectors* are coordinates in its basis.
    subspace: Option<Subspace>,
    action: Action,
    /// The cyclic module of each generator.
    parts: Vec<Staircase>,
    /// The span of the bases of the parts, with the pivot of each vector.
    solver: OnceBox<(Span, Vec<usize>)>,
}

impl Structure {
    pub fn new(phi: &CurveModule, subspace: Option<Subspace>, action: Action, generators: Vec<Vector>) -> Result<Self> {
        let space = Space::new(subspace, action, &generators)?;
        let dimension = space.vectors().count();
        ensure!(
            dimension == space.action.dimension(),
            Internal,
            "the cyclic parts do not add up: the modulus is reducible"
        );
        let (ideals, generators) = (space.ideals(phi), phi.field().points_at(space.points(generators)));
        Ok(Self { ideals, generators, space: OnceBox::with_value(Box::new(space)) })
    }
}

impl Space {
    fn new(subspace: Option<Subspace>, action: Action, generators: &[Vector]) -> Result<Self> {
        job::stage("finding the invariant ideals", 0);
        let parts = generators.iter().map(|x| action.staircase(x.clone())).collect::<Result<Vec<_>>>()?;
        Ok(Self { subspace, action, parts, solver: OnceBox::new() })
    }

    fn ideals(&self, phi: &CurveModule) -> Vec<Ideal> {
        self.parts.iter().map(|part| Ideal::of_staircase(phi.ring(), part)).collect()
    }

    fn vectors(&self) -> impl Iterator<Item = &Vector> {
        self.parts.iter().flat_map(|part| &part.vectors)
    }

    fn points(&self, vectors: Vec<Vector>) -> Vec<Vector> {
        if let Some(subspace) = &self.subspace { subspace.vectors(&vectors) } else { vectors }
    }
}

impl CurveSubmodule {
    pub(super) fn new(module: &CurveModule, structure: Arc<Structure>) -> Self {
        Self { module: module.clone(), structure }
    }

    /// The submodule that had these invariant ideals and generators when they were stored.
    ///
    /// Nothing is solved: they are taken on trust until [`verify`](Self::verify) is called, or until a call needs
    /// more than them, which verifies them first.
    pub fn restore(module: &CurveModule, ideals: &[Ideal], generators: &[Element]) -> Result<Self> {
        let _entry = job::enter();
        ideals.iter().try_for_each(|ideal| module.ring().check_same(ideal.ring()))?;
        stored::check_sizes(module.field(), ideals.iter().map(|ideal| ideal.degree().unwrap_or(0)), generators)?;
        for (i, pair) in ideals.windows(2).enumerate() {
            ensure!(pair[0].contains_ideal(&pair[1])?, InvalidArgument, "invariant ideal {i} does not divide the next");
        }
        let structure = Structure { ideals: ideals.to_vec(), generators: generators.to_vec(), space: OnceBox::new() };
        Ok(Self::new(module, Arc::new(structure)))
    }

    /// Proves that the generators have the invariant ideals as their annihilators and that their cyclic modules sum
    /// directly, or gives an error. Only a [restored](Self::restore) submodule has anything left to prove.
    pub fn verify(&self) -> Result<()> {
        let _entry = job::enter();
        self.space().map(drop)
    }

    fn space(&self) -> Result<&Space> {
        self.structure.space.get_or_try_init(|| self.find_space().map(Box::new))
    }

    /// Of a restored submodule.
    fn find_space(&self) -> Result<Space> {
        let (phi, Structure { ideals, generators, .. }) = (&self.module, &*self.structure);
        let mut spanning = Vec::new();
        for (ideal, x) in ideals.iter().zip(generators) {
            let part = phi.cyclic_module(x.vector().clone())?;
            stored::expect(Ideal::of_staircase(phi.ring(), &part) == *ideal)?;
            spanning.extend(part.vectors);
        }
        let subspace = phi.subspace(&spanning)?;
        stored::expect(subspace.basis().len() == spanning.len())?;
        let vectors: Vec<_> = generators.iter().map(|x| subspace.project(x.vector())).collect();
        let action = phi.action_on(&subspace)?;
        Space::new(Some(subspace), action, &vectors)
    }

    /// The Drinfeld module phi.
    pub fn module(&self) -> &CurveModule {
        &self.module
    }

    /// The dimension over F_q.
    pub fn dimension(&self) -> usize {
        self.structure.ideals.iter().filter_map(Ideal::degree).sum()
    }

    /// The annihilators of the x_i: not the unit ideal, each dividing the next. The zero module has none.
    pub fn invariant_ideals(&self) -> &[Ideal] {
        &self.structure.ideals
    }

    /// Fitt_0, Fitt_1, ..., as many as there are invariant ideals. All later ones are the unit ideal.
    pub fn fitting_ideals(&self) -> Result<Vec<Ideal>> {
        let _entry = job::enter();
        let mut products: Vec<Ideal> = Vec::new();
        for ideal in self.invariant_ideals() {
            products.push(products.last().map_or_else(|| Ok(ideal.clone()), |product| product.checked_mul(ideal))?);
        }
        products.reverse();
        Ok(products)
    }

    /// The x_i, one for each invariant ideal.
    pub fn generators(&self) -> Result<&[Element]> {
        let _entry = job::enter();
        Ok(&self.structure.generators)
    }

    /// A basis over F_q: the products of x_i with the standard monomials of its ideal, in increasing
    /// order, for each i in turn.
    pub fn basis(&self) -> Result<Vec<Element>> {
        let _entry = job::enter();
        Ok(self.module.field().points_at(self.raw_basis()?))
    }

    /// What the [basis](Self::basis) would be with these points of psi in place of the generators.
    pub(super) fn retrace(&self, psi: &CurveModule, starts: Vec<Vector>) -> Result<Vec<Vector>> {
        psi.ring().base().reserve_vectors(self.dimension(), psi.field().degree())?;
        let parts = self.space()?.parts.iter().zip(starts);
        Ok(parts.flat_map(|(part, start)| part.retrace(start, |k, x| psi.apply(k, x))).collect())
    }

    pub(super) fn raw_basis(&self) -> Result<Vec<Vector>> {
        self.module.ring().base().reserve_vectors(BASIS * self.dimension(), self.module.field().degree())?;
        Ok(self.space()?.points(self.space()?.vectors().cloned().collect()))
    }

    /// The vector of a point, if it lies in the submodule.
    fn locate(&self, x: &Element) -> Result<Option<Vector>> {
        self.module.field().check_same(x.field())?;
        let subspace = self.space()?.subspace.as_ref();
        Ok(subspace.map_or_else(|| Some(x.vector().clone()), |subspace| subspace.coordinates(x.vector())))
    }

    /// Its points, each once.
    pub fn elements(&self) -> Result<Elements> {
        let _entry = job::enter();
        Ok(Elements::of_span(self.module().field(), &self.basis()?))
    }

    /// Whether x lies in the submodule.
    pub fn contains(&self, x: &Element) -> Result<bool> {
        let _entry = job::enter();
        self.module.field().check_same(x.field())?;
        Ok(self.dimension() == self.module.field().degree() || self.locate(x)?.is_some())
    }

    /// Whether another submodule of phi(K) lies in this one.
    pub fn contains_submodule(&self, other: &Self) -> Result<bool> {
        let _entry = job::enter();
        self.module.check_same(&other.module)?;
        other.generators()?.iter().try_fold(true, |all, x| Ok(all && self.contains(x)?))
    }

    /// The annihilator of a point of the submodule.
    pub fn annihilator(&self, x: &Element) -> Result<Ideal> {
        let _entry = job::enter();
        let vector = self.locate(x)?.ok_or_else(|| outside("the point"))?;
        job::stage("finding the annihilator", 0);
        Ok(Ideal::of_staircase(self.module.ring(), &self.space()?.action.staircase(vector)?))
    }

    /// The discrete logarithm of a point of the submodule: the c_i, each in normal form modulo its
    /// invariant ideal, such that x is the sum of the phi_(c_i)(x_i).
    pub fn coordinates(&self, x: &Element) -> Result<Vec<Multivariate>> {
        let _entry = job::enter();
        let (ring, vector) = (self.module.ring(), self.locate(x)?.ok_or_else(|| outside("the point"))?);
        job::stage("finding coordinates", 0);
        let (span, pivots) = self.space()?.solver.get_or_try_init(|| {
            ring.base().reserve_vectors(ELIMINATION * self.dimension(), self.dimension())?;
            let mut span = Span::new(ring.base(), self.dimension());
            let pivot = |outcome| match outcome {
                Inserted::Pivot(column) => Ok(column),
                Inserted::Dependent(_) => Err(Error::new(ErrorKind::Internal, "the cyclic parts are not independent")),
            };
            let pivots = span.insert(self.space()?.vectors().cloned().collect()).into_iter().map(pivot);
            pivots.collect::<Result<_>>().map(|pivots| Box::new((span, pivots)))
        })?;
        let (combination, mut pivots) = (span.coordinates(&vector).expect("the parts span the submodule"), &pivots[..]);
        let coordinate = |part: &Staircase| {
            let own = pivots.split_off(..part.monomials.len()).expect("each vector has a pivot");
            terms::from_vector(&part.monomials, &combination.gather(own.iter().copied()))
        };
        Ok(ring.parent().wrap_all(self.space()?.parts.iter().map(coordinate)))
    }

    /// The sum of the phi_(c_i)(x_i), for one element c_i of A for each generator.
    pub fn point(&self, coordinates: &[Multivariate]) -> Result<Element> {
        let _entry = job::enter();
        let (ring, Space { action, parts, .. }) = (self.module.ring(), self.space()?);
        let (given, needed) = (coordinates.len(), parts.len());
        ensure!(given == needed, InvalidArgument, "{given} coordinates were given for {needed} generators");
        let mut sum = ring.base().zero(0);
        for (c, part) in coordinates.iter().zip(parts) {
            ring.base().add_assign(&mut sum, &action.evaluate(ring.parent().unwrap(c)?, &part.vectors[0])?);
        }
        Ok(self.module.field().points_at(self.space()?.points(vec![sum])).remove(0))
    }

    /// The a-torsion. For a = 0 it is everything.
    pub fn torsion(&self, a: &Multivariate) -> Result<Self> {
        let _entry = job::enter();
        self.killed_by(&[self.module.ring().parent().unwrap(a)?])
    }

    /// The points that every element of the ideal kills.
    pub fn ideal_torsion(&self, ideal: &Ideal) -> Result<Self> {
        let _entry = job::enter();
        self.module.ring().check_same(ideal.ring())?;
        self.killed_by(&ideal.generators().collect::<Vec<_>>())
    }

    /// An element commutes with the monomials, so its value on each generator gives those on the basis.
    pub(super) fn killed_by(&self, elements: &[&Terms]) -> Result<Self> {
        let (base, Space { action, parts, .. }, n) = (self.module.ring().base(), self.space()?, self.dimension());
        base.reserve_vectors(TORSION * n, n)?;
        job::stage("finding the torsion", 0);
        // The combinations of the basis that the elements so far kill.
        let mut kernel: Vec<_> = (0..n).map(|i| base.unit_vector(i)).collect();
        for a in elements {
            let mut values = Vec::with_capacity(n);
            for part in parts {
                values.extend(part.retrace(action.evaluate(a, &part.vectors[0])?, |k, vector| action.apply(k, vector)));
            }
            kernel = base.products(&dependencies(base, base.products(&kernel, &values, n), n), &kernel, n);
        }
        self.inner(base.products(&kernel, &self.space()?.vectors().collect::<Vec<_>>(), n))
    }

    /// The submodule that has these vectors as a basis.
    fn inner(&self, basis: Vec<Vector>) -> Result<Self> {
        if basis.len() == self.dimension() {
            Ok(self.clone())
        } else {
            self.module.spanned(&self.space()?.points(basis))
        }
    }

    /// The submodule that some points of this one generate.
    pub fn submodule(&self, points: &[Element]) -> Result<Self> {
        let _entry = job::enter();
        let vector = |(i, x)| self.locate(x)?.ok_or_else(|| outside(&format!("point {i}")));
        let vectors = points.iter().enumerate().map(vector).collect::<Result<Vec<_>>>()?;
        self.inner(self.space()?.action.generate(&vectors)?.1)
    }

    /// The sum with another submodule of phi(K).
    pub fn sum(&self, other: &Self) -> Result<Self> {
        let _entry = job::enter();
        self.module.check_same(&other.module)?;
        self.module.spanned(&[self.raw_basis()?, other.raw_basis()?].concat())
    }

    /// The intersection with another submodule of phi(K).
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        let _entry = job::enter();
        self.module.check_same(&other.module)?;
        let (base, d, own) = (self.module.ring().base(), self.module.field().degree(), self.raw_basis()?);
        base.reserve_vectors(KEPT_ELIMINATION * (own.len() + other.dimension()), d)?;
        let relations = dependencies(base, [&own[..], &other.raw_basis()?].concat(), d);
        let own_parts: Vec<_> = relations.iter().map(|relation| relation.slice(0, own.len())).collect();
        self.module.spanned(&base.products(&own_parts, &own, d))
    }

    /// The monic separable isogeny whose kernel is this submodule.
    pub fn isogeny(&self) -> Result<CurveMorphism> {
        let _entry = job::enter();
        CurveMorphism::new(&self.module, &OrePolynomial::vanishing(self.module.field(), &self.basis()?)?)
    }
}

submodule_equality!(CurveSubmodule, invariant_ideals);

impl fmt::Debug for CurveSubmodule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CurveSubmodule").field("invariant_ideals", &self.invariant_ideals()).finish_non_exhaustive()
    }
}
