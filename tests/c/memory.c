// With little address space left, as under `ulimit -v`, every function either works or says so.
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include "harness.h"

typedef struct {
    Shape shape;
    Call call;
    uint64_t megabytes;
} Squeeze;

static void leave_only(uint64_t bytes) {
    unsigned long pages = 0;
    malloc_trim(0);
    FILE *sizes = fopen("/proc/self/statm", "r");
    if (fscanf(sizes, "%lu", &pages) != 1) abort();
    fclose(sizes);
    rlim_t limit = pages * sysconf(_SC_PAGESIZE) + bytes;
    if (setrlimit(RLIMIT_AS, &(struct rlimit){limit, limit})) abort();
}

static uint64_t spare_bytes;

static void leave_spare_bytes(void) {
    leave_only(spare_bytes);
}

static Plan plan = {.seconds = 0.03, .before_call = leave_spare_bytes};

static void squeeze(void *context) {
    const Squeeze *squeeze = context;
    spare_bytes = squeeze->megabytes << 20;
    perform(squeeze->shape, squeeze->call, plan);
}

// A host that keeps every result is told so before the memory is gone.
static void hoard(void *context) {
    World *world = context;
    drinfeld_element *x = samples(world, TYPE_element)->items[1], *copy;
    drinfeld_status status;
    leave_only(48 << 20);
    while (!(status = drinfeld_element_clone(x, &copy))) {}
    EXPECT(status == DRINFELD_ERROR_OUT_OF_MEMORY, "hoarding: %s", drinfeld_error_message());
}

// An argument gives each call that many seconds of CPU time.
int main(int argc, char **argv) {
    if (argc > 1) plan.seconds = atof(argv[1]);
    const Shape shapes[] = {
        {.p = 2, .e = 1, .d = 4096, .engine = DRINFELD_ENGINE_DENSE, .threads = 2},
        {.p = 65537, .e = 1, .d = 512},
        {.p = 3, .e = 1, .d = 2},
    };
    const uint64_t megabytes[] = {12, 32};
    // Otherwise the heap keeps what is freed, and the children would have that too.
    mallopt(M_MMAP_THRESHOLD, 1 << 16);
    for (size_t s = 0; s < COUNT(shapes); s++) {
        World world = world_new(shapes[s]);
        if (shapes[s].d == 2) enlarge(&world);
        else EXPECT(in_child(hoard, &world), "hoarding ended the process");
        EACH_FUNCTION(function) {
            watchdog(120);
            Choice choice = choose(&world, function, LARGE, (Plan){.cancel_at = 1}, &(Outcome){0});
            for (size_t i = 0; i < COUNT(megabytes); i++)
                EXPECT(in_child(squeeze, &(Squeeze){shapes[s], arguments(&world, choice), megabytes[i]}),
                       "%s with %lu MB to spare, p = %lu", function->name, megabytes[i], shapes[s].p);
        }
        world_free(&world);
    }
    return finish("memory");
}
