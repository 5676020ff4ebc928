//! The default moduli, and the proof of irreducibility.

use super::is_irreducible;
use crate::poly::Poly;
use crate::ring::Ring;
use crate::rng::Rng;
use crate::{BaseField, Field, Options};

/// Users store elements of these fields, so their moduli must never change.
#[test]
fn default_moduli_are_frozen() {
    for (p, e, d, expected) in [
        (2, 1, 8, "T^8 + T^5 + T^3 + T + 1"),
        (
            2,
            1,
            1000,
            "T^1000 + T^29 + T^27 + T^26 + T^25 + T^22 + T^20 + T^18 + T^10 + T^8 + T^6 + T^5 + T^3 + T^2 + 1",
        ),
        (3, 1, 16, "T^16 + T^14 + 2*T^11 + 2*T^10 + 2*T^8 + 2*T^5 + 2*T^4 + T^3 + 2*T^2 + T + 1"),
        (2, 2, 40, "T^40 + T^11 + T^10 + T^9 + T^7 + T^6 + w*T^5 + T^2 + w*T + w"),
        (65537, 1, 100, "T^100 + 28306*T^4 + 13448*T^3 + 2482*T^2 + 57774*T + 15115"),
    ] {
        let field = Field::with_degree(&BaseField::with_degree(p, e).unwrap(), d).unwrap();
        assert_eq!(field.relative_modulus().to_string(), expected);
    }
}

#[test]
fn irreducible_polynomials_are_as_many_as_gauss_counted() {
    for (p, e, d, expected) in
        [(2, 1, 1, 2), (2, 1, 8, 30), (2, 1, 12, 335), (3, 1, 6, 116), (2, 2, 4, 60), (5, 1, 3, 40), (3, 2, 2, 36)]
    {
        let base = BaseField::with_degree(p, e).unwrap();
        let tail = |value: u64| {
            base.pack(&(0..(e * d) as u32).map(|i| value / p.pow(i) % p).collect::<Vec<_>>(), "a tail").unwrap()
        };
        let irreducible =
            |value: &u64| is_irreducible(&Ring::new(&base, &base.add(&base.monomial(d), &Poly(tail(*value)))));
        assert_eq!((0..p.pow((e * d) as u32)).filter(irreducible).count(), expected);
    }
}

#[test]
fn products_of_large_factors_are_reducible() {
    for (p, degrees) in [(2, [256, 256]), (2, [200, 400]), (3, [81, 162]), (65537, [32, 32])] {
        let base = BaseField::prime(p).unwrap();
        let [a, b] = degrees.map(|d| Rng::new(p + d as u64).field(&base, d).relative_modulus());
        for modulus in [&a * &b, &a * Field::with_degree(&base, degrees[1]).unwrap().relative_modulus()] {
            assert_eq!(Field::tower(&modulus).unwrap_err().to_string(), "the modulus is reducible");
            assert!(Options::new().check_irreducibility(false).run(|| Field::tower(&modulus)).is_ok());
        }
    }
}

#[test]
fn the_sieve_finds_the_irreducible_polynomials_in_order() {
    use super::{Sieve, prime_key};
    for (p, e, d) in [(2, 1, 1), (2, 1, 9), (3, 1, 6), (2, 2, 4), (3, 2, 3), (5, 1, 4), (31, 1, 2), (67, 1, 1)] {
        let base = crate::BaseField::with_degree(p, e).unwrap();
        let monic = |index| base.add(&crate::poly::Poly(base.numbered(index, d)), &base.monomial(d));
        let plain: Vec<_> =
            base.numbers(d).map(monic).filter(|f| is_irreducible(&crate::ring::Ring::new(&base, f))).collect();
        assert_eq!(base.count_primes(d).unwrap(), plain.len().into());
        assert!(plain.is_sorted_by_key(prime_key));
        for (k, depth) in (0..=d).flat_map(|k| [(k, k.min(d / 2)), (k, k.min(d / 2) / 2)]) {
            let (sieve, middle) = (Sieve::with_shape(&base, d, k, depth).unwrap(), base.count(d).unwrap() / 3);
            assert_eq!([sieve.primes(0..middle), sieve.primes(middle..sieve.candidates())].concat(), plain);
        }

        let (mut primes, mut resumed) = (base.primes(d).unwrap(), base.primes(d).unwrap());
        let first = primes.next().unwrap();
        resumed.seek(primes.position());
        assert!([first].into_iter().chain(resumed).eq(base.polynomials(plain.clone())));
        assert!(plain.contains(base.random_prime(d, 5).unwrap().raw()));
    }
    let huge = crate::BaseField::prime((1 << 61) - 1).unwrap();
    assert_eq!(huge.primes(1).unwrap().nth(300).unwrap().digits(), [300, 1]);
    assert!(huge.primes(2).is_err() && huge.random_prime(5, 0).unwrap().is_irreducible().unwrap());
}

#[test]
fn powers_and_cofactors_satisfy_their_definitions() {
    let rng = &mut crate::rng::Rng::new(7);
    for base in crate::testing::bases() {
        for (m, n) in [(0, 0), (4, 0), (0, 3), (1, 1), (9, 6), (5, 12)] {
            let (a, b) = (base.polynomial(rng.poly(&base, m)), base.polynomial(rng.poly(&base, n)));
            let (gcd, s, t) = a.extended_gcd(&b).unwrap();
            assert!(gcd == a.gcd(&b).unwrap() && gcd == &s * &a + &t * &b);
            let exponent = rng.below(20);
            assert_eq!(
                a.pow_mod(&exponent.into(), &b).ok(),
                a.pow(exponent).unwrap().div_rem(&b).ok().map(|parts| parts.1)
            );
            assert_eq!(a.is_irreducible().unwrap(), a.factor().is_ok_and(|primes| primes == [(a.monic(), 1)]));
        }
    }
}
