//! Submodules of a sum of cyclic modules F_q\[T\]/(s_i), by polynomial arithmetic alone.

use std::sync::Arc;

use once_cell::race::OnceBox;

use super::popov::{Popov, Relation};
use super::presentation::Presentation;
use super::row::{self, Row};
use super::smith::Smith;
use crate::field::{BaseField, Vector};

/// The span of some elements and of the rows s_i e_i. A tail says which combination of the elements a
/// head is.
struct Lattice {
    popov: Popov,
    /// Row j is a relation among the elements 0 to j. Together they generate all relations.
    relations: Vec<Row>,
}

impl Lattice {
    /// The moduli are not empty, and each divides the next.
    fn new<'a>(base: &BaseField, moduli: &[Vector], elements: impl IntoIterator<Item = &'a Row>) -> Self {
        let (width, exponent) = (moduli.len(), &moduli[moduli.len() - 1]);
        let head = |mut element: Row| row::interleave(base, &mut element, 0, width);
        let mut popov = Popov::new(base, width);
        for (i, modulus) in moduli.iter().enumerate() {
            popov.insert(Relation { head: head(Row::from([(i, modulus.clone())])), tail: Row::new() });
        }
        let insert = |(j, element): (usize, &Row)| {
            let mut relation = popov
                .insert(Relation { head: head(element.clone()), tail: row::unit(base, j) })
                .expect("the heads had full rank");
            popov.tails_mut().for_each(|tail| *tail = row::reduced(base, std::mem::take(tail), |_| exponent));
            let diagonal = row::take(base, &mut relation, j);
            let mut relation = row::reduced(base, relation, |_| exponent);
            relation.insert(j, diagonal);
            relation
        };
        let relations = elements.into_iter().enumerate().map(insert).collect();
        Self { popov, relations }
    }
}

/// A submodule with its own Frobenius decomposition. *Elements* are rows in the ambient sum;
/// *coordinates* are rows on the generators of the submodule.
pub struct Subgroup {
    base: BaseField,
    /// The s_i, each dividing the next.
    moduli: Arc<[Vector]>,
    factors: Vec<Vector>,
    generators: Vec<Row>,
    /// Whether the generators are the unit rows.
    whole: bool,
    lattice: OnceBox<Lattice>,
}

impl Subgroup {
    pub fn whole(base: &BaseField, moduli: &[Vector]) -> Self {
        let generators = (0..moduli.len()).map(|i| row::unit(base, i)).collect();
        Self {
            base: base.clone(),
            moduli: moduli.into(),
            factors: moduli.to_vec(),
            generators,
            whole: true,
            lattice: OnceBox::new(),
        }
    }

    /// Another submodule of the same sum.
    fn sibling(&self, factors: Vec<Vector>, generators: Vec<Row>) -> Self {
        Self {
            base: self.base.clone(),
            moduli: self.moduli.clone(),
            factors,
            generators,
            whole: false,
            lattice: OnceBox::new(),
        }
    }

    pub fn factors(&self) -> &[Vector] {
        &self.factors
    }

    pub fn generators(&self) -> &[Row] {
        &self.generators
    }

    fn combine(&self, coefficients: &Row, elements: &[Row]) -> Row {
        let mut sum = Row::new();
        coefficients
            .iter()
            .for_each(|(&j, c)| row::add_multiple(&self.base, &mut sum, c, &elements[j], |i| &self.moduli[i]));
        sum
    }

    /// The element with these coordinates.
    pub fn element(&self, coordinates: &Row) -> Row {
        self.combine(coordinates, &self.generators)
    }

    /// The reduced coordinates of a reduced element, if it lies in the submodule.
    pub fn coordinates(&self, mut element: Row) -> Option<Row> {
        if self.whole || element.is_empty() {
            return Some(element);
        }
        let base = &self.base;
        let lattice = self.lattice.get_or_init(|| Box::new(Lattice::new(base, &self.moduli, &self.generators)));
        let mut relation =
            Relation { head: base.neg(&row::interleave(base, &mut element, 0, self.moduli.len())), tail: Row::new() };
        lattice.popov.reduce(&mut relation);
        relation.head.is_zero().then(|| row::reduced(base, relation.tail, |j| &self.factors[j]))
    }

    /// The monic order of an element of the ambient sum.
    pub fn order(&self, element: &Row) -> Vector {
        let base = &self.base;
        element.iter().fold(base.one(), |lcm, (&i, entry)| {
            let order = base.div(&self.moduli[i], &base.gcd(&self.moduli[i], entry));
            base.mul(&base.div(&lcm, &base.gcd(&order, &lcm)), &order)
        })
    }

    /// The submodule of the ambient sum that these elements generate.
    pub fn generated(&self, elements: &[Row]) -> Self {
        if self.moduli.is_empty() {
            return self.sibling(Vec::new(), Vec::new());
        }
        let smith = Smith::new(&self.base, Lattice::new(&self.base, &self.moduli, elements).relations);
        let generator = |i| self.combine(&smith.element(&row::unit(&self.base, i)), elements);
        self.sibling(smith.factors().to_vec(), (0..smith.factors().len()).map(generator).collect())
    }

    /// The paper's TorsionFromModuleOfPoints: the factors gcd(a, d_i), generated by d_i / gcd(a, d_i)
    /// times the old generators.
    pub fn torsion(&self, a: &Vector) -> Self {
        let (gammas, rhos) = self.base.chain_gcd(a, &self.factors);
        let nontrivial = gammas.into_iter().zip(rhos).enumerate().filter(|(_, (gamma, _))| gamma.len() > 1);
        let (factors, generators) =
            nontrivial.map(|(i, (gamma, rho))| (gamma, self.element(&Row::from([(i, rho)])))).unzip();
        self.sibling(factors, generators)
    }

    /// The intersection of the submodules of the ambient sum that two lists of elements generate.
    pub fn intersection(&self, left: &[Row], right: &[Row]) -> Self {
        if self.moduli.is_empty() {
            return self.generated(&[]);
        }
        let relations = Lattice::new(&self.base, &self.moduli, left.iter().chain(right)).relations;
        let common = |mut relation: Row| {
            relation.retain(|&j, _| j < left.len());
            self.combine(&relation, left)
        };
        self.generated(&relations.into_iter().skip(left.len()).map(common).collect::<Vec<_>>())
    }

    /// The invariant factors of the quotient by the elements with these coordinates.
    pub fn quotient(&self, coordinates: &[Row]) -> Vec<Vector> {
        if self.factors.is_empty() {
            return Vec::new();
        }
        let popov = Lattice::new(&self.base, &self.factors, coordinates).popov;
        let mut presentation = Presentation::new(&self.base);
        presentation.push(
            popov.relations().map(|relation| Relation { head: relation.head.clone(), tail: Row::new() }).collect(),
        );
        Smith::new(&self.base, presentation.triangular()).factors().to_vec()
    }
}
