/* Times a peer that is built on FFTW. The commands are described in src/peers/harness.ts.
   Usage: PROGRAM INPUT OUTPUT WISDOM, or no arguments to print FFTW's version. */
#include "harness.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static real *input, *output;
static size_t input_count, output_count;

void fail(const char *reason) {
  fprintf(stderr, "FFTW harness: %s\n", reason);
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static struct problem read_problem(void) {
  struct problem problem;
  int threads;
  if (scanf("%15s %d %d", problem.transform, &threads, &problem.rank) != 3 || problem.rank > MAX_RANK)
    fail("cannot read the problem");
  for (int axis = 0; axis < problem.rank; axis++)
    if (scanf("%d %d", &problem.size[axis], &problem.length[axis]) != 2) fail("cannot read an axis");
  FFTW(plan_with_nthreads)(threads);
  return problem;
}

static void allocate(const struct problem *problem) {
  FFTW(free)(input);
  FFTW(free)(output);
  input_count = strcmp(problem->transform, "dft") ? 1 : 2;
  for (int axis = 0; axis < problem->rank; axis++) input_count *= problem->size[axis];
  output_count = strcmp(problem->transform, "rfft") ? input_count : (input_count / 2 + 1) * 2;
  input = FFTW(alloc_real)(input_count);
  output = FFTW(alloc_real)(output_count);
  if (!input || !output) fail("out of memory");
}

/* Merged with what other harnesses have learned, and renamed into place so that an interrupted run loses nothing. */
static void save_wisdom(const char *path) {
  char draft[4200];
  snprintf(draft, sizeof draft, "%s.%d", path, (int)getpid());
  FFTW(import_wisdom_from_filename)(path);
  if (FFTW(export_wisdom_to_filename)(draft)) rename(draft, path);
}

static void read_input(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fread(input, sizeof(real), input_count, file) != input_count) fail("cannot read the input");
  fclose(file);
}

static void write_output(const char *path) {
  FILE *file = fopen(path, "wb");
  if (!file || fwrite(output, sizeof(real), output_count, file) != output_count) fail("cannot write the output");
  fclose(file);
}

int main(int argc, char **argv) {
  if (argc != 4) return puts(FFTW(version)) < 0;
  const char *input_path = argv[1], *output_path = argv[2], *wisdom_path = argv[3];
  if (!FFTW(init_threads)()) fail("cannot start threads");
  FFTW(import_wisdom_from_filename)(wisdom_path);
  char command[16];
  long repeats;
  while (scanf("%15s", command) == 1) {
    double start = now();
    if (!strcmp(command, "prepare")) {
      struct problem problem = read_problem();
      allocate(&problem);
      prepare(&problem, input, output);
      if (now() - start > 0.005) save_wisdom(wisdom_path);
      /* Planning overwrites the arrays, so the input is read after it. */
      read_input(input_path);
    } else if (!strcmp(command, "time") && scanf("%ld", &repeats) == 1) {
      execute();
      start = now();
      for (long i = 0; i < repeats; i++) execute();
    } else if (!strcmp(command, "save")) {
      write_output(output_path);
    } else {
      fail("unknown command");
    }
    printf("%.9f\n", now() - start);
    fflush(stdout);
  }
  return 0;
}
