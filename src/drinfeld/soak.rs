//! Many small modules on every engine and every instruction set. `make soak` multiplies their number.

use std::collections::HashSet;

use super::tests::{check_kernel, checked_basis, small_point, some_module, with};
use crate::rng::Rng;
use crate::testing::{base_on, isas, rounds};
use crate::*;

/// The factors of phi(K), then for each engine the generators of phi(K) and of the kernel of u, as digits.
fn answers(phi: &DrinfeldModule, u: &OrePolynomial, by_definition: bool) -> Vec<Vec<u64>> {
    let u = Morphism::new(phi, u).unwrap();
    let all = [Engine::Dense, Engine::MatrixFree, Engine::Resolvent].map(|engine| {
        let (points, kernel) = (with(engine, || phi.points()), with(engine, || u.kernel()));
        if by_definition {
            assert_eq!(checked_basis(&points).len(), phi.field().degree(), "{phi:?}");
            check_kernel(&kernel, u.ore_polynomial());
        }
        [points, kernel]
    });
    let dense = &all[0];
    for other in &all[1..] {
        assert_eq!(dense[0].invariant_factors(), other[0].invariant_factors(), "{phi:?}");
        assert_eq!(dense[1].generators(), other[1].generators(), "{phi:?}");
    }
    let generators = all.iter().flatten().flat_map(|part| part.generators().unwrap());
    dense[0].invariant_factors().iter().map(Polynomial::digits).chain(generators.map(Element::digits)).collect()
}

#[test]
fn random_modules_agree_on_every_engine_and_instruction_set() {
    const ORDERS: [(u64, usize); 12] =
        [(2, 1), (2, 1), (2, 1), (2, 1), (3, 1), (3, 1), (3, 1), (2, 2), (5, 1), (3, 2), (67, 1), (u64::MAX - 58, 1)];
    const MODULES_PER_FIELD: usize = 10;
    let (rng, mut non_cyclic, mut total) = (&mut Rng::new(1), 0, 0);
    for _ in 0..rounds(20) {
        let (p, e) = rng.pick(&ORDERS);
        let d = if p < 5 && rng.below(20) == 0 { rng.pick(&[63, 64, 65, 96, 192]) } else { 1 + rng.index(24) };
        let field = rng.field(&BaseField::with_degree(p, e).unwrap(), d);
        let on = |isa| Field::tower(&base_on(isa, p, e).polynomial(field.ring().modulus().clone())).unwrap();
        let twins: Vec<_> = isas(p).map(on).collect();
        for _ in 0..MODULES_PER_FIELD {
            let phi = some_module(&field, rng.pick(&[1, 2, 2, 2, 3, 4, 6, 10]), rng);
            let points = phi.points().unwrap();
            let u = points.submodule(&[small_point(&points, rng)]).unwrap().isogeny().unwrap();
            let expected = answers(&phi, u.ore_polynomial(), true);
            for twin in &twins {
                let moved = |f: &OrePolynomial| OrePolynomial::from_raw(twin, f.raw().to_vec());
                let phi = DrinfeldModule::new(&moved(phi.phi_t())).unwrap();
                assert_eq!(answers(&phi, &moved(u.ore_polynomial()), false), expected, "{phi:?}");
            }
            (total, non_cyclic) = (total + 1, non_cyclic + usize::from(points.invariant_factors().len() > 1));
        }
    }
    println!("{total} modules, {non_cyclic} of them not cyclic");
    assert!(5 * non_cyclic > total);
}

/// Every tuple of `len` digits.
fn tuples(p: u64, len: usize) -> impl Iterator<Item = Vec<u64>> {
    (0..p.pow(len as u32)).map(move |value| (0..len as u32).map(|i| value / p.pow(i) % p).collect())
}

#[test]
fn all_modules_of_rank_two_over_the_smallest_fields() {
    for (p, e, d) in [(2, 1, 2), (2, 2, 1), (2, 1, 3), (2, 3, 1), (3, 1, 2), (3, 2, 1)] {
        let field = Field::with_degree(&BaseField::with_degree(p, e).unwrap(), d).unwrap();
        let all = tuples(p, 3 * e * d).map(|digits| OrePolynomial::from_digits(&field, &digits).unwrap());
        for phi_t in all.filter(|phi_t| phi_t.degree() == Some(2)) {
            let phi = DrinfeldModule::new(&phi_t).unwrap();
            answers(&phi, &phi_t, true);
            // With no linear algebra: the combinations of the generators are all the points.
            let (points, mut reached) = (phi.points().unwrap(), HashSet::from([field.zero()]));
            for (factor, x) in points.invariant_factors().iter().zip(points.generators().unwrap()) {
                let multiple = |a: Vec<u64>| phi.act(&Polynomial::from_digits(field.base(), &a).unwrap(), x).unwrap();
                let multiples: Vec<_> = tuples(p, e * factor.degree().unwrap()).map(multiple).collect();
                reached = reached.iter().flat_map(|y| multiples.iter().map(move |m| y + m)).collect();
            }
            assert_eq!(reached.len() as u64, p.pow((e * d) as u32));
        }
    }
}
