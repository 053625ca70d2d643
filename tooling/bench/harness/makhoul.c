/* The DCT-2 as an expert would write it around FFTW's real FFT, which uses SIMD where FFTW's own DCTs do not.

   Makhoul's algorithm: let v be the even samples followed by the odd ones in reverse, and V its DFT. Then
   X[k] − j X[N − k] = 2 e^(−jπk/2N) V[k]. Both loops are written so that the compiler vectorises them. */
#include "harness.h"
#include <math.h>
#include <stddef.h>
#include <string.h>

static FFTW(plan) plan;
static ptrdiff_t length;
static real *samples, *coefficients, *reordered, *spectrum, *cosines, *sines;

static void reallocate(real **array, ptrdiff_t count) {
  FFTW(free)(*array);
  if (!(*array = FFTW(alloc_real)(count))) fail("out of memory");
}

void prepare(const struct problem *problem, real *input, real *output) {
  if (strcmp(problem->transform, "dct-2") || problem->rank != 1) fail("Makhoul's algorithm is for one DCT-2");
  if (plan) FFTW(destroy_plan)(plan);
  length = problem->size[0];
  samples = input;
  coefficients = output;
  ptrdiff_t bins = length / 2 + 1;
  reallocate(&reordered, length);
  reallocate(&spectrum, 2 * bins);
  reallocate(&cosines, bins);
  reallocate(&sines, bins);
  for (ptrdiff_t k = 0; k < bins; k++) {
    cosines[k] = 2 * cos(M_PI * k / (2 * length));
    sines[k] = 2 * sin(M_PI * k / (2 * length));
  }
  plan = FFTW(plan_dft_r2c_1d)(length, reordered, (FFTW(complex) *)spectrum, FFTW_MEASURE | FFTW_DESTROY_INPUT);
  if (!plan) fail("cannot plan");
}

static void reorder(const real *restrict x, real *restrict even, real *restrict last, ptrdiff_t pairs) {
  for (ptrdiff_t n = 0; n < pairs; n++) {
    even[n] = x[2 * n];
    last[-n] = x[2 * n + 1];
  }
}

static void rotate(const real *restrict V, const real *restrict c, const real *restrict s, real *restrict X,
                   ptrdiff_t N) {
  ptrdiff_t half = (N + 1) / 2;
  X[0] = c[0] * V[0];
  if (N % 2 == 0) X[half] = c[half] * V[2 * half];
  /* The two ends of X never meet, which the compiler cannot prove. */
#pragma GCC ivdep
  for (ptrdiff_t k = 1; k < half; k++) {
    real re = V[2 * k], im = V[2 * k + 1], cosine = c[k], sine = s[k];
    X[k] = cosine * re + sine * im;
    X[N - k] = sine * re - cosine * im;
  }
}

void execute(void) {
  reorder(samples, reordered, reordered + length - 1, length / 2);
  if (length % 2) reordered[length / 2] = samples[length - 1];
  FFTW(execute)(plan);
  rotate(spectrum, cosines, sines, coefficients, length);
}
