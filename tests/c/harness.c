#include "harness.h"

#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static atomic_long failures, calls;
static _Atomic(const char *) running = "no call";

void fail(const char *format, ...) {
    va_list list;
    va_start(list, format);
    flockfile(stdout);
    printf("FAILED ");
    vprintf(format, list);
    printf("\n");
    fflush(stdout);
    funlockfile(stdout);
    va_end(list);
    failures++;
}

int finish(const char *test) {
    printf("%s: %ld failures", test, (long)failures);
    printf(calls ? " in %ld calls\n" : "\n", (long)calls);
    return failures > 0;
}

uint64_t multiplier(void) {
    const char *text = getenv("DRINFELD_TEST_MULTIPLIER");
    return text && atoi(text) > 0 ? atoi(text) : 1;
}

double cpu_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static void report_hang(int signal) {
    (void)signal;
    const char *words[] = {"FAILED ", running, " does not return\n"};
    for (size_t i = 0; i < COUNT(words); i++)
        if (write(STDOUT_FILENO, words[i], strlen(words[i])) < 0) break;
    _exit(1);
}

void watchdog(int seconds) {
    signal(SIGPROF, report_hang);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = seconds}, NULL);
}

bool in_child(void (*body)(void *), void *context) {
    int status = -1;
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        failures = 0;
        watchdog(120);
        body(context);
        fflush(stdout);
        _exit(failures > 0);
    }
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

bool has_role(const Function *function, Role role) {
    for (int i = 0; i < function->count; i++)
        if (function->parameters[i].role == role) return true;
    return false;
}

// The arrays that can be cut from `count` items: all of them, then each run of 2, 1 or 3.
static const uint64_t RUNS[] = {2, 1, 3};

static int run_count(int count) {
    return 1 + COUNT(RUNS) * count;
}

static Value run(void **items, int count, int index) {
    if (index == 0) return (Value){items, count};
    uint64_t start = (index - 1) % count, length = RUNS[(index - 1) / count];
    return (Value){items + start, start + length > (uint64_t)count ? 0 : length};
}

static const uint64_t INTEGERS[] = {2, 7, 1, 0};
// For `column`, and for `columns`, of which a count takes all but the second.
static const uint64_t COLUMN[COUNT(INTEGERS)] = {
    DRINFELD_COLUMN_IS_CYCLIC, DRINFELD_COLUMN_ORDER, DRINFELD_COLUMN_INVARIANT_FACTORS, DRINFELD_COLUMN_COEFFICIENTS};
static const uint64_t COLUMNS[COUNT(INTEGERS)] = {
    DRINFELD_COLUMN_IS_CYCLIC | DRINFELD_COLUMN_ORDER, DRINFELD_COLUMN_ALL,
    DRINFELD_COLUMN_TRACE | DRINFELD_COLUMN_FIRST_FACTOR | DRINFELD_COLUMN_HAS_PRIME_ORDER, 0};

static uint64_t integer(const World *world, const Function *function, Parameter parameter, int index) {
    if (!strcmp(parameter.name, "p")) return world->shape.p;
    if (!strcmp(parameter.name, "column")) return COLUMN[index];
    bool is_mask = !strcmp(parameter.name, "columns") && !strstr(function->name, "matrix");
    return is_mask ? COLUMNS[index] : INTEGERS[index];
}

static int choices(World *world, Parameter parameter) {
    switch (parameter.role) {
    case HANDLE: return samples(world, parameter.type)->count;
    case HANDLES: return run_count(samples(world, parameter.type)->count);
    case DIGITS: return strcmp(parameter.name, "words") ? world->array_count : STORED_SURVEYS;
    case TEXT: return strcmp(parameter.name, "variables") ? world->text_count : 1;
    case TEXTS: return run_count(world->text_count);
    case INTEGER: return strcmp(parameter.name, "p") ? COUNT(INTEGERS) : 1;
    default: return 1;
    }
}

static Value sample(World *world, const Function *function, Parameter parameter, int index) {
    Samples *handles = parameter.role <= HANDLES ? samples(world, parameter.type) : NULL;
    switch (parameter.role) {
    case HANDLE: return (Value){handles->items[index], 0};
    case HANDLES: return run(handles->items, handles->count, index);
    case DIGITS: {
        drinfeld_digits digits = strcmp(parameter.name, "words") ? world->arrays[index] : stored_survey(world, index);
        return (Value){digits.items, digits.length};
    }
    case TEXT: return (Value){strcmp(parameter.name, "variables") ? world->texts[index] : VARIABLES, 0};
    case TEXTS: return run((void **)world->texts, world->text_count, index);
    case INTEGER: return (Value){NULL, integer(world, function, parameter, index)};
    default: return (Value){NULL, 0};
    }
}

bool next_choice(World *world, Choice *choice) {
    for (int i = choice->function->count - 1; i >= 0; i--) {
        if (++choice->indices[i] < choices(world, choice->function->parameters[i])) return true;
        choice->indices[i] = 0;
    }
    return false;
}

Call arguments(World *world, Choice choice) {
    Call call = {choice.function, {{0}}};
    for (int i = 0; i < call.function->count; i++)
        call.values[i] = sample(world, call.function, call.function->parameters[i], choice.indices[i]);
    return call;
}

typedef struct {
    Plan plan;
    Outcome outcome;
    pthread_t caller;
    double start, last;
    bool cancelled;
} Watch;

static void note_gap(Watch *watch) {
    double now = cpu_seconds();
    if (now - watch->last > watch->outcome.longest_gap) watch->outcome.longest_gap = now - watch->last;
    watch->last = now;
}

static void enter_environment(const Watch *watch) {
    if (watch->plan.environment) fesetenv(watch->plan.environment);
}

// The rounding of both of x86's units, the traps and the flags, as one number.
static long fingerprint(void) {
    long state = fegetround() | fegetexcept() << 12 | fetestexcept(FE_ALL_EXCEPT) << 20;
    fedisableexcept(FE_ALL_EXCEPT);
    volatile double one = 1, tiny = 1e-30, subnormal = 1e-310;
    return state << 4 | (one + tiny > one) | (one - tiny < one) << 1 | (tiny - one > -one) << 2 | (subnormal * one == 0) << 3;
}

// Returns to the standard environment, for the harness's own arithmetic.
static void leave_environment(const Watch *watch, const char *where) {
    if (!watch->plan.environment) return;
    long found = fingerprint();
    enter_environment(watch);
    long wanted = fingerprint();
    fesetenv(FE_DFL_ENV);
    EXPECT(found == wanted, "%s: the floating-point environment %s is %lx, not %lx", running, where, found, wanted);
}

static int32_t on_progress(void *context, const char *stage, uint64_t done, uint64_t total) {
    Watch *watch = context;
    leave_environment(watch, "of the callback");
    EXPECT(pthread_equal(watch->caller, pthread_self()), "%s: progress on another thread", running);
    EXPECT(stage[0] && done <= total, "%s: progress at \"%s\" makes no sense", running, stage);
    note_gap(watch);
    bool is_late = watch->plan.seconds && watch->last - watch->start > watch->plan.seconds;
    bool cancels = ++watch->outcome.points == watch->plan.cancel_at || is_late;
    watch->cancelled |= cancels;
    enter_environment(watch);
    return cancels;
}

static void mix(uint64_t *digest, uint64_t word) {
    *digest = (*digest ^ word) * 0x100000001b3 + 1;
}

static void take_text(uint64_t *digest, char *text) {
    for (const char *c = text; *c; c++) mix(digest, *c);
    drinfeld_text_free(text);
}

static void mix_handle(uint64_t *digest, const Type *type, const void *handle) {
    uint64_t hash;
    char *text;
    EXPECT(handle, "%s gave a NULL %s", running, type->name);
    if (type->hash && type->hash(handle, &hash) == DRINFELD_OK) mix(digest, hash);
    else if (type->to_text && type->to_text(handle, &text) == DRINFELD_OK) take_text(digest, text);
}

// Room for any output.
typedef union {
    uint64_t words[2];
    void *handle;
    char *text;
    drinfeld_digits digits;
    struct {
        void **items;
        uint64_t length;
    } list;
} Output;

static const Output UNTOUCHED = {{0xa5a5a5a5a5a5a5a5, 0xa5a5a5a5a5a5a5a5}};

static void take_output(Watch *watch, Parameter parameter, Output *output) {
    uint64_t *digest = &watch->outcome.digest;
    const Type *type = types + parameter.type;
    switch (parameter.role) {
    case OUT_HANDLE:
        mix_handle(digest, type, output->handle);
        if (watch->plan.kept && !*watch->plan.kept && watch->plan.kept_type == parameter.type)
            *watch->plan.kept = output->handle;
        else
            type->free(output->handle);
        break;
    case OUT_LIST:
        for (uint64_t i = 0; i < output->list.length; i++) mix_handle(digest, type, output->list.items[i]);
        type->list_free(&output->list);
        break;
    case OUT_DIGITS:
        for (uint64_t i = 0; i < output->digits.length; i++) mix(digest, output->digits.items[i]);
        drinfeld_digits_free(&output->digits);
        break;
    case OUT_TEXT: take_text(digest, output->text); break;
    default: mix(digest, output->words[0]);
    }
}

Outcome perform(Shape shape, Call call, Plan plan) {
    const Function *function = call.function;
    Watch watch = {.plan = plan, .caller = pthread_self()};
    Output outputs[MAX_PARAMETERS];
    drinfeld_options *options;
    MUST(drinfeld_options_new(&options));
    MUST(drinfeld_options_set_engine(options, shape.engine));
    MUST(drinfeld_options_set_threads(options, shape.threads ? shape.threads : 1));
    MUST(drinfeld_options_set_check_irreducibility(options, !shape.modulus));
    MUST(drinfeld_options_set_memory_limit(options, plan.memory_limit));
    MUST(drinfeld_options_set_progress(options, on_progress, &watch));
    for (int i = 0; i < function->count; i++) {
        outputs[i] = UNTOUCHED;
        if (function->parameters[i].role == OPTIONS) call.values[i].pointer = options;
        if (function->parameters[i].role >= OUT_HANDLE && !(plan.null_outputs >> i & 1))
            call.values[i].pointer = outputs + i;
    }
    // Leaves a message that no call of the tests gives.
    drinfeld_options_set_engine(options, 987654);

    if (plan.before_call) plan.before_call();
    running = function->name;
    calls++;
    watch.start = watch.last = cpu_seconds();
    enter_environment(&watch);
    drinfeld_status status = watch.outcome.status = function->call(call.values);
    leave_environment(&watch, "after the call");
    note_gap(&watch);

    const char *message = drinfeld_error_message();
    EXPECT(DRINFELD_OK <= status && status <= DRINFELD_ERROR_INTERNAL, "%s: status %d", function->name, status);
    EXPECT(!status || (*message && !strstr(message, "987654")), "%s failed without a message", function->name);
    EXPECT(status != DRINFELD_ERROR_INTERNAL || shape.modulus, "%s: %s", function->name, message);
    EXPECT(watch.cancelled == (status == DRINFELD_ERROR_CANCELLED), "%s: status %d, but the callback said %d",
           function->name, status, watch.cancelled);
    for (int i = 0; i < function->count; i++) {
        if (function->parameters[i].role < OUT_HANDLE) continue;
        bool written = memcmp(outputs + i, &UNTOUCHED, sizeof UNTOUCHED);
        EXPECT(written == !status, "%s: status %d, and %s is %s", function->name, status,
               function->parameters[i].name, written ? "written" : "not written");
        if (written && !status) take_output(&watch, function->parameters[i], outputs + i);
    }
    drinfeld_options_free(options);
    return watch.outcome;
}

bool try_choose(World *world, const Function *function, Size size, Plan plan, Choice *choice, Outcome *outcome) {
    Choice counter = {function, {0}};
    do {
        *choice = counter;
        // The first sample of each kind is small and the second large; for arrays it is the reverse.
        for (int i = 0; i < function->count; i++) {
            Parameter parameter = function->parameters[i];
            int count = choices(world, parameter), shift = (size == LARGE) != (parameter.role == HANDLES);
            choice->indices[i] = count ? (counter.indices[i] + shift) % count : 0;
        }
        *outcome = perform(world->shape, arguments(world, *choice), plan);
        if (outcome->status == DRINFELD_OK || outcome->status == DRINFELD_ERROR_CANCELLED) return true;
    } while (next_choice(world, &counter));
    return false;
}

// Primes are listed only where there are fewer than 2^63 candidates.
static bool is_out_of_reach(Shape shape, const Function *function) {
    return shape.p >> 63 && !strcmp(function->name, "drinfeld_base_field_primes_page");
}

Choice choose(World *world, const Function *function, Size size, Plan plan, Outcome *outcome) {
    Choice choice;
    EXPECT(try_choose(world, function, size, plan, &choice, outcome) || is_out_of_reach(world->shape, function),
           "%s takes none of the samples: add one to tests/c/samples.c (%s)", function->name, drinfeld_error_message());
    return choice;
}
