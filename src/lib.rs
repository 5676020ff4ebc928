//! Drinfeld modules over finite fields.
