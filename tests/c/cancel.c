// Every function that takes options is cancelled at each of its first progress points in turn, on the same
// handles. It must then give the answer that it gives on handles that were never disturbed.
#include <stdatomic.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "harness.h"

// A longer call is followed this far only: the cost is quadratic.
#define MOST_POINTS (40 * multiplier())
#define MOST_SECONDS (0.1 * multiplier())

// The library spaces its reports by the monotonic clock. This one leaps, so that every chance to
// cancel is a progress point. The leaps are kept from threaded calls, which sleep by that clock.
static atomic_long leaps;
static atomic_bool is_leaping;

int clock_gettime(clockid_t clock, struct timespec *time) {
    int status = syscall(SYS_clock_gettime, clock, time);
    if (clock == CLOCK_MONOTONIC && is_leaping) time->tv_sec += ++leaps;
    return status;
}

static uint64_t cancel_everywhere(Shape shape, const Function *function, Size size) {
    World twin = world_new(shape);
    Outcome expected, outcome;
    Choice choice = choose(&twin, function, size, (Plan){.cancel_at = MOST_POINTS, .seconds = MOST_SECONDS}, &expected);
    world_free(&twin);
    if (!expected.points) return 0;

    World world = world_new(shape);
    Call call = arguments(&world, choice);
    uint64_t point = 0, last = expected.status ? expected.points : MOST_POINTS;
    do outcome = perform(shape, call, (Plan){.cancel_at = ++point});
    while (outcome.status == DRINFELD_ERROR_CANCELLED && point < last);
    if (!expected.status) {
        if (outcome.status) outcome = perform(shape, call, (Plan){0});
        EXPECT(!outcome.status && outcome.digest == expected.digest, "%s gives another answer after cancellations",
               function->name);
    }
    world_free(&world);
    return point - 1;
}

int main(void) {
    const Shape shapes[] = {
        {.p = 3, .e = 1, .d = 60 * multiplier(), .engine = DRINFELD_ENGINE_MATRIX_FREE},
        {.p = 2, .e = 2, .d = 48 * multiplier(), .engine = DRINFELD_ENGINE_DENSE},
        {.p = 65537, .e = 1, .d = 30 * multiplier(), .engine = DRINFELD_ENGINE_MATRIX_FREE, .threads = 3},
        {.p = 3, .e = 1, .d = 60 * multiplier(), .engine = DRINFELD_ENGINE_RESOLVENT},
    };
    for (size_t s = 0; s < COUNT(shapes); s++) {
        uint64_t cancellations = 0;
        is_leaping = !shapes[s].threads;
        EACH_FUNCTION(function) {
            watchdog(120);
            for (Size size = SMALL; size <= LARGE && has_role(function, OPTIONS); size++)
                cancellations += cancel_everywhere(shapes[s], function, size);
        }
        EXPECT(cancellations >= 50, "only %lu cancellations", cancellations);
        printf("cancel: %lu cancellations for p = %lu\n", cancellations, shapes[s].p);
    }
    return finish("cancel");
}
