// On large inputs, no function that takes options runs for a second without a chance to cancel it.
// Times are CPU times, so the load on the machine does not count.
#include "harness.h"

int main(int argc, char **argv) {
    const Shape shapes[] = {
        {.p = 2, .e = 1, .d = 16384},
        {.p = 3, .e = 1, .d = 4096, .engine = DRINFELD_ENGINE_DENSE},
        {.p = 5, .e = 2, .d = 1024},
        {.p = UINT64_MAX - 58, .e = 1, .d = 512},
    };
    const Plan plan = {.seconds = argc > 1 ? atof(argv[1]) : 0.2};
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
