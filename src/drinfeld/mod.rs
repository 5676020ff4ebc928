//! Drinfeld modules, their morphisms and their points.

mod engine;
mod kernel;
mod module;
mod morphism;
mod submodule;
#[cfg(test)]
pub(crate) mod tests;

pub use module::DrinfeldModule;
pub use morphism::Morphism;
pub use submodule::Submodule;
