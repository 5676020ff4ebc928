//! A finite F_q\[T\]-module, given by generators and a square matrix of relations.

use super::column::reduce_heads;
use super::popov::{Popov, Relation};
use super::row::{self, Row};
use crate::fq::BaseField;
use crate::poly::Poly;

/// The relations, in block triangular form.
///
/// A block is a run of generators with as many relations. Their heads are the columns of the block,
/// and their tails those of earlier blocks.
pub struct Presentation {
    base: BaseField,
    /// Each with the index of its first generator.
    blocks: Vec<(usize, Popov)>,
}

impl Presentation {
    pub fn new(base: &BaseField) -> Self {
        Self { base: base.clone(), blocks: Vec::new() }
    }

    pub fn generators(&self) -> usize {
        self.blocks.last().map_or(0, |(first, block)| first + block.width())
    }

    /// Adds one generator for each relation. The heads must be independent.
    pub fn push(&mut self, relations: Vec<Relation>) {
        let mut block = Popov::new(&self.base, relations.len());
        for relation in relations {
            assert!(block.insert(relation).is_none(), "the relations of a finite module are independent");
        }
        self.blocks.push((self.generators(), block));
    }

    /// The same element with the least degrees: they sum to less than the dimension of the module.
    pub fn normal_form(&self, mut element: Row) -> Row {
        for (first, block) in self.blocks.iter().rev() {
            let head = row::interleave(&self.base, &mut element, *first, block.width());
            let mut relation = Relation { head, tail: element };
            block.reduce(&mut relation);
            element = relation.tail;
            row::deinterleave(&mut element, *first, block.width(), relation.head);
        }
        element
    }

    /// The relations of the first block after the first step of [`Self::triangular`]. The head of the first is zero.
    fn with_first_column_moved(&self, relations: Vec<Relation>) -> Vec<Relation> {
        let width = relations.len();
        let split = |Relation { mut head, .. }| {
            let entry = Poly(head.take_strided(0, width));
            (head, entry)
        };
        let rows = reduce_heads(&self.base, width, relations.into_iter().map(split).collect());
        rows.into_iter().map(|(head, entry)| Relation { head, tail: row::sparse([entry]) }).collect()
    }

    /// Equivalent relations in which row i has no entry past i.
    ///
    /// One column after another moves from the heads to the tails. The heads are then one too many to
    /// be independent, and the row whose head is reduced to zero is the next of the triangle.
    pub fn triangular(&self) -> Vec<Row> {
        let mut rows = Vec::with_capacity(self.generators());
        for (_, block) in &self.blocks {
            let mut relations: Vec<Relation> = block.relations().cloned().collect();
            if rows.is_empty() && block.width() > 1 {
                relations = self.with_first_column_moved(relations);
                rows.push(relations.remove(0).tail);
            }
            // The heads keep their width: the columns that have moved are zero.
            for column in block.width() - relations.len()..block.width() {
                let (index, mut rest) = (rows.len(), Popov::new(&self.base, block.width()));
                for Relation { mut head, mut tail } in relations {
                    let entry = match block.width() {
                        1 => std::mem::replace(&mut head, self.base.zero(0)),
                        width => head.take_strided(column, width),
                    };
                    row::put(&mut tail, index, Poly(entry));
                    rows.extend(rest.insert(Relation { head, tail }));
                }
                relations = rest.into_relations();
            }
        }
        rows
    }
}
