//! Products of 256-bit polynomials over F_2, one in each 128-bit lane of a register of any width.

/// Defines `sum` and `lane_products` from `xor` and the intrinsics of one width.
macro_rules! lane_products {
    ($features:literal, $register:ty, $clmul:ident, [$lows:ident, $highs:ident], [$up:ident, $align:ident, $down:ident]) => {
        #[inline]
        #[target_feature(enable = $features)]
        fn sum<const N: usize>(mut a: [$register; N], b: [$register; N]) -> [$register; N] {
            for i in 0..N {
                a[i] = xor(a[i], b[i]);
            }
            a
        }

        /// In each lane, Karatsuba's three products of a word from `a` by a word from `b`.
        #[inline]
        #[target_feature(enable = $features)]
        fn word_products(a: $register, b: $register) -> [$register; 3] {
            let sums = xor($lows(a, b), $highs(a, b));
            [$clmul::<0>(a, b), $clmul::<0x01>(sums, sums), $clmul::<0x11>(a, b)]
        }

        /// In each lane, the product of two polynomials of two 128-bit digits.
        #[inline]
        #[target_feature(enable = $features)]
        fn lane_products(a: [$register; 2], b: [$register; 2]) -> [$register; 4] {
            let (low, high) = (word_products(a[0], b[0]), word_products(a[1], b[1]));
            let middle = sum(word_products(xor(a[0], a[1]), xor(b[0], b[1])), sum(low, high));
            let cross = |[l, m, h]: [$register; 3]| xor(m, xor(l, h));
            let (c0, c1, c2) = (cross(low), cross(middle), cross(high));
            [
                xor(low[0], $up::<8>(c0)),
                xor(xor(low[2], middle[0]), $align::<8>(c1, c0)),
                xor(xor(middle[2], high[0]), $align::<8>(c2, c1)),
                xor(high[2], $down::<8>(c2)),
            ]
        }
    };
}
pub(super) use lane_products;
