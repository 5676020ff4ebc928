// Families of Drinfeld modules, and counts over them. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

DRINFELD_TRAITS(Counts, counts, DRINFELD_VALUE)
DRINFELD_TRAITS(Family, family, DRINFELD_VALUE)

namespace drinfeld {

// How many modules of a family have each value in some columns.
class Counts : public detail::Value<Counts> {
public:
  using Value::Value;
  std::uint64_t total() const { return ask(drinfeld_counts_total); }
  Column columns() const { return Column{ask(drinfeld_counts_columns)}; }
  // The modules whose value is 1: for a flag, those that have the property.
  std::uint64_t count(Column which) const { return ask(drinfeld_counts_count, detail::mask(which)); }
  // Each value, with the number of its modules.
  std::vector<std::pair<Polynomial, std::uint64_t>> histogram(Column which) const {
    return detail::zipped(ask(drinfeld_counts_histogram, detail::mask(which)));
  }
  std::vector<Polynomial> left_out() const { return ask(drinfeld_counts_left_out); }
};

// A list of Drinfeld modules over finite fields, which is never written out.
class Family : public detail::Value<Family> {
public:
  using Value::Value;
  static Family reductions(const GlobalModule &phi, Natural degree) {
    return detail::call(drinfeld_family_reductions, phi, degree);
  }
  static Family all_modules(const Element &gamma, Natural rank) {
    return detail::call(drinfeld_family_all_modules, gamma, rank);
  }
  static Family of_modules(const Field &k, const List<DrinfeldModule> &modules) {
    return detail::call(drinfeld_family_of_modules, k, modules);
  }

  Family sample(Natural count, Natural seed) const { return ask(drinfeld_family_sample, count, seed); }
  // The parts are numbered from 0.
  Family part(Natural index, Natural count) const { return ask(drinfeld_family_part, index, count); }
  Survey survey(Column columns) const { return ask(drinfeld_family_survey, detail::mask(columns)); }
  Counts counts(Column columns) const { return ask(drinfeld_family_counts, detail::mask(columns)); }
};

} // namespace drinfeld
