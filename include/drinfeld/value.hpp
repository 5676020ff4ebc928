// What the classes share: ownership, printing, equality and arithmetic. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

#include <ostream>

// The C functions behind each of the base classes below.
#define DRINFELD_HANDLE(name)                                                                                          \
  static constexpr auto release = &drinfeld_##name##_free;                                                             \
  static constexpr auto clone = &drinfeld_##name##_clone;
#define DRINFELD_COMPARED(name)                                                                                        \
  DRINFELD_HANDLE(name)                                                                                                \
  static constexpr auto equal = &drinfeld_##name##_equal;                                                              \
  static constexpr auto hash = &drinfeld_##name##_hash;
#define DRINFELD_VALUE(name) DRINFELD_COMPARED(name) static constexpr auto to_text = &drinfeld_##name##_to_text;
#define DRINFELD_RING(name)                                                                                            \
  DRINFELD_VALUE(name)                                                                                                 \
  static constexpr auto add = &drinfeld_##name##_add, sub = &drinfeld_##name##_sub, mul = &drinfeld_##name##_mul;      \
  static constexpr auto neg = &drinfeld_##name##_neg;                                                                  \
  static constexpr auto pow = &drinfeld_##name##_pow;                                                                  \
  static constexpr auto is_zero = &drinfeld_##name##_is_zero;

// Declares a class for the C type drinfeld_name, with one of these sets of functions.
#define DRINFELD_TRAITS(Class, name, FUNCTIONS)                                                                        \
  namespace drinfeld {                                                                                                 \
  class Class;                                                                                                         \
  template <> struct detail::ClassOf<drinfeld_##name> { using Type = Class; };                                         \
  template <> struct detail::Traits<Class> { using C = drinfeld_##name; FUNCTIONS(name) };                             \
  }                                                                                                                    \
  template <> struct std::hash<drinfeld::Class> : drinfeld::detail::Hash {};

// Lets drinfeld_name_list come back as a std::vector.
#define DRINFELD_LIST(name)                                                                                            \
  template <>                                                                                                          \
  struct drinfeld::detail::Output<drinfeld_##name##_list>                                                              \
      : drinfeld::detail::ListOutput<drinfeld_##name##_list, drinfeld_##name##_list_free> {};

namespace drinfeld::detail {

// Shares a handle. There is no move and no default constructor, so no value is ever empty.
template <class T> class Handle {
  using C = typename Traits<T>::C;

public:
  explicit Handle(Owner<T> owner) noexcept : owner_(std::move(owner)) {}
  Handle(const Handle &) = default;
  Handle &operator=(const Handle &) = default;

  // For code that also calls the C API. Both only borrow the handle.
  static T from_c_handle(const C *handle) { return call(Traits<T>::clone, handle); }
  const C *c_handle() const noexcept { return static_cast<const C *>(owner_.handle.get()); }

protected:
  ~Handle() = default;
  template <class F, class... Inputs> auto ask(F f, const Inputs &...inputs) const { return call(f, *this, inputs...); }

private:
  Owner<T> owner_;
};

template <class T> class Compared : public Handle<T> {
public:
  using Handle<T>::Handle;
  std::uint64_t hash() const { return this->ask(Traits<T>::hash); }
  friend bool operator==(const T &x, const T &y) { return call(Traits<T>::equal, x, y); }
  friend bool operator!=(const T &x, const T &y) { return !(x == y); }
};

template <class T> class Value : public Compared<T> {
public:
  using Compared<T>::Compared;
  // `names` renames the variables, as in "z=a, t=F".
  std::string to_text(const std::string &names = "") const { return this->ask(Traits<T>::to_text, names); }
  friend std::ostream &operator<<(std::ostream &out, const T &x) { return out << x.to_text(); }
};

struct Hash {
  template <class T> auto operator()(const T &x) const -> decltype(static_cast<std::size_t>(x.hash())) {
    return static_cast<std::size_t>(x.hash());
  }
};

// Arithmetic, also with whatever T::constant takes: integers, and elements of K for K{tau}.
template <class T> class Ring : public Value<T> {
  // X delays the look into T until T is complete.
  template <class U, class X> using With = decltype(std::declval<const X &>().constant(std::declval<const U &>()));

public:
  using Value<T>::Value;
  bool is_zero() const { return this->ask(Traits<T>::is_zero); }
  T pow(Natural exponent) const { return this->ask(Traits<T>::pow, exponent); }
  T operator-() const { return this->ask(Traits<T>::neg); }

#define DRINFELD_OPERATOR(op, name)                                                                                    \
  friend T operator op(const T &x, const T &y) { return call(Traits<T>::name, x, y); }                                 \
  template <class U, class X = T> friend auto operator op(const T &x, const U &c) -> With<U, X> {                      \
    return x op x.constant(c);                                                                                         \
  }                                                                                                                    \
  template <class U, class X = T> friend auto operator op(const U &c, const T &x) -> With<U, X> {                      \
    return x.constant(c) op x;                                                                                         \
  }                                                                                                                    \
  template <class U> friend T &operator op##=(T &x, const U &y) { return x = x op y; }
  DRINFELD_OPERATOR(+, add)
  DRINFELD_OPERATOR(-, sub)
  DRINFELD_OPERATOR(*, mul)
#undef DRINFELD_OPERATOR
};

} // namespace drinfeld::detail
