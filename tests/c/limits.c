// What is too large is refused at once, and before it is allocated. Run it under `ulimit -v`.
#include <sys/resource.h>

#include "harness.h"

static long peak_kilobytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

#define REFUSED(error, type, function, ...) \
    do { \
        drinfeld_##type *out = NULL; \
        long peak = peak_kilobytes(); \
        double start = cpu_seconds(); \
        drinfeld_status status = drinfeld_##function(__VA_ARGS__, &out); \
        const char *call = #function "(" #__VA_ARGS__ ")"; \
        EXPECT(status == DRINFELD_ERROR_##error && !out, "%s: status %d (%s)", call, status, drinfeld_error_message()); \
        EXPECT(peak_kilobytes() - peak < 8192, "%s took %ld kB", call, peak_kilobytes() - peak); \
        EXPECT(cpu_seconds() - start < 1, "%s took %.1f s", call, cpu_seconds() - start); \
    } while (0)

int main(void) {
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    EXPECT(limit.rlim_cur <= 512 << 20, "this test needs `ulimit -v 524288` or less");
    watchdog(60);

    drinfeld_options *unchecked, *dense, *frugal;
    drinfeld_base_field *f2;
    drinfeld_field *small, *large;
    drinfeld_polynomial *t, *huge_a, *long_a;
    drinfeld_ore *small_ore, *large_ore;
    drinfeld_module *phi, *psi;
    drinfeld_matrix *column, *row;
    MUST(drinfeld_options_new(&unchecked));
    MUST(drinfeld_options_set_check_irreducibility(unchecked, 0));
    MUST(drinfeld_options_new(&dense));
    MUST(drinfeld_options_set_engine(dense, DRINFELD_ENGINE_DENSE));
    MUST(drinfeld_options_new(&frugal));
    MUST(drinfeld_options_set_memory_limit(frugal, 10000));
    MUST(drinfeld_base_field_prime(2, &f2));
    MUST(drinfeld_field_with_degree(f2, 8, NULL, &small));
    // x^(2n) + x^n + 1 is irreducible over F_2 when n is a power of 3.
    MUST(drinfeld_field_parse_tower(f2, "z^354294 + z^177147 + 1", NULL, unchecked, &large));
    MUST(drinfeld_polynomial_variable(f2, &t));
    MUST(drinfeld_polynomial_pow(t, 1 << 21, NULL, &huge_a));
    MUST(drinfeld_polynomial_pow(t, 1 << 16, NULL, &long_a));
    MUST(drinfeld_ore_parse(small, "t^2 + t + z", NULL, NULL, &small_ore));
    MUST(drinfeld_ore_parse(large, "t^2 + t + z", NULL, NULL, &large_ore));
    MUST(drinfeld_module_new(small_ore, &phi));
    MUST(drinfeld_module_new(large_ore, &psi));
    MUST(drinfeld_matrix_from_digits(f2, 1 << 17, 0, NULL, 0, &column));
    MUST(drinfeld_matrix_from_digits(f2, 0, 1 << 17, NULL, 0, &row));
    char nested[1001] = "";
    memset(nested, '(', 1000);

    REFUSED(LIMIT_EXCEEDED, base_field, base_field_with_degree, 2, 1025, NULL);
    REFUSED(LIMIT_EXCEEDED, base_field, base_field_parse, 2, "w^1025 + w + 1", NULL);
    REFUSED(LIMIT_EXCEEDED, base_field, base_field_parse, 2, "w^16000000 + w + 1", NULL);
    REFUSED(LIMIT_EXCEEDED, field, field_with_degree, f2, (1 << 20) + 1, NULL);
    REFUSED(LIMIT_EXCEEDED, field, field_tower, huge_a, NULL);
    REFUSED(LIMIT_EXCEEDED, field, field_parse_absolute, f2, "z^16000000 + z + 1", "", NULL);
    REFUSED(LIMIT_EXCEEDED, field, field_parse_tower, f2, "z^16000000 + z + 1", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, polynomial, polynomial_parse, f2, "T^99999999999", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, polynomial, polynomial_parse, f2, "(T + 1)^99999999999", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, polynomial, polynomial_parse, f2, "T^16777216*T", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, polynomial, polynomial_parse, f2, nested, NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, polynomial, polynomial_pow, huge_a, 9, NULL);
    REFUSED(LIMIT_EXCEEDED, element, element_parse, small, "z^18446744073709551616", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, ore, ore_parse, small, "t^99999999999", NULL, NULL);
    REFUSED(LIMIT_EXCEEDED, ore, ore_pow, small_ore, UINT64_MAX, NULL);
    REFUSED(LIMIT_EXCEEDED, ore, module_image, phi, huge_a, NULL);
    REFUSED(LIMIT_EXCEEDED, matrix, matrix_from_digits, f2, 1 << 21, 0, NULL, 0);
    REFUSED(OUT_OF_MEMORY, ore, ore_parse, large, "(t + z)^100000", NULL, NULL);
    REFUSED(OUT_OF_MEMORY, ore, module_image, psi, long_a, NULL);
    REFUSED(OUT_OF_MEMORY, matrix, ore_matrix, large_ore, NULL);
    REFUSED(OUT_OF_MEMORY, matrix, matrix_mul, column, row, NULL);
    REFUSED(OUT_OF_MEMORY, submodule, module_points, psi, dense);
    REFUSED(OUT_OF_MEMORY, submodule, module_points, psi, frugal);
    return finish("limits");
}
