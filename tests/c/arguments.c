// Every function, with each of its arguments spoilt in turn.
#include "harness.h"

enum { ANY_STATUS = -1, ANY_ERROR = -2 };

static const uint64_t HUGE[] = {1ull << 32, 1ull << 40, 1ull << 61, 1ull << 63, UINT64_MAX};
static const Plan PLAN = {.seconds = 0.5};

// A call that succeeds, and the parameter to spoil.
typedef struct {
    World *world;
    Choice choice;
    int index;
} Target;

static void expect(Target target, Value value, int wanted, const char *fault) {
    Call call = arguments(target.world, target.choice);
    call.values[target.index] = value;
    int status = perform(target.world->shape, call, PLAN).status;
    EXPECT(wanted == ANY_STATUS || status == wanted || (wanted == ANY_ERROR && status), "%s, with %s as %s: status %d (%s)",
           call.function->name, fault, call.function->parameters[target.index].name, status,
           status ? drinfeld_error_message() : "no error");
}

static bool depends_on_k(TypeId type) {
    const char *over_base = " drinfeld_base_field drinfeld_polynomial drinfeld_matrix drinfeld_multivariate"
                            " drinfeld_function_ring drinfeld_ideal drinfeld_fraction drinfeld_global_module"
                            " drinfeld_global_torsion drinfeld_global_morphism ";
    char word[64];
    snprintf(word, sizeof word, " %s ", types[type].name);
    return !strstr(over_base, word);
}

// What a handle from `other` must give: an error if another argument has a parent to compare with.
static int foreign_status(Target target, const World *other) {
    const Function *function = target.choice.function;
    bool same_base = other->shape.p == target.world->shape.p && other->shape.e == target.world->shape.e;
    if (strstr(function->name, "_equal")) return DRINFELD_OK;
    // An embedding or a linear map may join two fields.
    if (same_base && (strstr(function->name, "embedding_new") || strstr(function->name, "_map_"))) return ANY_STATUS;
    if (same_base && !depends_on_k(function->parameters[target.index].type)) return ANY_STATUS;
    Call call = arguments(target.world, target.choice);
    for (int i = 0; i < function->count; i++) {
        Parameter parameter = function->parameters[i];
        bool is_present = parameter.role == HANDLE || (parameter.role == HANDLES && call.values[i].number);
        if (i != target.index && is_present && (!same_base || depends_on_k(parameter.type)))
            // The length of an array may be found wrong first.
            return parameter.role == HANDLES ? ANY_ERROR : DRINFELD_ERROR_PARENT_MISMATCH;
    }
    return ANY_STATUS;
}

static void spoil_array(Target target, Value good) {
    expect(target, (Value){NULL, 1}, DRINFELD_ERROR_INVALID_ARGUMENT, "NULL");
    expect(target, (Value){NULL, 0}, ANY_STATUS, "an empty array");
    expect(target, (Value){good.pointer, good.number - !!good.number}, ANY_STATUS, "a short array");
    for (size_t i = 0; i < COUNT(HUGE); i++)
        expect(target, (Value){good.pointer, HUGE[i]}, DRINFELD_ERROR_LIMIT_EXCEEDED, "a huge length");
}

// Puts one word in place of the first, then of the last item.
static void spoil_item(Target target, Value good, uint64_t word, int wanted, const char *fault) {
    for (int last = 0; last < 2 && good.number; last++) {
        uint64_t *items = memcpy(malloc(8 * good.number), good.pointer, 8 * good.number);
        items[last ? good.number - 1 : 0] = word;
        expect(target, (Value){items, good.number}, wanted, fault);
        free(items);
    }
}

static const char *const BAD_TEXTS[] = {"\xff\xfe", "(", "1 +* ?", "1/0", "2^99999999999999999999999"};

static void spoil(Target target, World *others, size_t other_count) {
    Parameter parameter = target.choice.function->parameters[target.index];
    Call call = arguments(target.world, target.choice);
    Value good = call.values[target.index];
    const int invalid = DRINFELD_ERROR_INVALID_ARGUMENT;
    for (size_t i = 0; i < other_count && parameter.role <= HANDLES; i++) {
        Value foreign = arguments(others + i, target.choice).values[target.index];
        int wanted = foreign_status(target, others + i);
        if (parameter.role == HANDLE) expect(target, foreign, wanted, "a handle over another field");
        else spoil_item(target, good, *(uint64_t *)foreign.pointer, wanted, "an item over another field");
    }
    switch (parameter.role) {
    case HANDLE: expect(target, (Value){0}, invalid, "NULL"); break;
    case HANDLES:
    case TEXTS:
        spoil_array(target, good);
        spoil_item(target, good, 0, invalid, "a NULL item");
        for (size_t i = 0; i < COUNT(BAD_TEXTS) && parameter.role == TEXTS; i++)
            spoil_item(target, good, (uint64_t)BAD_TEXTS[i], ANY_ERROR, "bad text");
        break;
    case DIGITS: {
        // The limbs of an integer and the words of a stored survey use all 64 bits.
        bool is_full = !strcmp(parameter.name, "exponent") || !strcmp(parameter.name, "words");
        bool is_below_p = !is_full && !strstr(parameter.name, "exponent");
        spoil_array(target, good);
        spoil_item(target, good, target.world->shape.p, is_below_p ? invalid : ANY_STATUS, "the digit p");
        spoil_item(target, good, UINT64_MAX, is_full ? ANY_STATUS : ANY_ERROR, "the largest word");
        break;
    }
    case TEXT: expect(target, (Value){0}, invalid, "NULL"); // fall through
    case NAMES:
        expect(target, (Value){"", 0}, ANY_STATUS, "empty text");
        for (size_t i = 0; i < COUNT(BAD_TEXTS); i++) expect(target, (Value){(void *)BAD_TEXTS[i], 0}, ANY_ERROR, "bad text");
        break;
    case INTEGER:
        for (uint64_t n = 0; n < 5; n++) expect(target, (Value){NULL, n}, ANY_STATUS, "a small integer");
        for (size_t i = 0; i < COUNT(HUGE); i++) expect(target, (Value){NULL, HUGE[i]}, ANY_STATUS, "a huge integer");
        break;
    case OPTIONS:
    case CALLBACK:
    case CONTEXT: break;
    default:
        EXPECT(perform(target.world->shape, call, (Plan){.null_outputs = 1u << target.index}).status == invalid,
               "%s takes NULL as %s", call.function->name, parameter.name);
    }
}

static void unknown_option_values(void) {
    drinfeld_options *options;
    MUST(drinfeld_options_new(&options));
    const int32_t unknown[] = {-1, 4, INT32_MAX, INT32_MIN};
    for (size_t i = 0; i < COUNT(unknown); i++) {
        EXPECT(drinfeld_options_set_engine(options, unknown[i]) == DRINFELD_ERROR_INVALID_ARGUMENT, "engine %d", unknown[i]);
        EXPECT(drinfeld_options_set_check_irreducibility(options, unknown[i]) == DRINFELD_ERROR_INVALID_ARGUMENT,
               "check %d", unknown[i]);
    }
    EXPECT(drinfeld_options_set_threads(options, UINT64_MAX) == DRINFELD_ERROR_LIMIT_EXCEEDED, "any number of threads");
    drinfeld_options_free(options);
}

// Zero, one and empty arrays in every position: the calls need not succeed, only end properly.
static void every_combination(World *world, const Function *function) {
    Choice choice = {function, {0}};
    for (int left = 400; left--;) {
        perform(world->shape, arguments(world, choice), PLAN);
        if (!next_choice(world, &choice)) break;
    }
}

int main(void) {
    const Shape shapes[] = {{.p = 3, .e = 1, .d = 4}, {.p = 2, .e = 2, .d = 3}, {.p = UINT64_MAX - 58, .e = 1, .d = 2}};
    unknown_option_values();
    call_infallible_functions();
    for (size_t s = 0; s < COUNT(shapes); s++) {
        Shape shape = shapes[s];
        World world = world_new(shape);
        World others[] = {world_new((Shape){.p = 5, .e = shape.e, .d = shape.d}),
                          world_new((Shape){.p = shape.p, .e = shape.e, .d = shape.d + 1})};
        EACH_FUNCTION(function) {
            watchdog(60);
            Outcome before;
            Target target = {&world, choose(&world, function, SMALL, PLAN, &before), 0};
            if (before.status) continue;
            for (; target.index < function->count; target.index++) spoil(target, others, COUNT(others));
            every_combination(&world, function);
            Outcome after = perform(shape, arguments(&world, target.choice), PLAN);
            EXPECT(!after.status && after.digest == before.digest, "%s changed its answer", function->name);
        }
        world_free(&world);
        for (size_t i = 0; i < COUNT(others); i++) world_free(others + i);
    }
    return finish("arguments");
}
