//! Each way to reduce and to apply the Frobenius, against division and powers.

use super::{Residue, Ring};
use crate::rng::Rng;
use crate::testing::{bases, bases_on_every_isa};

#[test]
fn every_reduction_agrees_with_division() {
    let rng = &mut Rng::new(6);
    for base in bases() {
        let long: &[usize] = if base.is_binary() { &[1000, 4095, 4096, 4097] } else { &[] };
        for d in [1, 2, 9, 23, 24, 64, 65, 128, 130, 199, 200, 512, 513].into_iter().chain(long.iter().copied()) {
            let sparse = base.add(&base.monomial(d / 2), &base.one()).slice(0, d);
            for tail in [rng.poly(&base, d), base.random_poly(d / 4, rng), sparse] {
                let ring = Ring::new(&base, &base.add(&base.monomial(d), &tail));
                for len in [d, d + 1, d + 4, d + 5, d + d / 8, d + d / 2 + 1, 2 * d - 1, 2 * d, 2 * d + 1, 3 * d + 7] {
                    let x = rng.poly(&base, len);
                    assert_eq!(ring.reduce(x.clone()).lift(), base.rem(x, ring.modulus()), "{base:?} {d} {len}");
                }
            }
        }
    }
}

#[test]
fn the_multiplication_matrix_holds_the_products() {
    let rng = &mut Rng::new(11);
    for base in bases_on_every_isa() {
        for d in [1, 2, 15, 16, 17, 31, 32, 33, 64, 65] {
            let (ring, x) = (Ring::new(&base, rng.monic(&base, d).raw()), rng.poly(&base, d));
            let expected: Vec<_> = (0..d).map(|j| base.rem(x.shifted(j), ring.modulus()).0).collect();
            assert_eq!(ring.multiplication_matrix(&ring.reduce(x)), expected, "{base:?} {d}");
        }
    }
}

#[test]
fn frobenius_is_the_power_by_every_route() {
    let rng = &mut Rng::new(7);
    for base in bases() {
        for d in [1, 2, 7, 33, 70] {
            let ring = Ring::new(&base, rng.monic(&base, d).raw());
            let plain_power = |x: &Residue| {
                let bits = (0..64).rev().map(|bit| base.characteristic() >> bit & 1 == 1);
                bits.fold(ring.one(), |y, bit| ring.mul(&ring.mul(&y, &y), &if bit { x.clone() } else { ring.one() }))
            };
            let x = ring.reduce(rng.poly(&base, d));
            let expected = (0..base.degree()).fold(x.clone(), |x, _| plain_power(&x));
            assert_eq!(ring.frobenius(&x), expected);
            ring.expect_frobenius(usize::MAX);
            assert_eq!(ring.frobenius(&x), expected);
            let k = rng.index(d);
            for uses in [1, 1000] {
                assert_eq!(ring.twist(k, uses).apply(&x), (0..k).fold(x.clone(), |x, _| ring.frobenius(&x)));
            }
        }
    }
}

#[test]
fn every_stride_gives_the_geometric_sequence() {
    use super::geometric::Stride;
    let rng = &mut Rng::new(22);
    for base in crate::testing::bases() {
        for (d, count) in [(1, 40), (9, 8), (70, 33), (130, 75)] {
            let ring = Ring::new(&base, rng.monic(&base, d).raw());
            let (first, ratio) = (ring.random(rng), ring.random(rng));
            let plain: Vec<_> =
                std::iter::successors(Some(first.clone()), |x| Some(ring.mul(x, &ratio))).take(count).collect();
            let shift = ring.reduce(base.monomial(rng.index(d)));
            assert_eq!(
                ring.geometric_by(Stride::Shift, first.clone(), &shift, count),
                ring.geometric_by(Stride::Single, first.clone(), &shift, count)
            );
            for stride in [Stride::Single, Stride::Matrix].into_iter().chain(base.is_binary().then_some(Stride::Sliced))
            {
                assert_eq!(ring.geometric_by(stride, first.clone(), &ratio, count), plain, "{stride:?}");
            }
        }
    }
}

#[test]
fn sliced_characteristic_polynomials_are_hessenbergs() {
    let (rng, base) = (&mut Rng::new(23), crate::BaseField::prime(2).unwrap());
    for (round, d) in [1, 2, 3, 70, 2, 500, 250].into_iter().cycle().take(crate::testing::rounds(24)).enumerate() {
        let (field, n, density) = (rng.field(&base, d), rng.pick(&[1, 7, 8, 9, 17, 35]), [1, 4, 20][round % 3]);
        let ring = field.ring();
        let m = crate::linalg::Mat::from_fn(
            n,
            n,
            |_, _| if rng.below(density) == 0 { ring.random(rng) } else { ring.zero() },
        );
        assert_eq!(super::sliced_charpoly::sliced_charpoly(ring, &m), super::charpoly::by_hessenberg(ring, m));
    }
}
