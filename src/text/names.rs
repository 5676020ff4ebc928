//! What the four variables are called in text.

use std::borrow::Cow;

use super::lexer::is_space;
use super::parser::names_in;
use crate::Result;
use crate::error::ensure;

const DEFAULTS: [&str; 4] = ["w", "z", "T", "t"];

/// The longest name, in bytes. It bounds how much longer than its value a printed text can be.
const MAX_NAME_LENGTH: usize = 64;

/// The names of the variables in text. By default they are `w` for the generator of F_q, `z` for
/// that of K, `T` for the variable of F_q\[T\], and `t` for tau.
///
/// ```
/// use drinfeld::{BaseField, Field, Names};
///
/// let field = Field::with_degree(&BaseField::prime(3)?, 16)?;
/// let x = field.parse_with("2z16^3 - 1", &Names::new("z=z16")?)?;
/// assert_eq!(x.to_string(), "2*z^3 + 2");
/// assert_eq!(x.to_text(&Names::new("z=a")?), "2*a^3 + 2");
/// # Ok::<(), drinfeld::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Names([Cow<'static, str>; 4]);

impl Default for Names {
    fn default() -> Self {
        Self(DEFAULTS.map(Cow::Borrowed))
    }
}

impl Names {
    /// The default names, changed by a list such as `"z=z16, t=F"`.
    pub fn new(renamings: &str) -> Result<Self> {
        let mut names = Self::default();
        let items = renamings.split(',').map(|s| s.trim_matches(is_space));
        for item in items.filter(|item| !item.is_empty()) {
            let (old, new) = item.split_once('=').unwrap_or_default();
            let (old, new) = (old.trim_matches(is_space), new.trim_matches(is_space));
            let index = DEFAULTS.iter().position(|&name| name == old);
            let index = index.unwrap_or(DEFAULTS.len());
            ensure!(
                index < DEFAULTS.len(),
                InvalidArgument,
                "names must be a list such as \"z=a, t=F\" that renames w, z, T or t, not \"{item:.24}\""
            );
            ensure!(matches!(names.0[index], Cow::Borrowed(_)), InvalidArgument, "names renames {old} twice");
            Self::check(new)?;
            names.0[index] = Cow::Owned(new.into());
        }
        Ok(names)
    }

    /// Refuses what the parser would not read as one name.
    pub(crate) fn check(name: &str) -> Result<()> {
        ensure!(
            name.len() <= MAX_NAME_LENGTH && names_in(name).next() == Some(name),
            InvalidArgument,
            "\"{name:.24}\" is no name: give a letter, then letters or digits, in at most {MAX_NAME_LENGTH} bytes"
        );
        Ok(())
    }

    /// The name of the generator of F_q.
    pub(crate) fn base_generator(&self) -> &str {
        &self.0[0]
    }

    /// The name of the generator of K.
    pub(crate) fn generator(&self) -> &str {
        &self.0[1]
    }

    /// The name of the variable of F_q\[T\].
    pub(crate) fn variable(&self) -> &str {
        &self.0[2]
    }

    /// The name of the variable of K{tau}.
    pub(crate) fn tau(&self) -> &str {
        &self.0[3]
    }
}
