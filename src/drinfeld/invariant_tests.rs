//! Motives, characteristic polynomials and rational torsion, against the definitions.

use super::frobenius::Route;
use super::motive::Motive;
use super::tests::some_module;
use crate::rng::Rng;
use crate::testing::{bases, rounds};
use crate::*;

fn for_each_module(seed: u64, count: usize, mut check: impl FnMut(&DrinfeldModule, &mut Rng)) {
    let rng = &mut Rng::new(seed);
    for base in bases() {
        let count = if base.order().is_some_and(|q| q < 10) { 3 * count } else { count };
        for &d in [1, 2, 6, 4, 9, 3, 12].iter().cycle().take(rounds(count)) {
            let (field, rank) = (rng.field(&base, d), rng.pick(&[1, 2, 2, 3, 4, 5]));
            check(&some_module(&field, rank, rng), rng);
        }
    }
}

fn product(base: &BaseField, factors: &[Polynomial]) -> Polynomial {
    factors.iter().fold(Polynomial::one(base), |product, a| product * a)
}

/// The sum of the phi_(a_i) u^i.
fn substituted(phi: &DrinfeldModule, coefficients: &[Polynomial], u: &OrePolynomial) -> OrePolynomial {
    coefficients.iter().rev().fold(OrePolynomial::zero(phi.field()), |sum, a| sum * u + phi.image(a).unwrap())
}

/// The paper's criterion: phi_a divides tau^h (tau^d - 1).
fn plain_is_rational(phi: &DrinfeldModule, a: &Polynomial) -> bool {
    let (f, tau) = (phi.image(a).unwrap(), OrePolynomial::tau(phi.field()));
    let power = |k: usize| tau.pow((k + f.valuation().unwrap()) as u64).unwrap();
    (power(phi.field().degree()) - power(0)).right_rem(&f).unwrap().is_zero()
}

#[test]
fn motive_coordinates_give_the_polynomial_back() {
    for_each_module(1, 5, |phi, rng| {
        let (field, tau, k) = (phi.field(), OrePolynomial::tau(phi.field()), rng.index(12));
        let (f, mut sum) = (rng.ore(field, 2 * k), OrePolynomial::zero(field));
        for (j, polynomial) in phi.motive_coordinates(&f).unwrap().iter().enumerate() {
            let term =
                |c: &Element| OrePolynomial::new(field, std::slice::from_ref(c)).unwrap() * tau.pow(j as u64).unwrap();
            sum = sum + polynomial.iter().rev().fold(OrePolynomial::zero(field), |sum, c| sum * phi.phi_t() + term(c));
        }
        assert_eq!(sum, f);
        let (motive, plain) = (Motive::new(phi).unwrap(), |k| phi.coordinates(&tau.pow(k as u64).unwrap()).unwrap());
        assert_eq!(motive.tau_power(5 * k).unwrap(), plain(5 * k));
        assert_eq!(motive.squared(plain(k), k).unwrap(), plain(2 * k));
        let rows = Morphism::new(phi, phi.phi_t()).unwrap().motive_matrix().unwrap();
        let entry = |i, j| if i == j { vec![field.zero(), field.one()] } else { Vec::new() };
        assert!(
            rows.iter().enumerate().all(|(i, row)| *row == (0..phi.rank()).map(|j| entry(i, j)).collect::<Vec<_>>())
        );
    });
}

#[test]
fn every_route_finds_the_frobenius_polynomial() {
    for_each_module(2, 7, |phi, rng| {
        let (base, d, chi) = (phi.field().base(), phi.field().degree(), phi.frobenius_charpoly().unwrap());
        assert!(chi.len() == phi.rank() + 1 && chi[phi.rank()] == Polynomial::one(base));
        assert!(substituted(phi, &chi, phi.frobenius_endomorphism().unwrap().ore_polynomial()).is_zero());
        for route in [Route::Recurrence, Route::Motive, Route::GiantSteps(1 + rng.index(d)), Route::ReducedNorm] {
            assert_eq!(base.polynomials(route.charpoly(phi).unwrap()), chi, "{route:?}");
        }
        let order = product(base, phi.points().unwrap().invariant_factors());
        assert_eq!(chi.iter().fold(Polynomial::zero(base), |sum, a| sum + a).monic(), order);
        assert_eq!(phi.euler_characteristic().unwrap(), order);
    });
}

#[test]
fn the_frobenius_polynomial_of_larger_modules_counts_their_points() {
    let rng = &mut Rng::new(3);
    for (p, e, d, r) in
        [(2, 1, 521, 2), (2, 1, 300, 7), (3, 1, 401, 2), (251, 1, 100, 3), (2, 2, 90, 3), (3, 1, 3, 200)]
    {
        let base = BaseField::with_degree(p, e).unwrap();
        let phi = DrinfeldModule::new(&rng.ore(&Field::with_degree(&base, d).unwrap(), r)).unwrap();
        let at_one = phi.frobenius_charpoly().unwrap().iter().fold(Polynomial::zero(&base), |sum, a| sum + a);
        assert_eq!(at_one.monic(), product(&base, phi.points().unwrap().invariant_factors()));
        assert_eq!(phi.max_rational_torsion_by_motive().unwrap(), phi.max_rational_torsion().unwrap());
    }
}

#[test]
fn rational_torsion_follows_the_definitions() {
    for_each_module(4, 7, |phi, rng| {
        let (base, r, prime) = (phi.field().base(), phi.rank(), phi.characteristic().unwrap());
        let (g, factors) = (phi.max_rational_torsion().unwrap(), phi.points().unwrap().invariant_factors().to_vec());
        assert_eq!(g, phi.max_rational_torsion_by_motive().unwrap());
        assert_eq!(g, if factors.len() == r { factors[0].clone() } else { Polynomial::one(base) });
        let height = phi.image(&prime).unwrap().valuation().unwrap() / prime.degree().unwrap();
        let chi = phi.frobenius_charpoly().unwrap();
        assert_eq!(chi.iter().position(|a| !a.div_rem(&prime).unwrap().1.is_zero()), Some(height));
        let answers = (phi.height().unwrap(), phi.is_ordinary().unwrap(), phi.is_supersingular().unwrap());
        assert_eq!(answers, (height, height == 1, height == r));
        let exponent = phi.characteristic_torsion_exponent().unwrap();
        assert_eq!(exponent.is_none(), height == r);
        let largest = &g * prime.pow(exponent.unwrap_or(2) as u64).unwrap();
        assert!(plain_is_rational(phi, &largest) && plain_is_rational(phi, &(&largest * &prime)) == (height == r));
        for a in [&largest * &prime, &g * rng.monic(base, 1), rng.monic(base, 2), factors[0].clone(), largest] {
            assert_eq!(phi.is_torsion_rational(&a).unwrap(), plain_is_rational(phi, &a));
        }
        assert!(!phi.is_torsion_rational(&Polynomial::zero(base)).unwrap());
    });
}

#[test]
fn the_torsion_becomes_rational_exactly_at_its_field_degree() {
    let mut checked = 0;
    for_each_module(5, 7, |phi, rng| {
        let (field, base, degree) = (phi.field(), phi.field().base(), 1 + rng.index(3));
        if base.order().is_none_or(|q| q > 9) {
            return;
        }
        let a = if rng.below(4) == 0 {
            Polynomial::variable(base).pow(degree as u64).unwrap()
        } else {
            rng.monic(base, degree)
        };
        let (s, f) = (phi.torsion_field_degree(&a).unwrap(), phi.image(&a).unwrap().separable_part());
        let Some(s) = usize::try_from(s).ok().filter(|s| s * field.degree() <= 200) else {
            return;
        };
        let one = OrePolynomial::one(field).right_rem(&f).unwrap();
        assert_eq!((1..=s).find(|k| f.tau_power_mod(k * field.degree()).unwrap() == one), Some(s));
        let larger = phi.base_change(&field.extension(s).unwrap()).unwrap();
        let factors = Morphism::new(phi, &phi.image(&a).unwrap()).unwrap().geometric_kernel_factors().unwrap();
        assert_eq!(larger.torsion(&a).unwrap().invariant_factors(), factors);
        assert_eq!(product(base, &factors).degree(), f.degree());
        checked += 1;
    });
    assert!(checked > 50);
}

#[test]
fn large_field_degrees_are_found_or_refused() {
    // Over F_q the Frobenius of phi_T = tau acts on phi[a] as T, so the degree is the order of T modulo a.
    let degree = |a: &str| {
        let base = BaseField::prime(2).unwrap();
        let phi = DrinfeldModule::new(&OrePolynomial::tau(&Field::with_degree(&base, 1).unwrap())).unwrap();
        phi.torsion_field_degree(&Polynomial::parse(&base, a).unwrap())
    };
    let mersenne = |n: usize| (BigUint::from(1u8) << n) - 1u8;
    assert_eq!(degree("T^127 + T + 1").unwrap(), mersenne(127));
    assert_eq!(degree("(T^97 + T^6 + 1)^3 * T").unwrap(), mersenne(97) * 4u8);
    assert_eq!(degree("T^103 + T^9 + 1").unwrap(), mersenne(103));
    assert_eq!(degree("T^1123 + 1").unwrap(), 1123u32.into());
    assert_eq!(degree("T^1279 + T^216 + 1").unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(degree("0").unwrap_err().kind(), ErrorKind::InvalidArgument);
}

#[test]
fn extensions_exist_and_embed() {
    let rng = &mut Rng::new(6);
    for base in bases() {
        let small = base.order().is_some_and(|q| q < 6);
        for (d, s) in (1..=6).flat_map(|d| [1, 2, 3, 5, 7, 12].map(|s| (d, s))).filter(|(d, s)| small || d * s < 7) {
            let field = rng.field(&base, d);
            let (embedding, x, y) = (field.extension(s).unwrap(), rng.element(&field), rng.element(&field));
            let image = |x: &Element| embedding.apply(x).unwrap();
            assert!(
                embedding.codomain().degree() == d * s && crate::factor::is_irreducible(embedding.codomain().ring())
            );
            assert_eq!(image(&(&x * &y + &x)), image(&x) * image(&y) + image(&x));
            assert_eq!(Embedding::new(&field, &image(&field.generator())).unwrap(), embedding);
            let wrong = embedding.codomain().generator();
            assert!(s == 1 || Embedding::new(&field, &wrong).unwrap_err().kind() == ErrorKind::BadEmbedding);
            assert_eq!(embedding.preimage(&image(&x)), Ok(x));
            assert!(s == 1 || embedding.preimage(&wrong).unwrap_err().kind() == ErrorKind::InvalidArgument);
            assert_eq!(field.extension(0).unwrap_err().kind(), ErrorKind::InvalidArgument);
        }
    }
}

#[test]
fn norms_and_characteristic_polynomials_of_endomorphisms() {
    for_each_module(7, 6, |phi, rng| {
        let (base, frobenius, degree) = (phi.field().base(), phi.frobenius_endomorphism().unwrap(), rng.index(3));
        let parts = [rng.monic(base, degree), rng.pick(&[Polynomial::zero(base), -Polynomial::one(base)])];
        let u = substituted(phi, &parts, frobenius.ore_polynomial());
        let morphism = Morphism::new(phi, &u).unwrap();
        let (chi, norm) = (morphism.charpoly().unwrap(), morphism.norm().unwrap());
        assert!(chi.len() == phi.rank() + 1 && substituted(phi, &chi, &u).is_zero());
        assert!(norm == chi[0].monic() && norm.degree() == u.degree());
        assert!(u.is_zero() || *norm.raw() == phi.norm_by_cokernel(&u).unwrap());
        assert_eq!(frobenius.norm().unwrap(), frobenius.charpoly().unwrap()[0].monic());
    });
}

#[test]
fn geometric_kernels_of_isogenies_with_rational_kernels() {
    for_each_module(8, 7, |phi, rng| {
        let (field, points, prime) = (phi.field(), phi.points().unwrap(), phi.characteristic().unwrap());
        let point = |_| phi.act(&rng.monic(field.base(), 2), &rng.element(field)).unwrap();
        let kernel = points.submodule(&(0..2).map(point).collect::<Vec<_>>()).unwrap();
        let separable = kernel.isogeny().unwrap();
        let power = OrePolynomial::tau(field).pow(prime.degree().unwrap() as u64).unwrap();
        let constant = OrePolynomial::new(field, &[rng.unit(field)]).unwrap();
        let inseparable = Morphism::new(phi, &(constant * power * separable.ore_polynomial())).unwrap();
        let order = product(field.base(), kernel.invariant_factors());
        assert_eq!(separable.geometric_kernel_factors().unwrap(), kernel.invariant_factors());
        assert_eq!(inseparable.geometric_kernel_factors().unwrap(), kernel.invariant_factors());
        assert_eq!((inseparable.norm().unwrap(), separable.norm().unwrap()), (&order * prime, order));
        assert_eq!(inseparable.charpoly().is_ok(), inseparable.codomain() == phi);
        let zero = Morphism::new(phi, &OrePolynomial::zero(field)).unwrap();
        assert_eq!(zero.geometric_kernel_factors().unwrap_err().kind(), ErrorKind::InvalidArgument);
    });
}

/// Users store elements of extensions.
#[test]
fn extensions_never_change() {
    let cases: [(_, _, _, &[u64], &[u64]); 3] = [
        (2, 3, 4, &[1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1], &[0, 1, 0, 0, 1]),
        (3, 2, 5, &[2, 1, 1, 1, 2, 2, 2, 0, 1, 0, 1], &[0, 2, 0, 2, 0, 1]),
        (65537, 2, 2, &[30390, 64681, 30615, 34789, 1], &[39036, 50163, 1]),
    ];
    for (p, d, s, modulus, image) in cases {
        let field = Field::with_degree(&BaseField::prime(p).unwrap(), d).unwrap();
        let embedding = field.extension(s).unwrap();
        assert_eq!(embedding.codomain().modulus(), modulus);
        assert_eq!(embedding.apply(&field.generator()).unwrap(), embedding.codomain().element(image).unwrap());
    }
}
