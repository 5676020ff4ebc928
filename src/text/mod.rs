//! Values as text: printed as SageMath prints them, and read as people type and paste them.

mod curve;
mod global;
mod ore;
mod parse;
mod print;
mod sparse;
#[cfg(test)]
mod tests;
