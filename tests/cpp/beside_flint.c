// Uses the system's FLINT and GMP in the same process as the copies inside libdrinfeld.
#include <drinfeld.h>
#include <flint/nmod_poly.h>
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
    if (!(condition)) return fprintf(stderr, "line %d: %s\n", __LINE__, drinfeld_error_message()), 1

enum { DEGREE = 40 };

int main(void) {
    // Each side runs its own FLINT.
    CHECK(strcmp(flint_version, FLINT_VERSION) == 0);

    // GMP picks p and FLINT the modulus, which libdrinfeld checks.
    mpz_t prime;
    mpz_init(prime);
    mpz_ui_pow_ui(prime, 2, 61);
    mpz_nextprime(prime, prime);
    const uint64_t p = mpz_get_ui(prime);
    nmod_poly_t modulus;
    nmod_poly_init(modulus, p);
    nmod_poly_set_coeff_ui(modulus, DEGREE, 1);
    nmod_poly_set_coeff_ui(modulus, 1, 1);
    for (uint64_t c = 1; !nmod_poly_is_irreducible(modulus); c++) nmod_poly_set_coeff_ui(modulus, 0, c);

    drinfeld_base_field *base;
    drinfeld_field *k;
    drinfeld_ore *carlitz;
    drinfeld_module *phi;
    drinfeld_submodule *points;
    drinfeld_polynomial_list factors;
    drinfeld_digits digits;
    CHECK(!drinfeld_base_field_prime(p, &base));
    CHECK(!drinfeld_field_absolute(base, modulus->coeffs, DEGREE + 1, NULL, 0, NULL, &k));
    CHECK(!drinfeld_ore_parse(k, "z + t", NULL, NULL, &carlitz));
    CHECK(!drinfeld_module_new(carlitz, &phi));
    CHECK(!drinfeld_module_points(phi, NULL, &points));
    CHECK(!drinfeld_submodule_invariant_factors(points, &factors) && factors.length == 1);
    CHECK(!drinfeld_polynomial_digits(factors.items[0], &digits) && digits.length == DEGREE + 1);

    // The points of the Carlitz module over A/(P) are A/(P - 1).
    nmod_poly_t one;
    nmod_poly_init(one, p);
    nmod_poly_one(one);
    nmod_poly_sub(modulus, modulus, one);
    for (int i = 0; i <= DEGREE; i++) CHECK(digits.items[i] == nmod_poly_get_coeff_ui(modulus, i));

    drinfeld_digits_free(&digits);
    drinfeld_polynomial_list_free(&factors);
    drinfeld_submodule_free(points);
    drinfeld_module_free(phi);
    drinfeld_ore_free(carlitz);
    drinfeld_field_free(k);
    drinfeld_base_field_free(base);
    nmod_poly_clear(one);
    nmod_poly_clear(modulus);
    mpz_clear(prime);
    flint_cleanup();
    return 0;
}
