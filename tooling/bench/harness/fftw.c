/* FFTW's own plan for a problem. A batch, or all the blocks of an image, is one plan. */
#include "harness.h"
#include <string.h>

static FFTW(plan) plan;

static FFTW(r2r_kind) kind_of(const char *transform) {
  const char *names[] = {"dct-1", "dct-2", "dct-3", "dct-4", "dst-1", "dst-2", "dst-3", "dst-4"};
  const FFTW(r2r_kind) kinds[] = {FFTW_REDFT00, FFTW_REDFT10, FFTW_REDFT01, FFTW_REDFT11,
                                  FFTW_RODFT00, FFTW_RODFT10, FFTW_RODFT01, FFTW_RODFT11};
  for (int i = 0; i < 8; i++)
    if (!strcmp(transform, names[i])) return kinds[i];
  fail("unknown transform");
  return 0;
}

static FFTW(plan) plan_sinusoids(const struct problem *problem, real *input, real *output) {
  FFTW(iodim) within[MAX_RANK], across[MAX_RANK];
  FFTW(r2r_kind) kinds[MAX_RANK];
  int transformed = 0, repeated = 0, stride = 1;
  for (int axis = 0; axis < problem->rank; axis++) stride *= problem->size[axis];
  for (int axis = 0; axis < problem->rank; axis++) {
    int size = problem->size[axis], length = problem->length[axis];
    stride /= size;
    if (size > length) across[repeated++] = (FFTW(iodim)){size / length, length * stride, length * stride};
    if (length == 1) continue;
    kinds[transformed] = kind_of(problem->transform);
    within[transformed++] = (FFTW(iodim)){length, stride, stride};
  }
  return FFTW(plan_guru_r2r)(transformed, within, repeated, across, input, output, kinds, FFTW_MEASURE);
}

void prepare(const struct problem *problem, real *input, real *output) {
  if (plan) FFTW(destroy_plan)(plan);
  FFTW(complex) *complex_input = (FFTW(complex) *)input, *spectrum = (FFTW(complex) *)output;
  if (!strcmp(problem->transform, "rfft"))
    plan = FFTW(plan_dft_r2c_1d)(problem->size[0], input, spectrum, FFTW_MEASURE);
  else if (!strcmp(problem->transform, "dft"))
    plan = FFTW(plan_dft_1d)(problem->size[0], complex_input, spectrum, FFTW_FORWARD, FFTW_MEASURE);
  else
    plan = plan_sinusoids(problem, input, output);
  if (!plan) fail("cannot plan");
}

void execute(void) { FFTW(execute)(plan); }
