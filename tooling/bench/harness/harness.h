/* What harness.c needs of a native peer. Compile with -DSINGLE for f32. */
#include <fftw3.h>

#ifdef SINGLE
typedef float real;
#define FFTW(name) fftwf_##name
#else
typedef double real;
#define FFTW(name) fftw_##name
#endif

#define MAX_RANK 8

/* Along each axis, the array has `size` elements and is transformed in runs of `length`. A length of 1 leaves it be. */
struct problem {
  char transform[16];
  int rank, size[MAX_RANK], length[MAX_RANK];
};

/* Plans the problem between the two arrays, which it may overwrite, and forgets the problem before it. */
void prepare(const struct problem *problem, real *input, real *output);

/* Solves the prepared problem once, and leaves the input as it was. */
void execute(void);

void fail(const char *reason);
