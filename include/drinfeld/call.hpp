// Calls a C function on C++ values: its signature decides the options and the result. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <tuple>
#include <vector>

namespace drinfeld {

// Integers below p, laid out as drinfeld.h says.
using Digits = std::vector<std::uint64_t>;

namespace detail {

// The C type and the C functions of a class, and the class of a C type. See DRINFELD_TRAITS.
template <class T> struct Traits;
template <class C> struct ClassOf;
template <class T> using Owner = std::shared_ptr<const typename Traits<T>::C>;

} // namespace detail

// An argument that is a list in braces, or any range of T.
template <class T> class List {
public:
  List() = default;
  List(std::initializer_list<T> items) { append(items); }
  template <class Range, class = decltype(std::begin(std::declval<Range &>()))> List(Range &&items) { append(items); }

  // The array of handles and its length, valid as long as this list.
  auto c_arguments() const { return std::make_tuple(handles_.data(), std::uint64_t{handles_.size()}); }

private:
  using C = typename detail::Traits<T>::C;

  template <class Range> void append(Range &items) {
    for (const T &item : items) {
      owners_.push_back(item);
      handles_.push_back(const_cast<C *>(item.c_handle()));
    }
  }

  std::vector<T> owners_;
  std::vector<C *> handles_;
};

namespace detail {

// The C arguments that stand for one input.
template <class T> auto input(const T &x) -> std::tuple<decltype(x.c_handle())> { return {x.c_handle()}; }
template <class T> auto input(const List<T> &list) { return list.c_arguments(); }
template <class C> std::tuple<const C *> input(const C *handle) { return {handle}; }
inline auto input(const Digits &digits) { return std::make_tuple(digits.data(), std::uint64_t{digits.size()}); }
inline auto input(Natural n) { return std::make_tuple(n.value()); }
inline auto input(std::int64_t n) { return std::make_tuple(n); }
inline auto input(const std::string &text) {
  if (text.find('\0') != text.npos) throw Error(ErrorKind::Parse, "the text has a NUL character");
  return std::make_tuple(text.c_str());
}

// Where C writes one output. It frees whatever take() has not handed over.
template <class C, auto release> struct Slot {
  Slot() = default;
  Slot(const Slot &) = delete;
  Slot &operator=(const Slot &) = delete;
  ~Slot() {
    if constexpr (std::is_pointer_v<C>) release(raw);
    else release(&raw);
  }
  C raw{};
};

template <class N> struct Output {
  N take() const { return raw; }
  N raw{};
};

template <> struct Output<std::int32_t> {
  bool take() const { return raw != 0; }
  std::int32_t raw{};
};

template <> struct Output<char *> : Slot<char *, drinfeld_text_free> {
  std::string take() const { return raw; }
};

template <> struct Output<drinfeld_digits> : Slot<drinfeld_digits, drinfeld_digits_free> {
  Digits take() const { return Digits(raw.items, raw.items + raw.length); }
};

template <class C> auto adopt(C *&handle) {
  using T = typename ClassOf<C>::Type;
  return T(Owner<T>(std::exchange(handle, nullptr), Traits<T>::release));
}

template <class C> struct Output<C *> : Slot<C *, Traits<typename ClassOf<C>::Type>::release> {
  auto take() { return adopt(this->raw); }
};

template <class C, auto release> struct ListOutput : Slot<C, release> {
  auto take() {
    std::vector<decltype(adopt(*this->raw.items))> items;
    for (std::uint64_t i = 0; i < this->raw.length; i++) items.push_back(adopt(this->raw.items[i]));
    return items;
  }
};

// The parameters that follow the inputs are outputs. Two come back as a pair, more as a tuple.
template <class... Parameters, class Inputs, std::size_t... index>
auto call_with_outputs(drinfeld_status (*f)(Parameters...), const Inputs &inputs, std::index_sequence<index...>) {
  using All = std::tuple<Parameters...>;
  std::tuple<Output<std::remove_pointer_t<std::tuple_element_t<std::tuple_size_v<Inputs> + index, All>>>...> slots;
  check(std::apply(f, std::tuple_cat(inputs, std::make_tuple(&std::get<index>(slots).raw...))));
  if constexpr (sizeof...(index) == 1) return std::get<0>(slots).take();
  else if constexpr (sizeof...(index) == 2) return std::make_pair(std::get<index>(slots).take()...);
  else return std::make_tuple(std::get<index>(slots).take()...);
}

template <class... Parameters, class... Inputs>
auto call(drinfeld_status (*f)(Parameters...), const Inputs &...inputs) {
  const auto finish = [f](const auto &all) {
    constexpr std::size_t count = std::tuple_size_v<std::decay_t<decltype(all)>>;
    return call_with_outputs(f, all, std::make_index_sequence<sizeof...(Parameters) - count>());
  };
  if constexpr ((std::is_same_v<Parameters, const drinfeld_options *> || ...)) {
    return finish(std::tuple_cat(input(inputs)..., std::make_tuple(current_job ? current_job->options : nullptr)));
  } else {
    return finish(std::tuple_cat(input(inputs)...));
  }
}

template <class T> std::vector<std::pair<T, std::uint64_t>> zipped(const std::pair<std::vector<T>, Digits> &lists) {
  std::vector<std::pair<T, std::uint64_t>> pairs;
  for (std::size_t i = 0; i < lists.first.size(); i++) pairs.emplace_back(lists.first[i], lists.second[i]);
  return pairs;
}

// Cuts a flat list into `count` rows of equal length.
template <class T> std::vector<std::vector<T>> rows_of(const std::vector<T> &flat, std::size_t count) {
  std::vector<std::vector<T>> rows(count);
  for (std::size_t i = 0; i < flat.size(); i++) rows[i / (flat.size() / count)].push_back(flat[i]);
  return rows;
}

} // namespace detail
} // namespace drinfeld
