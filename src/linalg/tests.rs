//! Conjugates of known forms, and the definitions checked by plain elimination.

use std::sync::Arc;

use super::approximant::Approximant;
use super::*;
use crate::fq::BaseField;
use crate::packed::Vector;
use crate::poly::Poly;
use crate::rng::Rng;
use crate::testing::{bases, rounds};
use crate::{ErrorKind, Options, Polynomial};

/// The rank by row operations alone.
pub(crate) fn plain_rank(base: &BaseField, vectors: &[Vector]) -> usize {
    let mut by_length: std::collections::HashMap<usize, Vector> = Default::default();
    for mut v in vectors.iter().cloned() {
        while let Some(row) = by_length.get(&v.len()) {
            let c = base.scalar_neg(&v.get(v.len() - 1));
            base.add_scaled(&mut v, 0, row, &c);
        }
        if !v.is_zero() {
            by_length.insert(v.len(), base.monic(&Poly(v)).0);
        }
    }
    by_length.len()
}

/// Checks that each generator is killed by its factor and that their orbits are independent, and
/// returns the orbits.
pub(crate) fn checked_orbits(
    base: &BaseField,
    apply: impl Fn(&Vector) -> Vector,
    factors: &[Poly],
    generators: &[Vector],
) -> Vec<Vector> {
    assert_eq!(factors.len(), generators.len());
    assert!(factors.iter().all(|factor| factor.len() > 1 && *factor == base.monic(factor)));
    assert!(factors.windows(2).all(|pair| base.rem(pair[1].clone(), &pair[0]).is_zero()));
    let mut basis = Vec::new();
    for (factor, x) in factors.iter().zip(generators) {
        let mut orbit: Vec<_> = std::iter::successors(Some(x.clone()), |x| Some(apply(x))).take(factor.len()).collect();
        let mut value = base.zero(0);
        orbit.iter().enumerate().for_each(|(k, y)| base.add_scaled(&mut value, 0, y, &factor.get(k)));
        assert!(value.is_zero());
        orbit.pop();
        basis.extend(orbit);
    }
    assert_eq!(plain_rank(base, &basis), basis.len());
    basis
}

/// A random conjugate of the Frobenius form with these factors.
fn conjugate(base: &BaseField, factors: &[Poly], rng: &mut Rng) -> Vec<Vector> {
    let n = factors.iter().map(Poly::degree).sum();
    loop {
        let (basis, mut span): (Vec<_>, _) = ((0..n).map(|_| base.random(n, rng)).collect(), Span::new(base, n));
        let pivots: Vec<_> = span
            .insert(basis.clone())
            .iter()
            .filter_map(|outcome| if let Inserted::Pivot(c) = outcome { Some(*c) } else { None })
            .collect();
        if pivots.len() < n {
            continue;
        }
        let mut images = Vec::new();
        for factor in factors {
            let block = &basis[images.len()..][..factor.degree()];
            images.extend_from_slice(&block[1..]);
            images.push(base.neg(&base.combination(factor, block, n)));
        }
        let inverse: Vec<_> =
            (0..n).map(|i| span.coordinates(&base.unit_vector(i)).unwrap().gather(pivots.iter().copied())).collect();
        return base.products(&inverse, &images, n);
    }
}

/// A chain of about this total degree, made of a few small polynomials so that primes repeat.
fn some_chain(base: &BaseField, degree: usize, rng: &mut Rng) -> Vec<Poly> {
    let pool: Vec<_> = [1, 1, 2, 3].iter().take(1 + rng.index(4)).map(|&k| rng.monic(base, k).raw().clone()).collect();
    let (mut chain, mut factor, growth) = (Vec::new(), rng.pick(&pool), rng.pick(&[1, 2, 8, 30]));
    while chain.iter().map(Poly::degree).sum::<usize>() + factor.degree() <= degree {
        chain.push(factor.clone());
        while rng.below(growth + 4) >= 4 {
            factor = base.mul(&factor, &rng.pick(&pool));
        }
    }
    let missing = degree - chain.iter().map(Poly::degree).sum::<usize>();
    let last = chain.pop().unwrap_or(base.one());
    chain.extend(Some(base.mul(&last, rng.monic(base, missing).raw())).filter(|factor| factor.len() > 1));
    chain
}

fn check_frobenius_form(base: &BaseField, factors: &[Poly], columns: Vec<Vector>) {
    let matrix = Matrix::from_columns(base, columns.len(), columns);
    let normal = matrix.frobenius_form().unwrap();
    assert_eq!(normal.invariant_factors().iter().map(Polynomial::raw).cloned().collect::<Vec<_>>(), factors);
    assert_eq!(matrix.checked_mul(normal.change_of_basis()), normal.change_of_basis().checked_mul(normal.form()));
    assert_eq!(plain_rank(base, normal.change_of_basis().raw_columns()), matrix.rows());
}

#[test]
fn elimination_agrees_with_row_operations() {
    let rng = &mut Rng::new(1);
    for base in bases() {
        for _ in 0..rounds(12) {
            let [count, inner, width] = [(); 3].map(|()| rng.pick(&[0, 1, 7, 8, 9, 17, 40, 63, 64, 65, 100]));
            let mut matrix = |rows, len| (0..rows).map(|_| rng.vector(&base, len)).collect::<Vec<_>>();
            let rows = base.products(&matrix(count, inner), &matrix(inner, width), width);
            let (rank, relations) = (plain_rank(&base, &rows), dependencies(&base, rows.clone(), width));
            assert!(relations.len() == count - rank && plain_rank(&base, &relations) == relations.len());
            assert!(base.products(&relations, &rows, width).iter().all(Vector::is_zero));
            let subspace = Subspace::new(&base, &rows, width);
            assert!(subspace.basis().len() == rank && rows.iter().all(|row| subspace.coordinates(row).is_some()));
            assert_eq!(
                subspace.basis(),
                Subspace::new(&base, &rows.iter().rev().cloned().collect::<Vec<_>>(), width).basis()
            );
        }
    }
}

#[test]
fn frobenius_form_of_conjugates() {
    let rng = &mut Rng::new(2);
    for base in bases() {
        let large = if base.order().is_some_and(|q| q <= 5) { &[383, 384, 450][..] } else { &[] };
        for &n in [0, 1, 2, 3, 5, 9, 16, 33, 64, 65, 130].iter().chain(large).cycle().take(rounds(28)) {
            let factors = some_chain(&base, n, rng);
            check_frobenius_form(&base, &factors, conjugate(&base, &factors, rng));
        }
    }
}

#[test]
fn frobenius_form_of_degenerate_shapes() {
    let rng = &mut Rng::new(3);
    let many: Vec<_> = (0..300).map(|i| 1 + i / 100).collect();
    for (p, sizes) in
        [(37, vec![1, 5, 7, 9, 13]), (2, many.clone()), (65537, many), (2, (1..32).collect()), (3, vec![1; 500])]
    {
        let base = BaseField::prime(p).unwrap();
        let factors: Vec<_> = sizes.iter().map(|&k| base.monomial(k)).collect();
        check_frobenius_form(&base, &factors, conjugate(&base, &factors, rng));
    }
    let base = BaseField::prime(37).unwrap();
    let scalar = (0..400).map(|i| base.scaled(&base.unit_vector(i), &[5])).collect();
    check_frobenius_form(&base, &vec![Poly(base.pack(&[32, 1], "T - 5").unwrap()); 400], scalar);
    assert_eq!(
        Matrix::from_digits(&base, 1, 2, &[1, 2]).unwrap().frobenius_form().unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
}

fn operator(base: &BaseField, matrix: &[Vector]) -> Operator {
    Arc::new(MatrixMap::new(base, matrix.to_vec()))
}

fn check_decomposition(
    base: &BaseField,
    apply: &Operator,
    factors: &[Poly],
    decomposition: &Decomposition,
    rng: &mut Rng,
) {
    assert_eq!(decomposition.factors(), factors);
    let units: Vec<_> = (0..factors.len()).map(|i| row::unit(base, i)).collect();
    let basis = checked_orbits(base, |x| apply.apply(x), factors, &decomposition.vectors(&units));
    let coordinates: Vec<_> = factors.iter().map(|factor| rng.poly(base, factor.degree())).collect();
    let digits: Vec<_> = coordinates.iter().zip(factors).flat_map(|(c, factor)| c.digits(factor.degree())).collect();
    let x = base.combination(&base.pack(&digits, "the coordinates").unwrap(), &basis, basis.len());
    assert_eq!(decomposition.coordinates(&x), Some(row::sparse(coordinates.clone())));
    assert_eq!(decomposition.vectors(&[row::sparse(coordinates)]), [x]);
}

#[test]
fn both_ways_give_an_isomorphism() {
    let rng = &mut Rng::new(4);
    for base in bases() {
        for &n in [1, 2, 7, 8, 9, 31, 33, 70, 100].iter().cycle().take(rounds(9)) {
            let factors = some_chain(&base, n, rng);
            let matrix = conjugate(&base, &factors, rng);
            let apply = operator(&base, &matrix);
            check_decomposition(&base, &apply, &factors, &Decomposition::of_matrix(&base, &matrix), rng);
            let matrix_free =
                Decomposition::of_operator(&base, &apply, n, &Shape::attempts(Shape::first(&base, n), factors.len()))
                    .unwrap();
            check_decomposition(&base, &apply, &factors, &matrix_free.unwrap(), rng);
        }
    }
}

#[test]
fn late_terms_give_the_same_approximant() {
    let (rng, mut certified) = (&mut Rng::new(6), 0);
    for base in bases() {
        for _ in 0..rounds(20) {
            let (m, n, d) = (1 + rng.index(9), 1 + rng.index(33), 1 + rng.index(150));
            let (matrix, forms): (Vec<_>, Vec<_>) =
                ((0..d).map(|_| base.random(d, rng)).collect(), (0..d).map(|_| base.random(n, rng)).collect());
            let len = d.div_ceil(m) + d.div_ceil(n) + 4;
            let sequence = |_| {
                let (mut terms, mut x) = (base.zero(len * n), base.random(d, rng));
                for k in 0..len {
                    terms.place(k * n, &base.combination(&x, &forms, n));
                    x = base.combination(&x, &matrix, d);
                }
                terms
            };
            let sequences: Vec<_> = (0..m).map(sequence).collect();
            let mut at_once = Approximant::new(&base, &sequences, n, len);
            at_once.advance_to(len);

            let early = 1 + rng.index(len);
            let mut late = Approximant::new(&base, &sequences, n, early);
            late.advance_to(rng.index(early));
            let mut late = late.extended(&sequences, len);
            late.advance_to(len);
            assert_eq!(late.certified(d), at_once.certified(d));
            certified += usize::from(late.certified(d).is_some());
        }
    }
    assert!(certified >= 50, "{certified}");
}

#[test]
fn a_starved_attempt_is_right_or_silent() {
    let (rng, mut outcomes) = (&mut Rng::new(5), [0; 2]);
    for p in [2, 3].into_iter().cycle().take(rounds(1500)) {
        let (base, n) = (BaseField::prime(p).unwrap(), 1 + rng.index(20));
        let factors = some_chain(&base, n, rng);
        let apply = operator(&base, &conjugate(&base, &factors, rng));
        let shape = Shape { starts: 1 + rng.index(4), forms: 1 + rng.index(5), slack: rng.index(3) };
        let attempt = || Decomposition::of_operator(&base, &apply, n, &[shape]);
        let found = Options::new().threads(1 + rng.index(3)).run(attempt).unwrap();
        assert_eq!(found.is_some(), attempt().unwrap().is_some());
        outcomes[usize::from(found.is_some())] += 1;
        found.inspect(|found| check_decomposition(&base, &apply, &factors, found, rng));
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}
