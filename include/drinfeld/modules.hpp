// Ore polynomials, Drinfeld modules over F_q[T], their points and morphisms. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

DRINFELD_TRAITS(OrePolynomial, ore, DRINFELD_RING)
DRINFELD_TRAITS(DrinfeldModule, module, DRINFELD_VALUE)
DRINFELD_TRAITS(Submodule, submodule, DRINFELD_PRINTED)
DRINFELD_TRAITS(Morphism, morphism, DRINFELD_VALUE)

namespace drinfeld {

// An Ore polynomial in K{tau}.
class OrePolynomial : public detail::Ring<OrePolynomial> {
public:
  using Ring::Ring;
  OrePolynomial(const Field &k, const List<Element> &coefficients)
      : OrePolynomial(detail::call(drinfeld_ore_new, k, coefficients)) {}
  static OrePolynomial from_digits(const Field &k, const Digits &digits) {
    return detail::call(drinfeld_ore_from_digits, k, digits);
  }
  static OrePolynomial parse(const Field &k, const std::string &text, const std::string &names = "") {
    return detail::call(drinfeld_ore_parse, k, text, names);
  }
  static OrePolynomial zero(const Field &k) { return detail::call(drinfeld_ore_zero, k); }
  static OrePolynomial one(const Field &k) { return detail::call(drinfeld_ore_one, k); }
  static OrePolynomial tau(const Field &k) { return detail::call(drinfeld_ore_tau, k); }
  static OrePolynomial vanishing(const Field &k, const List<Element> &points) {
    return detail::call(drinfeld_ore_vanishing, k, points);
  }

  // An element of K or an integer, in the ring of this Ore polynomial.
  OrePolynomial constant(const Element &c) const { return {field(), {c}}; }
  template <class N, detail::IfInteger<N> = 0> OrePolynomial constant(N n) const {
    return constant(Element::zero(field()).constant(n));
  }
  Field field() const { return ask(drinfeld_ore_field); }
  Digits digits() const { return ask(drinfeld_ore_digits); }
  std::int64_t degree() const { return ask(drinfeld_ore_degree); }
  std::int64_t valuation() const { return ask(drinfeld_ore_valuation); }
  Element coefficient(Natural index) const { return ask(drinfeld_ore_coefficient, index); }
  std::vector<Element> coefficients() const {
    std::vector<Element> all;
    for (std::int64_t i = 0, last = degree(); i <= last; i++) all.push_back(coefficient(i));
    return all;
  }
  std::pair<OrePolynomial, OrePolynomial> right_div_rem(const OrePolynomial &g) const {
    return ask(drinfeld_ore_right_div_rem, g);
  }
  Element evaluate(const Element &x) const { return ask(drinfeld_ore_evaluate, x); }
  Element operator()(const Element &x) const { return evaluate(x); }
  Matrix matrix() const { return ask(drinfeld_ore_matrix); }
  std::vector<Element> kernel_basis() const { return ask(drinfeld_ore_kernel_basis); }
};

// A Drinfeld A-module phi over K.
class DrinfeldModule : public detail::Value<DrinfeldModule> {
public:
  using Value::Value;
  explicit DrinfeldModule(const OrePolynomial &image_of_t)
      : DrinfeldModule(detail::call(drinfeld_module_new, image_of_t)) {}

  Field field() const { return ask(drinfeld_module_field); }
  OrePolynomial phi_t() const { return ask(drinfeld_module_phi_t); }
  std::uint64_t rank() const { return ask(drinfeld_module_rank); }
  OrePolynomial image(const Polynomial &a) const { return ask(drinfeld_module_image, a); }
  OrePolynomial operator()(const Polynomial &a) const { return image(a); }
  Element act(const Polynomial &a, const Element &x) const { return ask(drinfeld_module_act, a, x); }
  Submodule points() const;
  Submodule torsion(const Polynomial &a) const;
};

// A submodule of phi(K), with its structure.
class Submodule : public detail::Printed<Submodule> {
public:
  using Printed::Printed;
  DrinfeldModule module() const { return ask(drinfeld_submodule_module); }
  std::uint64_t dimension() const { return ask(drinfeld_submodule_dimension); }
  std::vector<Polynomial> invariant_factors() const { return ask(drinfeld_submodule_invariant_factors); }
  std::vector<Element> generators() const { return ask(drinfeld_submodule_generators); }
  std::vector<Element> basis() const { return ask(drinfeld_submodule_basis); }
  bool contains(const Element &x) const { return ask(drinfeld_submodule_contains, x); }
  bool contains_submodule(const Submodule &n) const { return ask(drinfeld_submodule_contains_submodule, n); }
  Polynomial order(const Element &x) const { return ask(drinfeld_submodule_order, x); }
  std::vector<Polynomial> coordinates(const Element &x) const { return ask(drinfeld_submodule_coordinates, x); }
  Element point(const List<Polynomial> &on_generators) const { return ask(drinfeld_submodule_point, on_generators); }
  Submodule torsion(const Polynomial &a) const { return ask(drinfeld_submodule_torsion, a); }
  Submodule submodule(const List<Element> &points) const { return ask(drinfeld_submodule_submodule, points); }
  Submodule sum(const Submodule &n) const { return ask(drinfeld_submodule_sum, n); }
  Submodule intersection(const Submodule &n) const { return ask(drinfeld_submodule_intersection, n); }
  std::vector<Polynomial> quotient(const Submodule &n) const { return ask(drinfeld_submodule_quotient, n); }
  Morphism isogeny() const;

  Submodule operator+(const Submodule &n) const { return sum(n); }
  bool operator==(const Submodule &n) const {
    return module() == n.module() && dimension() == n.dimension() && contains_submodule(n);
  }
  bool operator!=(const Submodule &n) const { return !(*this == n); }
};

// A morphism of Drinfeld A-modules.
class Morphism : public detail::Value<Morphism> {
public:
  using Value::Value;
  Morphism(const DrinfeldModule &phi, const OrePolynomial &u) : Morphism(detail::call(drinfeld_morphism_new, phi, u)) {}
  static Morphism with_codomain(const DrinfeldModule &phi, const DrinfeldModule &psi, const OrePolynomial &u) {
    return detail::call(drinfeld_morphism_with_codomain, phi, psi, u);
  }

  DrinfeldModule domain() const { return ask(drinfeld_morphism_domain); }
  DrinfeldModule codomain() const { return ask(drinfeld_morphism_codomain); }
  OrePolynomial ore_polynomial() const { return ask(drinfeld_morphism_ore_polynomial); }
  Element operator()(const Element &x) const { return ore_polynomial()(x); }
  Submodule kernel() const { return ask(drinfeld_morphism_kernel); }
  // One row for each invariant factor of target.
  std::vector<std::vector<Polynomial>> matrix(const Submodule &source, const Submodule &target) const {
    return detail::rows_of(ask(drinfeld_morphism_matrix, source, target), target.invariant_factors().size());
  }
};

inline Submodule DrinfeldModule::points() const { return ask(drinfeld_module_points); }
inline Submodule DrinfeldModule::torsion(const Polynomial &a) const { return ask(drinfeld_module_torsion, a); }
inline Morphism Submodule::isogeny() const { return ask(drinfeld_submodule_isogeny); }

} // namespace drinfeld
