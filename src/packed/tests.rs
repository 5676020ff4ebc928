//! The moves of packed vectors, against their digits.

use crate::rng::Rng;
use crate::testing::{LENGTHS, bases, rounds};

#[test]
fn moves_agree_with_digits() {
    let rng = &mut Rng::new(1);
    for base in bases() {
        for _ in 0..rounds(60) {
            let (x, from, len, step) =
                (rng.some_vector(&base), rng.pick(&LENGTHS), rng.pick(&LENGTHS), 1 + rng.index(4));
            let (part, shifted, spread) = (x.slice(from, from + len), x.shifted(from), x.spread(step));
            assert!(part.len() <= len && (0..len).all(|i| part.get(i) == x.get(from + i)));
            assert!(shifted.slice(0, from).is_zero() && shifted.high(from) == x);
            let mut placed = base.zero(0);
            placed.place_strided(0, step, &x);
            assert!(
                placed == spread
                    && spread.strided(0, step) == x
                    && spread.len().saturating_sub(1) == x.len().saturating_sub(1) * step
            );
            let mut cut = x.clone();
            cut.truncate(len);
            assert_eq!(cut, x.slice(0, len));
        }
    }
}

#[test]
fn strides_pick_the_entries_that_gathering_does() {
    let rng = &mut crate::rng::Rng::new(9);
    for base in crate::testing::bases() {
        for step in [1, 2, 3, 4, 8, 16, 32, 64] {
            let (x, first) = (rng.some_vector(&base), rng.index(step + 2));
            let (mut rest, picked) = (x.clone(), x.gather((first..x.len()).step_by(step)));
            assert_eq!(rest.take_strided(first, step), picked);
            assert!(rest.strided(first, step).is_zero() && rest.len_below(x.len()) == rest.len());
            (0..picked.len()).for_each(|k| rest.set(first + k * step, &picked.get(k)));
            assert_eq!(rest, x);
        }
    }
}
