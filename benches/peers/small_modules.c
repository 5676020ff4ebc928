// The job on many modules over one field, as a C program would run it. benches/sage_overhead.py loads this.

#include <string.h>

#include "drinfeld.h"

// How far the results are read: not at all, the digits of the factors, or those of the generators too.
enum { HANDLES, FACTORS, GENERATORS };

#define TRY(call) \
  if ((call) != DRINFELD_OK) return -1

// Writes the number of digits and then the digits, and frees them.
static uint64_t *append(uint64_t *out, drinfeld_digits *digits) {
  *out++ = digits->length;
  memcpy(out, digits->items, digits->length * sizeof *out);
  out += digits->length;
  drinfeld_digits_free(digits);
  return out;
}

// Each phi_T has `length` digits. Returns the number of words written to `answers`, or -1 if a call failed.
int64_t small_modules(const drinfeld_field *field, const uint64_t *phi_t, uint64_t length, uint64_t count, int reading,
                      uint64_t *answers) {
  uint64_t *out = answers;
  for (uint64_t i = 0; i < count; i++) {
    drinfeld_ore *ore;
    drinfeld_module *phi;
    drinfeld_submodule *points;
    drinfeld_element_list generators;
    drinfeld_digits digits;
    TRY(drinfeld_ore_from_digits(field, phi_t + i * length, length, &ore));
    TRY(drinfeld_module_new(ore, &phi));
    TRY(drinfeld_module_points(phi, NULL, &points));
    if (reading >= FACTORS) {
      drinfeld_polynomial_list factors;
      TRY(drinfeld_submodule_invariant_factors(points, &factors));
      for (uint64_t j = 0; j < factors.length; j++) {
        TRY(drinfeld_polynomial_digits(factors.items[j], &digits));
        out = append(out, &digits);
      }
      drinfeld_polynomial_list_free(&factors);
    }
    TRY(drinfeld_submodule_generators(points, NULL, &generators));
    for (uint64_t j = 0; reading >= GENERATORS && j < generators.length; j++) {
      TRY(drinfeld_element_digits(generators.items[j], &digits));
      out = append(out, &digits);
    }
    drinfeld_element_list_free(&generators);
    drinfeld_submodule_free(points);
    drinfeld_module_free(phi);
    drinfeld_ore_free(ore);
  }
  return out - answers;
}
