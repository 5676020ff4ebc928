// The sample arguments. The first of each kind is small, and the second as large as the field.
#include <stdarg.h>

#include "harness.h"

static void *keep(World *world, TypeId type, const char *source, drinfeld_status status, void *handle) {
    // Over a reducible modulus, any sample may be missing.
    EXPECT(!status || world->shape.modulus, "the sample from %s: %s", source, drinfeld_error_message());
    Samples *kept = world->handles + type;
    if (handle) kept->items[kept->count++] = handle;
    return handle;
}

#define NEW(type, function, ...) \
    __extension__({ \
        drinfeld_##type *made = NULL; \
        drinfeld_status status = drinfeld_##function(__VA_ARGS__, &made); \
        (drinfeld_##type *)keep(world, TYPE_##type, #function, status, made); \
    })
#define GET(type, index) ((drinfeld_##type *)samples(world, TYPE_##type)->items[index])
#define BASE GET(base_field, 0)
#define K GET(field, 0)

__attribute__((format(printf, 1, 2))) static char *format(const char *pattern, ...) {
    va_list list;
    char *text;
    va_start(list, pattern);
    if (vasprintf(&text, pattern, list) < 0) abort();
    va_end(list);
    return text;
}

static drinfeld_digits random_digits(Shape shape, uint64_t scalars) {
    drinfeld_digits digits = {calloc(scalars * shape.e + 1, sizeof(uint64_t)), scalars * shape.e};
    for (uint64_t i = 0, state = scalars; i < digits.length; i++) {
        state = state * 6364136223846793005 + 1442695040888963407;
        digits.items[i] = (state ^ state >> 33) % shape.p;
    }
    return digits;
}

static void make_options(World *world) {
    drinfeld_options *options = NULL;
    drinfeld_status status = drinfeld_options_new(&options);
    keep(world, TYPE_options, "options_new", status, options);
}

static void make_base_fields(World *world) {
    NEW(base_field, base_field_with_degree, world->shape.p, world->shape.e, NULL);
}

static void make_fields(World *world) {
    drinfeld_options *unchecked;
    MUST(drinfeld_options_new(&unchecked));
    MUST(drinfeld_options_set_check_irreducibility(unchecked, 0));
    if (world->shape.modulus) NEW(field, field_parse_tower, BASE, world->shape.modulus, NULL, unchecked);
    else NEW(field, field_with_degree, BASE, world->shape.d, NULL);
    drinfeld_options_free(unchecked);
}

static void make_polynomials(World *world) {
    NEW(polynomial, polynomial_parse, BASE, "T^2 + T", NULL, NULL);
    NEW(polynomial, field_relative_modulus, K, NULL);
    NEW(polynomial, polynomial_variable, BASE);
    NEW(polynomial, polynomial_zero, BASE);
    NEW(polynomial, polynomial_one, BASE);
}

static void make_elements(World *world) {
    NEW(element, field_generator, K);
    for (uint64_t seed = 0; seed < 12; seed++) NEW(element, element_random, K, seed);
    NEW(element, element_zero, K);
}

static void make_matrices(World *world) {
    uint64_t sizes[] = {2, world->shape.d < 2048 ? world->shape.d : 2048};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        drinfeld_digits digits = random_digits(world->shape, sizes[i] * sizes[i]);
        NEW(matrix, matrix_from_digits, BASE, sizes[i], sizes[i], digits.items, digits.length);
        free(digits.items);
    }
}

// 0 and 3 are images of T, 3 and 4 those of x and y, and 2 is an endomorphism of every module.
static void make_ores(World *world) {
    char *frobenius = format("t^%lu - 1", world->shape.d);
    NEW(ore, ore_parse, K, "t^2 + (z + 1)*t + z", NULL, NULL);
    NEW(ore, ore_new, K, (drinfeld_element **)samples(world, TYPE_element)->items, 12);
    NEW(ore, ore_parse, K, frobenius, NULL, NULL);
    NEW(ore, ore_parse, K, "t^2 + 1", NULL, NULL);
    NEW(ore, ore_tau, K);
    NEW(ore, ore_zero, K);
    NEW(ore, ore_one, K);
    free(frobenius);
}

static void make_modules(World *world) {
    NEW(module, module_new, GET(ore, 3));
    NEW(module, module_new, GET(ore, 0));
    NEW(module, module_new, GET(ore, 4));
}

// These belong to copies of the modules, which thus have not computed phi(K) yet.
static void make_submodules(World *world) {
    drinfeld_options *options;
    MUST(drinfeld_options_new(&options));
    MUST(drinfeld_options_set_engine(options, world->shape.engine));
    for (int i = 0; i < 3; i++) {
        drinfeld_module *phi = NULL;
        drinfeld_module_new(GET(ore, i == 1 ? 0 : 3), &phi);
        if (i == 0) NEW(submodule, module_torsion, phi, GET(polynomial, 0), options);
        else NEW(submodule, module_points, phi, options);
        drinfeld_module_free(phi);
    }
    drinfeld_options_free(options);
}

static void make_morphisms(World *world) {
    NEW(morphism, morphism_new, GET(module, 0), GET(ore, 3), NULL);
    NEW(morphism, morphism_new, GET(module, 1), GET(ore, 0), NULL);
    NEW(morphism, morphism_new, GET(module, 0), GET(ore, 5), NULL);
    NEW(morphism, morphism_new, GET(module, 0), GET(ore, 6), NULL);
}

static void make_homs(World *world) {
    for (int i = 0; i < 2; i++) NEW(hom, hom_new, GET(module, i), GET(module, i));
}

static void make_embeddings(World *world) {
    NEW(embedding, field_extension, K, world->shape.d < 256 ? 2 : 1, NULL);
    NEW(embedding, field_extension, K, 1, NULL);
}

static void make_multivariates(World *world) {
    const char *texts[] = {"x + y", "(x + y + 1)^11 + x", "x", "0", "1"};
    for (size_t i = 0; i < COUNT(texts); i++) NEW(multivariate, multivariate_parse, BASE, VARIABLES, texts[i], NULL, NULL);
}

// A parabola, and an elliptic curve where the field has room for one.
static void make_curve_modules(World *world) {
    NEW(curve_module, curve_module_frobenius_curve, GET(module, 0), 1, NULL);
    NEW(curve_module, curve_module_random, K, 2, world->shape.d % 3 ? 1 : 3, 0, NULL);
}

static void make_function_rings(World *world) {
    for (int i = 0; i < 2; i++) NEW(function_ring, curve_module_ring, GET(curve_module, i));
}

static void make_ideals(World *world) {
    NEW(ideal, ideal_parse, GET(function_ring, 0), "x^2 + x", NULL, NULL);
    NEW(ideal, ideal_new, GET(function_ring, 1), (drinfeld_multivariate *[]){GET(multivariate, 1)}, 1, NULL);
    NEW(ideal, ideal_parse, GET(function_ring, 0), "0", NULL, NULL);
    NEW(ideal, ideal_parse, GET(function_ring, 0), "1", NULL, NULL);
}

static void make_curve_submodules(World *world) {
    NEW(curve_submodule, curve_module_ideal_torsion, GET(curve_module, 0), GET(ideal, 0), NULL);
    NEW(curve_submodule, curve_module_points, GET(curve_module, 1), NULL);
}

static void make_curve_morphisms(World *world) {
    NEW(curve_morphism, curve_morphism_new, GET(curve_module, 0), GET(ore, 3), NULL);
    NEW(curve_morphism, curve_morphism_new, GET(curve_module, 1), GET(ore, 2), NULL);
    NEW(curve_morphism, curve_morphism_new, GET(curve_module, 0), GET(ore, 5), NULL);
    NEW(curve_morphism, curve_morphism_new, GET(curve_module, 0), GET(ore, 6), NULL);
}

// 0 is a torsion point of the first module over F_q(T), and 2 to 4 are the coefficients of a module.
static void make_fractions(World *world) {
    NEW(fraction, fraction_parse, BASE, "1", NULL, NULL);
    NEW(fraction, fraction_new, GET(polynomial, 1), GET(polynomial, 0), NULL);
    const char *texts[] = {"T", "1/(T + 1)", "1", "0"};
    for (size_t i = 0; i < COUNT(texts); i++) NEW(fraction, fraction_parse, BASE, texts[i], NULL, NULL);
}

static void make_global_modules(World *world) {
    NEW(global_module, global_module_parse, BASE, "T + t - (T + 1)*t^2", NULL, NULL);
    NEW(global_module, global_module_new, (drinfeld_fraction *[]){GET(fraction, 2), GET(fraction, 0), GET(fraction, 1)}, 3);
    NEW(global_module, global_module_parse, BASE, "T + t + T*t^2", NULL, NULL);
}

// The first is not 0, and the last is 0 unless q is tiny.
static void make_global_torsions(World *world) {
    NEW(global_torsion, global_module_torsion, GET(global_module, 0), NULL);
    NEW(global_torsion, global_module_torsion, GET(global_module, 2), NULL);
}

// The codomain of a proper isogeny has coefficients of degree about q.
static void make_global_morphisms(World *world) {
    NEW(global_morphism, global_torsion_isogeny, GET(global_torsion, world->shape.p > 7), NULL);
    NEW(global_morphism, global_torsion_isogeny, GET(global_torsion, 1), NULL);
}

static void keep_sample(World *world, drinfeld_family *whole, uint64_t count) {
    NEW(family, family_sample, whole, count, 1);
    drinfeld_family_free(whole);
}

// All are short, whatever q is. 1 and 2 are over K, and 3 has all the primes of a degree where those are few.
static void make_families(World *world) {
    drinfeld_family *reductions = NULL, *all = NULL;
    drinfeld_family_reductions(GET(global_module, 0), 3, &reductions);
    drinfeld_family_all_modules(GET(element, 0), 2, &all);
    keep_sample(world, reductions, 12);
    Samples *modules = samples(world, TYPE_module);
    NEW(family, family_of_modules, K, (drinfeld_module **)modules->items, modules->count);
    keep_sample(world, all, 3);
    if (world->shape.p <= 7) NEW(family, family_reductions, GET(global_module, 0), world->shape.e == 1 ? 5 : 1);
}

static void make_surveys(World *world) {
    NEW(survey, family_survey, GET(family, 0), DRINFELD_COLUMN_ALL, NULL);
    NEW(survey, family_survey, GET(family, 1), DRINFELD_COLUMN_COEFFICIENTS, NULL);
    NEW(survey, family_survey, GET(family, 2), DRINFELD_COLUMN_COEFFICIENTS, NULL);
}

static void make_counts(World *world) {
    NEW(counts, family_counts, GET(family, 0), DRINFELD_COLUMN_IS_CYCLIC | DRINFELD_COLUMN_ORDER, NULL);
    NEW(counts, family_counts, GET(family, 0), DRINFELD_COLUMN_ORDER, NULL);
}

drinfeld_digits stored_survey(World *world, int index) {
    drinfeld_digits *words = world->words + index;
    if (!words->items && GET(survey, index)) MUST(drinfeld_survey_to_words(GET(survey, index), NULL, words));
    return *words;
}

static void (*const MAKERS[TYPE_COUNT])(World *) = {
    [TYPE_options] = make_options,
    [TYPE_base_field] = make_base_fields,
    [TYPE_polynomial] = make_polynomials,
    [TYPE_field] = make_fields,
    [TYPE_embedding] = make_embeddings,
    [TYPE_element] = make_elements,
    [TYPE_matrix] = make_matrices,
    [TYPE_ore] = make_ores,
    [TYPE_module] = make_modules,
    [TYPE_submodule] = make_submodules,
    [TYPE_morphism] = make_morphisms,
    [TYPE_hom] = make_homs,
    [TYPE_multivariate] = make_multivariates,
    [TYPE_function_ring] = make_function_rings,
    [TYPE_ideal] = make_ideals,
    [TYPE_curve_module] = make_curve_modules,
    [TYPE_curve_submodule] = make_curve_submodules,
    [TYPE_curve_morphism] = make_curve_morphisms,
    [TYPE_fraction] = make_fractions,
    [TYPE_global_module] = make_global_modules,
    [TYPE_global_torsion] = make_global_torsions,
    [TYPE_global_morphism] = make_global_morphisms,
    [TYPE_family] = make_families,
    [TYPE_survey] = make_surveys,
    [TYPE_counts] = make_counts,
};

// For a type with no maker: the result of the first function that gives one.
static void discover(World *world, TypeId type) {
    EACH_FUNCTION(function) {
        Parameter last = function->parameters[function->count - 1];
        void *handle = NULL;
        if (last.role != OUT_HANDLE || last.type != type) continue;
        try_choose(world, function, SMALL, (Plan){.kept = &handle, .kept_type = type}, &(Choice){0}, &(Outcome){0});
        if (keep(world, type, function->name, DRINFELD_OK, handle)) return;
    }
}

Samples *samples(World *world, TypeId type) {
    Samples *kept = world->handles + type;
    if (!kept->made) {
        kept->made = true;
        if (MAKERS[type]) MAKERS[type](world);
        else discover(world, type);
    }
    return kept;
}

static void replace_large(World *world, TypeId type) {
    Samples *kept = world->handles + type;
    types[type].free(kept->items[1]);
    kept->items[1] = kept->items[--kept->count];
}

void enlarge(World *world) {
    for (int type = 0; type < TYPE_COUNT; type++) samples(world, type);
    uint64_t e = world->shape.e, million = 1 << 20;
    drinfeld_digits digits = random_digits(world->shape, 8 * million);
    NEW(polynomial, polynomial_from_digits, BASE, digits.items, digits.length);
    NEW(ore, ore_from_digits, K, digits.items, million * e * world->shape.d);
    NEW(matrix, matrix_from_digits, BASE, 1, million, digits.items, million * e);
    replace_large(world, TYPE_polynomial);
    replace_large(world, TYPE_ore);
    replace_large(world, TYPE_matrix);
    free(digits.items);
}

static void add_array(World *world, drinfeld_digits digits) {
    drinfeld_digits *copy = world->arrays + world->array_count++;
    *copy = (drinfeld_digits){calloc(digits.length + 1, sizeof(uint64_t)), digits.length};
    if (digits.length) memcpy(copy->items, digits.items, digits.length * sizeof(uint64_t));
}

// Takes over text from the library.
static char *copied(char *text) {
    char *copy = strdup(text);
    drinfeld_text_free(text);
    return copy;
}

// F_q as an extension of itself, in the absolute presentation, and the modulus of K.
static void add_moduli(World *world) {
    drinfeld_digits digits;
    drinfeld_base_field *prime;
    drinfeld_polynomial *modulus;
    char *text;
    MUST(drinfeld_base_field_modulus(BASE, &digits));
    MUST(drinfeld_base_field_prime(world->shape.p, &prime));
    MUST(drinfeld_polynomial_from_digits(prime, digits.items, digits.length, &modulus));
    MUST(drinfeld_polynomial_to_text(modulus, NULL, &text));
    world->texts[world->text_count++] = copied(text);
    add_array(world, digits);
    add_array(world, (drinfeld_digits){(uint64_t[]){0, 1}, 2});
    drinfeld_polynomial_free(modulus);
    drinfeld_base_field_free(prime);
    drinfeld_digits_free(&digits);
}

World world_new(Shape shape) {
    World made = {.shape = shape}, *world = &made;
    char *modulus;
    drinfeld_digits digits;
    MUST(drinfeld_polynomial_to_text(GET(polynomial, 1), NULL, &modulus));
    world->texts[world->text_count++] = strdup("T + 1");
    world->texts[world->text_count++] = copied(modulus);
    world->texts[world->text_count++] = format("(z + 1)^%lu / z", 3 * shape.d);
    world->texts[world->text_count++] = strdup("z");
    world->texts[world->text_count++] = strdup("x^2 + y");
    world->texts[world->text_count++] = strdup("T + t + 1/(T + 1)*t^2");
    world->texts[world->text_count++] = strdup("");

    world->arrays[world->array_count++] = random_digits(shape, 1);
    MUST(drinfeld_field_modulus(K, &digits));
    add_array(world, digits);
    drinfeld_digits_free(&digits);
    world->arrays[world->array_count++] = random_digits(shape, shape.d);
    world->arrays[world->array_count++] = random_digits(shape, 4);
    add_moduli(world);
    add_array(world, (drinfeld_digits){(uint64_t[]){0, 0}, 2});
    return made;
}

// Parents go before what lies in them.
void world_free(World *world) {
    for (int type = 0; type < TYPE_COUNT; type++)
        for (int i = 0; i < world->handles[type].count; i++) types[type].free(world->handles[type].items[i]);
    for (int i = 0; i < world->array_count; i++) free(world->arrays[i].items);
    for (int i = 0; i < world->text_count; i++) free(world->texts[i]);
    for (int i = 0; i < STORED_SURVEYS; i++) drinfeld_digits_free(world->words + i);
}
