//! A survey as words, for storing. Users keep these, so a format must stay readable for ever.
//!
//! Format 1 is: 1, p, e, the bits of the columns, the number of primes left out, and the number of tables. Then each of
//! those primes: its degree, and its digits. Then each table: d, r, its number of rows, and their digits. A row has its
//! columns in order, each padded as [`Column::shape`] says. A run of digits starts a new word, and fills each from the low bits
//! on with as many as fit, at the bits of p - 1 each.

use std::sync::Arc;

use super::column::{Column, Columns};
use super::table::Table;
use super::{Origin, Survey};
use crate::error::{Error, ErrorKind, Result, ensure};
use crate::fq::BaseField;
use crate::packed::Vector;
use crate::poly::Poly;
use crate::{job, limits};

const FORMAT: u64 = 1;

/// The bits of a digit, and the digits in a word.
fn packing(base: &BaseField) -> (usize, usize) {
    let bits = (base.characteristic() - 1).ilog2() as usize + 1;
    (bits, u64::BITS as usize / bits)
}

fn write(base: &BaseField, vector: &Vector, len: usize, words: &mut Vec<u64>) {
    let ((bits, each), digits) = (packing(base), vector.digits(len));
    job::allocating(size_of::<u64>() * digits.len() / each);
    words.extend(
        digits.chunks(each).map(|digits| (0..).zip(digits).fold(0, |word, (k, digit)| word | digit << (k * bits))),
    );
}

fn damaged(cause: &str) -> Error {
    Error::new(ErrorKind::InvalidArgument, format!("the stored survey is damaged: {cause}"))
}

struct Reader<'a> {
    base: &'a BaseField,
    words: &'a [u64],
}

impl<'a> Reader<'a> {
    fn take(&mut self, count: u128) -> Result<&'a [u64]> {
        let taken = usize::try_from(count).ok().and_then(|count| self.words.split_off(..count));
        taken.ok_or_else(|| damaged("it ends too early"))
    }

    fn word(&mut self) -> Result<u64> {
        Ok(self.take(1)?[0])
    }

    /// A number from 1 to `limit`.
    fn size(&mut self, limit: usize) -> Result<usize> {
        usize::try_from(self.word()?)
            .ok()
            .filter(|size| (1..=limit).contains(size))
            .ok_or_else(|| damaged("a size is wrong"))
    }

    fn vector(&mut self, len: u128) -> Result<Vector> {
        let ((bits, each), count) = (packing(self.base), len * self.base.degree() as u128);
        let words = self.take(count.div_ceil(each as u128))?;
        job::reserve(size_of::<u64>() as u128 * count)?;
        let digits = words.iter().flat_map(|word| (0..each).map(move |k| word >> (k * bits) & u64::MAX >> (64 - bits)));
        self.base.pack(&digits.take(count as usize).collect::<Vec<_>>(), "the stored survey")
    }
}

impl Survey {
    /// All of it but its origin, as words that [`Self::restore`] reads in this and every later release.
    pub fn to_words(&self) -> Result<Vec<u64>> {
        let _entry = job::enter();
        let base = self.origin().base();
        let sizes = [self.left_out().len(), self.tables.len()].map(|size| size as u64);
        let mut words = vec![FORMAT, base.characteristic(), base.degree() as u64, self.columns.0, sizes[0], sizes[1]];
        let digits: usize = self.tables.iter().map(|(_, table)| table.rows * table.width() * base.degree()).sum();
        job::reserve(size_of::<u64>() * (digits / packing(base).1))?;
        for prime in self.left_out() {
            words.push(prime.raw().degree() as u64);
            write(base, prime.raw(), prime.raw().len(), &mut words);
        }
        for (_, table) in self.tables.iter() {
            words.extend([table.degree, table.rank, table.rows].map(|size| size as u64));
            write(base, &table.entries, table.rows * table.width(), &mut words);
        }
        Ok(words)
    }

    /// The survey with this origin that gave these words. Its sizes are checked, and its rows are taken on trust.
    pub fn restore(origin: &Origin, words: &[u64]) -> Result<Self> {
        let _entry = job::enter();
        let base = origin.base();
        let mut reader = Reader { base, words };
        let format = reader.word()?;
        ensure!(
            format == FORMAT,
            InvalidArgument,
            "the stored survey has format {format}, and this release reads format {FORMAT}"
        );
        let is_ours = reader.take(2)? == [base.characteristic(), base.degree() as u64];
        ensure!(is_ours, ParentMismatch, "the stored survey is over another base field");
        let columns = Columns(reader.word()?);
        let is_known = columns.0 >> Column::ALL.len() == 0 && columns.keyed_by(origin.key()) == columns;
        ensure!(is_known, ParentMismatch, "the stored survey does not have the columns of one with this origin");

        let (primes, count, mut left_out, mut tables) = (reader.word()?, reader.word()?, Vec::new(), Vec::new());
        for _ in 0..primes {
            let degree = reader.size(limits::FIELD_DEGREE)?;
            left_out.push(Poly(reader.vector(degree as u128 + 1)?));
        }
        for _ in 0..count {
            let (degree, rank) = (reader.size(limits::FIELD_DEGREE)?, reader.size(limits::ORE_DEGREE)?);
            let fits = match origin {
                Origin::Reductions(phi) => phi.rank() == rank,
                Origin::Field(field) => field.degree() == degree,
            };
            ensure!(fits, ParentMismatch, "the stored survey is of another rank, or over another field");
            let mut table = Table::new(base, columns, degree, rank, 0);
            table.rows = reader.size(u32::MAX as usize)?;
            table.entries = reader.vector(table.rows as u128 * table.width() as u128)?;
            tables.push(Arc::new(table));
        }
        if !reader.words.is_empty() {
            return Err(damaged("words are left over"));
        }
        Ok(Self::new(origin, columns, tables.into_iter(), left_out))
    }
}
