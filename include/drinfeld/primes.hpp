// The primes of F_q[T]. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

namespace drinfeld {

inline Pages<Polynomial> BaseField::primes(Natural d) const {
  // A page starts at the position where the last one ended.
  return Pages<Polynomial>([base = *this, d, position = std::uint64_t{0}](Natural, Natural count) mutable {
    auto page = detail::call(drinfeld_base_field_primes_page, base, d, Natural(position), count);
    position = page.second;
    return std::move(page.first);
  });
}

inline Polynomial BaseField::random_prime(Natural d, Natural seed) const {
  return ask(drinfeld_base_field_random_prime, d, seed);
}

} // namespace drinfeld
