// What submodules have over every function ring. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

#define DRINFELD_POINTS(name)                                                                                          \
  DRINFELD_VALUE(name)                                                                                                 \
  static constexpr auto module = &drinfeld_##name##_module;                                                            \
  static constexpr auto dimension = &drinfeld_##name##_dimension;                                                      \
  static constexpr auto generators = &drinfeld_##name##_generators;                                                    \
  static constexpr auto basis = &drinfeld_##name##_basis;                                                              \
  static constexpr auto elements_page = &drinfeld_##name##_elements_page;                                              \
  static constexpr auto contains = &drinfeld_##name##_contains;                                                        \
  static constexpr auto contains_submodule = &drinfeld_##name##_contains_submodule;                                    \
  static constexpr auto coordinates = &drinfeld_##name##_coordinates;                                                  \
  static constexpr auto point = &drinfeld_##name##_point;                                                              \
  static constexpr auto torsion = &drinfeld_##name##_torsion;                                                          \
  static constexpr auto submodule = &drinfeld_##name##_submodule;                                                      \
  static constexpr auto sum = &drinfeld_##name##_sum;                                                                  \
  static constexpr auto intersection = &drinfeld_##name##_intersection;                                                \
  static constexpr auto verify = &drinfeld_##name##_verify;                                                            \
  static constexpr auto map_values = &drinfeld_##name##_map_values;                                                    \
  static constexpr auto map_preimages = &drinfeld_##name##_map_preimages;                                              \
  static constexpr auto map_kernel = &drinfeld_##name##_map_kernel;                                                    \
  static constexpr auto isogeny = &drinfeld_##name##_isogeny;

namespace drinfeld::detail {

// A submodule T of the points of a Module, on which the elements of A act.
template <class T, class Module, class A> class Points : public Value<T> {
  using F = Traits<T>;

public:
  using Value<T>::Value;
  Module module() const { return this->ask(F::module); }
  std::uint64_t dimension() const { return this->ask(F::dimension); }
  std::vector<Element> generators() const { return this->ask(F::generators); }
  std::vector<Element> basis() const { return this->ask(F::basis); }
  Pages<Element> elements() const { return pages_of<Element>(F::elements_page, static_cast<const T &>(*this)); }
  bool contains(const Element &x) const { return this->ask(F::contains, x); }
  bool contains_submodule(const T &n) const { return this->ask(F::contains_submodule, n); }
  std::vector<A> coordinates(const Element &x) const { return this->ask(F::coordinates, x); }
  Element point(const List<A> &on_generators) const { return this->ask(F::point, on_generators); }
  T torsion(const A &a) const { return this->ask(F::torsion, a); }
  T submodule(const List<Element> &points) const { return this->ask(F::submodule, points); }
  T sum(const T &n) const { return this->ask(F::sum, n); }
  T intersection(const T &n) const { return this->ask(F::intersection, n); }
  auto isogeny() const { return this->ask(F::isogeny); }
  // Proves what restore() took on trust, or throws.
  void verify() const { this->ask(F::verify); }

  // The linear map to target that sends the generators to `images`.
  std::vector<Element> map_values(const T &target, const List<Element> &images, const List<Element> &points) const {
    return this->ask(F::map_values, target, images, points);
  }
  std::vector<Element> map_preimages(const T &target, const List<Element> &images, const List<Element> &points) const {
    return this->ask(F::map_preimages, target, images, points);
  }
  T map_kernel(const T &target, const List<Element> &images) const { return this->ask(F::map_kernel, target, images); }

  friend T operator+(const T &m, const T &n) { return m.sum(n); }
};

} // namespace drinfeld::detail
