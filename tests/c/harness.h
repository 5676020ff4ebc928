// Lets a test call every function of drinfeld.h without naming any.
//
// table.py describes the functions. A World holds sample arguments over one field, and `choose`
// searches them for a call that succeeds. A function that has no such call fails the tests.
#pragma once

#include <drinfeld.h>
#include <fenv.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "types.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define EXPECT(condition, ...) ((condition) ? (void)0 : fail(__VA_ARGS__))
#define MUST(call) ((call) == DRINFELD_OK ? (void)0 : fail("%s: %s", #call, drinfeld_error_message()))

// What is passed for every parameter called `variables`.
#define VARIABLES "x, y"

enum { MAX_PARAMETERS = 10, MAX_SAMPLES = 24, STORED_SURVEYS = 2 };

typedef enum {
    HANDLE, HANDLES, DIGITS, TEXT, TEXTS, NAMES, INTEGER, OPTIONS, CALLBACK, CONTEXT,
    OUT_HANDLE, OUT_LIST, OUT_DIGITS, OUT_TEXT, OUT_INTEGER,
} Role;

// One argument: a pointer, an integer, or an array with its length.
typedef struct {
    void *pointer;
    uint64_t number;
} Value;

typedef struct {
    const char *name;
    Role role;
    TypeId type;
} Parameter;

typedef struct {
    const char *name;
    drinfeld_status (*call)(const Value *);
    bool mutates;
    int count;
    Parameter parameters[MAX_PARAMETERS];
} Function;

typedef struct {
    const char *name;
    void (*free)(void *), (*list_free)(void *);
    drinfeld_status (*hash)(const void *, uint64_t *), (*to_text)(const void *, char **);
} Type;

// From table.py. The last function has no name.
extern const Type types[];
extern const Function functions[];
void call_infallible_functions(void);

#define EACH_FUNCTION(f) for (const Function *f = functions; f->name; f++)

// K has degree d over the field with p^e elements. If `modulus` is given, it is taken unchecked.
typedef struct {
    uint64_t p, e, d;
    const char *modulus;
    int32_t engine;
    uint64_t threads;
} Shape;

typedef struct {
    bool made;
    int count;
    void *items[MAX_SAMPLES];
} Samples;

// Handles are made on first use.
typedef struct {
    Shape shape;
    Samples handles[TYPE_COUNT];
    int array_count, text_count;
    drinfeld_digits arrays[MAX_SAMPLES];
    char *texts[MAX_SAMPLES];
    drinfeld_digits words[STORED_SURVEYS];
} World;

// samples.c
World world_new(Shape shape);
void world_free(World *world);
// Makes the large polynomial, Ore polynomial and matrix about as long as the limits allow.
void enlarge(World *world);
Samples *samples(World *world, TypeId type);
// What is passed for every parameter called `words`: a survey of reductions, or one over K.
drinfeld_digits stored_survey(World *world, int index);

// The index of a sample for each parameter.
typedef struct {
    const Function *function;
    int indices[MAX_PARAMETERS];
} Choice;

typedef struct {
    const Function *function;
    Value values[MAX_PARAMETERS];
} Call;

typedef struct {
    drinfeld_status status;
    // A hash of the outputs, the number of progress points, and the longest CPU time without one.
    uint64_t digest, points;
    double longest_gap;
} Outcome;

typedef struct {
    // The call is cancelled at this progress point, from 1, or after this much CPU time; 0 for never.
    uint64_t cancel_at;
    double seconds;
    uint64_t memory_limit;
    // Bit i passes NULL for output parameter i.
    unsigned null_outputs;
    // Receives the first handle of type `kept_type`, instead of its being freed.
    void **kept;
    TypeId kept_type;
    // The floating-point environment of the call, which its callback must see and its end must leave.
    const fenv_t *environment;
    // Runs once the options of the call are set.
    void (*before_call)(void);
} Plan;

// Which samples `choose` tries first.
typedef enum { SMALL, LARGE } Size;

// harness.c
bool has_role(const Function *function, Role role);
bool next_choice(World *world, Choice *choice);
Call arguments(World *world, Choice choice);
// Checks what holds of every call: a known status, and after a failure a message and no output.
Outcome perform(Shape shape, Call call, Plan plan);
// A call that runs into the plan's cancellation counts as one that succeeds.
bool try_choose(World *world, const Function *function, Size size, Plan plan, Choice *choice, Outcome *outcome);
Choice choose(World *world, const Function *function, Size size, Plan plan, Outcome *outcome);

// DRINFELD_TEST_MULTIPLIER, or 1.
uint64_t multiplier(void);
double cpu_seconds(void);
// Ends the process, and names the current call, after this much more CPU time.
void watchdog(int seconds);
// Runs `body` in a child process, and tells whether that ended normally and without a failure.
bool in_child(void (*body)(void *), void *context);
__attribute__((format(printf, 1, 2))) void fail(const char *format, ...);
// Prints the counts, and gives the exit status.
int finish(const char *test);
