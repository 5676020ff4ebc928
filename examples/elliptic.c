// The points of a Drinfeld module of rank 1 for an elliptic curve over F_2.
#include <drinfeld.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void check(drinfeld_status status) {
    if (status == DRINFELD_OK) return;
    fprintf(stderr, "%s\n", drinfeld_error_message());
    exit(1);
}

static void print_ideal(const char *before, const drinfeld_ideal *ideal) {
    char *text;
    int64_t degree;
    check(drinfeld_ideal_to_text(ideal, NULL, &text));
    check(drinfeld_ideal_degree(ideal, &degree));
    printf("%s%s of degree %" PRId64 "\n", before, text, degree);
    drinfeld_text_free(text);
}

int main(void) {
    drinfeld_base_field *f2;
    drinfeld_field *k;
    drinfeld_function_ring *ring;
    drinfeld_ore *images[2];
    drinfeld_curve_module *phi;
    drinfeld_curve_submodule *points;
    drinfeld_ideal_list ideals, primes;
    drinfeld_digits exponents;

    check(drinfeld_base_field_prime(2, &f2));
    check(drinfeld_field_parse_absolute(f2, "z^9 + z^4 + 1", "", NULL, &k));
    check(drinfeld_function_ring_parse(f2, "x, y", "y^2 + y = x^3", NULL, NULL, &ring));
    check(drinfeld_ore_parse(k, "t^2 + (z^8 + z^6 + z^3 + z^2)*t", NULL, NULL, &images[0]));
    check(drinfeld_ore_parse(k, "t^3", NULL, NULL, &images[1]));
    check(drinfeld_curve_module_new(ring, images, 2, NULL, &phi));
    check(drinfeld_curve_module_points(phi, NULL, &points));
    check(drinfeld_curve_submodule_invariant_ideals(points, &ideals));
    check(drinfeld_ideal_factor(ideals.items[0], NULL, &primes, &exponents));

    print_ideal("phi(K) is A modulo ", ideals.items[0]);
    for (uint64_t i = 0; i < primes.length; i++) {
        printf("    exponent %" PRIu64, exponents.items[i]);
        print_ideal(" at ", primes.items[i]);
    }

    drinfeld_digits_free(&exponents);
    drinfeld_ideal_list_free(&primes);
    drinfeld_ideal_list_free(&ideals);
    drinfeld_curve_submodule_free(points);
    drinfeld_curve_module_free(phi);
    drinfeld_ore_free(images[1]);
    drinfeld_ore_free(images[0]);
    drinfeld_function_ring_free(ring);
    drinfeld_field_free(k);
    drinfeld_base_field_free(f2);
    return 0;
}
