//! Iteration over K, and over its subspaces.

use std::ops::Range;

use super::{Element, Field};
use crate::job;
use crate::packed::Vector;

/// The elements of a field or of a submodule, each once, from 0 on. Past the first 2^63 it ends.
///
/// Element i has the digits of i in base p: as its own in a field, and on the basis in a submodule. So `skip` and `nth`
/// take no time.
#[derive(Clone, Debug)]
pub struct Elements {
    field: Field,
    basis: Option<Vec<Vector>>,
    numbers: Range<u64>,
}

impl Elements {
    /// Of the span of independent elements.
    pub(crate) fn of_span(field: &Field, basis: &[Element]) -> Self {
        let numbers = field.base().numbers(basis.len());
        let basis = basis.iter().take(u64::BITS as usize).map(|x| x.vector().clone()).collect();
        Self { field: field.clone(), basis: Some(basis), numbers }
    }
}

impl Iterator for Elements {
    type Item = Element;

    fn next(&mut self) -> Option<Element> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Element> {
        let _entry = job::enter();
        let (field, base, d) = (&self.field, self.field.base(), self.field.degree());
        let digits = base.numbered(self.numbers.nth(n)?, d.min(u64::BITS as usize));
        Some(match &self.basis {
            Some(basis) => field.wrap(field.ring().element(base.combination(&digits, basis, d))),
            None => field.element(&digits.digits(digits.len())).expect("the digits are reduced, and few enough"),
        })
    }
}

impl Field {
    /// Its elements.
    pub fn elements(&self) -> Elements {
        let _entry = job::enter();
        Elements { field: self.clone(), basis: None, numbers: self.base().numbers(self.degree()) }
    }
}
