// On large inputs, no function that takes options runs for a second without a chance to cancel it.
// Times are CPU times, so the load on the machine does not count.
#include "harness.h"

static void expect_prompt(World *world, const char *name, Value first, Value second, Plan plan) {
    EACH_FUNCTION(function) {
        if (strcmp(function->name, name)) continue;
        double gap = perform(world->shape, (Call){function, {first, second}}, plan).longest_gap;
        EXPECT(gap < 1, "%s is deaf for %.1f s at the limits, p = %lu", name, gap, world->shape.p);
    }
}

// The longest polynomials and texts that the limits allow.
static void at_the_limits(uint64_t p, Plan plan) {
    enum { TEXT_LENGTH = 1 << 28 };
    World world = world_new((Shape){.p = p, .e = 1, .d = 2});
    enlarge(&world);
    Value a = {samples(&world, TYPE_polynomial)->items[1], 0}, base = {samples(&world, TYPE_base_field)->items[0], 0};
    expect_prompt(&world, "drinfeld_polynomial_mul", a, a, plan);
    const char *pairs[] = {"11", "  ", "1+", "zz"};
    char *text = calloc(TEXT_LENGTH + 1, 1);
    for (size_t k = 0; k < COUNT(pairs); k++) {
        for (int i = 0; i < TEXT_LENGTH; i++) text[i] = pairs[k][i % 2];
        text[TEXT_LENGTH - 1] = '?';
        expect_prompt(&world, "drinfeld_field_parse_tower", base, (Value){text, 0}, plan);
    }
    free(text);
    world_free(&world);
}

int main(int argc, char **argv) {
    const Shape shapes[] = {
        {.p = 2, .e = 1, .d = 16384},
        {.p = 3, .e = 1, .d = 4096, .engine = DRINFELD_ENGINE_DENSE},
        {.p = 5, .e = 2, .d = 256},
        {.p = UINT64_MAX - 58, .e = 1, .d = 256},
    };
    const Plan plan = {.seconds = argc > 1 ? atof(argv[1]) : 0.2};
    at_the_limits(3, plan);
    at_the_limits(UINT64_MAX - 58, plan);
    for (size_t s = 0; s < COUNT(shapes); s++) {
        World world = world_new(shapes[s]);
        Outcome worst = {0}, outcome;
        const char *slowest = "";
        EACH_FUNCTION(function) {
            watchdog(600);
            if (!has_role(function, OPTIONS)) continue;
            choose(&world, function, LARGE, plan, &outcome);
            EXPECT(outcome.longest_gap < 1, "%s is deaf for %.1f s", function->name, outcome.longest_gap);
            if (outcome.longest_gap > worst.longest_gap) worst = outcome, slowest = function->name;
        }
        printf("latency: at most %.3f s for p = %lu, in %s\n", worst.longest_gap, shapes[s].p, slowest);
        world_free(&world);
    }
    return finish("latency");
}
