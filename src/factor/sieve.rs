//! The primes of one degree d, in order, by a sieve.
//!
//! The *index* of a monic polynomial has its lower coefficients' digits as its own, in base p. A block is the q^k
//! polynomials that differ only below T^k. For a small prime of degree j, each choice of the coefficients from T^j on has one
//! multiple. Its lower coefficients are an affine function of that choice, so the next one takes a single sum.
//!
//! Source: GathenGerhard2013, chapter 14.

use std::ops::Range;

use super::cost::{self, SIEVE_DIGIT_WORK};
use super::is_probed_irreducible;
use crate::error::{Error, ErrorKind, Result, ensure};
use crate::fq::BaseField;
use crate::job;
use crate::poly::Poly;
use crate::ring::Ring;

struct SmallPrime {
    prime: Poly,
    /// For each place where a carry can stop, what the lower digits of the multiple gain.
    steps: Vec<u32>,
}

pub struct Sieve {
    base: BaseField,
    degree: usize,
    /// q^d.
    candidates: u64,
    /// k, and q^k.
    block_degree: usize,
    block: u64,
    /// All primes up to this degree are sieved out.
    depth: usize,
    small: Vec<SmallPrime>,
}

/// q^d, if the monic polynomials of a positive degree d are few enough to be numbered.
fn candidates(base: &BaseField, d: usize) -> Result<u64> {
    ensure!(d > 0, InvalidArgument, "the degree of the primes is 0");
    base.count(d).ok_or_else(|| {
        let message =
            format!("the primes of degree {d} are too many to list, as q^d is 2^63 or more: draw random ones");
        Error::new(ErrorKind::LimitExceeded, message)
    })
}

impl Sieve {
    pub fn new(base: &BaseField, degree: usize) -> Result<Self> {
        let (block_degree, depth) = cost::sieve_shape(base, degree);
        Self::with_shape(base, degree, block_degree, depth)
    }

    /// `depth` is at most k and d / 2.
    pub(super) fn with_shape(base: &BaseField, degree: usize, block_degree: usize, depth: usize) -> Result<Self> {
        let (candidates, e, mut small) = (candidates(base, degree)?, base.degree(), Vec::new());
        for j in 1..=depth {
            let sieve = Self::new(base, j)?;
            for prime in sieve.primes(0..sieve.candidates) {
                // A carry adds 1 to its last digit and to all below it.
                let (mut sum, mut steps) = (base.zero_poly(j), Vec::new());
                for place in j * e..block_degree * e {
                    let mut unit = base.zero_poly(block_degree);
                    unit.set_digit(place % e, place / e, 1);
                    base.sub_assign(&mut sum, &base.rem(unit, &prime));
                    steps.extend(sum.digits(j).into_iter().map(|digit| digit as u32));
                }
                small.push(SmallPrime { prime, steps });
            }
        }
        let block = base.count(block_degree).expect("it is at most q^d");
        Ok(Self { base: base.clone(), degree, candidates, block_degree, block, depth, small })
    }

    pub fn candidates(&self) -> u64 {
        self.candidates
    }

    /// The candidates that are sieved together. A range is quickest if it ends at multiples of this.
    pub fn block(&self) -> u64 {
        self.block.max(cost::UNSIEVED_BLOCK)
    }

    fn candidate(&self, index: u64) -> Poly {
        let mut f = Poly(self.base.numbered(index, self.degree + 1));
        f.set_digit(0, self.degree, 1);
        f
    }

    /// The primes with these indices.
    pub fn primes(&self, indices: Range<u64>) -> Vec<Poly> {
        let (mut primes, mut composite) = (Vec::new(), Vec::new());
        let is_prime = |f: &Poly| 2 * self.depth + 1 >= self.degree || is_probed_irreducible(&Ring::new(&self.base, f));
        for first in (indices.start / self.block * self.block..indices.end).step_by(self.block as usize) {
            job::allocating(self.block as usize);
            composite.clear();
            composite.resize(self.block as usize, false);
            let top = self.candidate(first);
            self.small.iter().for_each(|small| self.strike(small, &top, &mut composite));
            let left = (indices.start.max(first)..indices.end.min(first + self.block))
                .filter(|index| !composite[(index - first) as usize]);
            primes.extend(left.map(|index| self.candidate(index)).filter(is_prime));
        }
        primes
    }

    /// Marks the multiples of a small prime in the block that starts with `top`.
    fn strike(&self, small: &SmallPrime, top: &Poly, composite: &mut [bool]) {
        let (base, j) = (&self.base, small.prime.degree());
        let (p, width) = (base.characteristic() as u32, j * base.degree());
        let lower = base.neg(&base.rem(top.clone(), &small.prime)).digits(j);
        let mut lower: Vec<u32> = lower.into_iter().map(|digit| digit as u32).collect();
        let index = |digits: &[u32]| digits.iter().rev().fold(0, |index, digit| index * p + digit) as usize;
        let runs = composite.chunks_exact_mut(p.pow(width as u32) as usize);
        job::work(SIEVE_DIGIT_WORK * runs.len() * width);
        if p == 2 {
            let (mut at, steps): (_, Vec<_>) = (index(&lower), small.steps.chunks(width).map(index).collect());
            for (count, run) in runs.enumerate() {
                run[at] = true;
                at ^= steps.get(count.trailing_ones() as usize).copied().unwrap_or(0);
            }
            return;
        }
        let mut counter = vec![0; (self.block_degree - j) * base.degree()];
        for run in runs {
            run[index(&lower)] = true;
            let Some(place) = counter.iter().position(|&digit| digit + 1 < p) else { break };
            counter[..place].iter_mut().for_each(|digit| *digit = 0);
            counter[place] += 1;
            for (digit, step) in lower.iter_mut().zip(&small.steps[place * width..]) {
                *digit = (*digit + step).min((*digit + step).wrapping_sub(p));
            }
        }
    }
}
