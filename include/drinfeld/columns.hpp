// The columns of surveys and counts. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// This comes before the type Coefficients: after it, GCC's -Wshadow objects to the column of that name.

namespace drinfeld {

// The DRINFELD_COLUMN_ constants. Several are joined by |.
enum class Column : std::uint64_t {
  None = 0,
  Prime = DRINFELD_COLUMN_PRIME,
  Coefficients = DRINFELD_COLUMN_COEFFICIENTS,
  InvariantFactors = DRINFELD_COLUMN_INVARIANT_FACTORS,
  FrobeniusCharpoly = DRINFELD_COLUMN_FROBENIUS_CHARPOLY,
  Order = DRINFELD_COLUMN_ORDER,
  Trace = DRINFELD_COLUMN_TRACE,
  FirstFactor = DRINFELD_COLUMN_FIRST_FACTOR,
  IsCyclic = DRINFELD_COLUMN_IS_CYCLIC,
  HasPrimeOrder = DRINFELD_COLUMN_HAS_PRIME_ORDER,
  All = DRINFELD_COLUMN_ALL,
};

namespace detail {

constexpr std::uint64_t bits(Column columns) { return static_cast<std::uint64_t>(columns); }
inline Natural mask(Column columns) { return bits(columns); }

} // namespace detail

constexpr Column operator|(Column a, Column b) { return Column{detail::bits(a) | detail::bits(b)}; }
constexpr Column operator&(Column a, Column b) { return Column{detail::bits(a) & detail::bits(b)}; }

} // namespace drinfeld
