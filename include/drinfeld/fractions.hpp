// The field F_q(T). Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

DRINFELD_TRAITS(Fraction, fraction, DRINFELD_RING)
DRINFELD_LIST(fraction)

namespace drinfeld {

// A rational function in T, in lowest terms and with a monic denominator.
class Fraction : public detail::Ring<Fraction> {
public:
  using Ring::Ring;
  Fraction(const Polynomial &a, const Polynomial &b) : Fraction(detail::call(drinfeld_fraction_new, a, b)) {}
  explicit Fraction(const Polynomial &a) : Fraction(a, Polynomial::one(a.base())) {}
  static Fraction parse(const BaseField &base, const std::string &text, const std::string &names = "") {
    return detail::call(drinfeld_fraction_parse, base, text, names);
  }
  static Fraction variable(const BaseField &base) { return Fraction(Polynomial::variable(base)); }

  // An integer or a polynomial as a fraction.
  template <class N, detail::IfInteger<N> = 0> Fraction constant(N n) const {
    return Fraction(denominator().constant(n));
  }
  Fraction constant(const Polynomial &a) const { return Fraction(a); }
  BaseField base() const { return denominator().base(); }
  Polynomial numerator() const { return ask(drinfeld_fraction_numerator); }
  Polynomial denominator() const { return ask(drinfeld_fraction_denominator); }
  Fraction inverse() const { return constant(1) / *this; }
  // The exponent may be negative.
  template <class N, detail::IfInteger<N> = 0> Fraction pow(N exponent) const {
    return (detail::is_negative(exponent) ? inverse() : *this).Ring::pow(detail::magnitude(exponent));
  }

  friend Fraction operator/(const Fraction &x, const Fraction &y) { return x.ask(drinfeld_fraction_div, y); }
  template <class U> Fraction &operator/=(const U &y) { return *this = *this / y; }
};

template <class U> auto operator/(const Fraction &x, const U &c) -> decltype(x.constant(c)) {
  return x / x.constant(c);
}
template <class U> auto operator/(const U &c, const Fraction &x) -> decltype(x.constant(c)) {
  return x.constant(c) / x;
}

} // namespace drinfeld
