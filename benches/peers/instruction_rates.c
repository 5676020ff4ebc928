// How many of the widest vpclmulqdq one core retires in a second, with nothing else to wait for.
// It needs an x86-64 processor with that instruction.
#include <stdio.h>
#include <time.h>

enum { ROUNDS = 4000000, UNROLLED = 16, TRIALS = 5 };

#define RATE(instruction, ...)                                                                  \
  do {                                                                                          \
    double best = 0;                                                                            \
    for (int trial = 0; trial < TRIALS; trial++) {                                              \
      clock_t start = clock();                                                                  \
      for (long i = 0; i < ROUNDS; i++)                                                         \
        __asm__ volatile(".rept %c0\n" instruction "\n.endr" ::"i"(UNROLLED) : __VA_ARGS__);    \
      double rate = (double)ROUNDS * UNROLLED * CLOCKS_PER_SEC / (double)(clock() - start);     \
      if (rate > best) best = rate;                                                             \
    }                                                                                           \
    printf("%.0f\n", best);                                                                     \
  } while (0)

int main(void) {
  if (__builtin_cpu_supports("avx512bw")) RATE("vpclmulqdq $0, %%zmm1, %%zmm2, %%zmm0", "xmm0");
  else RATE("vpclmulqdq $0, %%ymm1, %%ymm2, %%ymm0", "xmm0");
  return 0;
}
