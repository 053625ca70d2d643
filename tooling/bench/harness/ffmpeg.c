/* One hop of a stream through FFmpeg's av_tx, with the sine window, as a codec runs it. The problem is "mdct" or "imdct"
   of 2×M. Calls take the two rows of the input in turn, and each writes the same row of the output. For f32 only. */
#include "harness.h"
#include <libavutil/mem.h>
#include <libavutil/tx.h>
#include <math.h>
#include <string.h>

static AVTXContext *context;
static av_tx_fn transform;
static int size, inverse, turn;
static float *input, *output;

/* The window's two halves, and two arrays of 2M that take turns, so that what one call leaves for the next is not copied. */
static float *rise, *fall, *work[2];

static void renew(float **array, int length) {
  av_freep(array);
  if (!(*array = av_calloc(length, sizeof(float)))) fail("out of memory");
}

void prepare(const struct problem *problem, real *given_input, real *given_output) {
  size = problem->size[1];
  inverse = !strcmp(problem->transform, "imdct");
  input = given_input;
  output = given_output;
  /* av_tx's inverse is minus the transpose of its forward transform. */
  float scale = (inverse ? -1 : 1) * sqrt(2.0 / size);
  av_tx_uninit(&context);
  if (av_tx_init(&context, &transform, AV_TX_FLOAT_MDCT, inverse, size, &scale, 0) < 0) fail("av_tx cannot plan");
  renew(&rise, size);
  renew(&fall, size);
  for (int i = 0; i < 2; i++) renew(&work[i], 2 * size);
  for (int i = 0; i < size; i++) rise[i] = fall[size - 1 - i] = sin(M_PI * (i + 0.5) / (2 * size));
}

/* A hop ends this frame and starts the next. */
static void window(int length, const float *restrict hop, float *restrict ending, float *restrict starting) {
  for (int i = 0; i < length; i++) {
    ending[i] = hop[i] * fall[i];
    starting[i] = hop[i] * rise[i];
  }
}

/* The inverse gives only the middle M samples of a frame. The others follow from their symmetry. */
static void overlap(int half, const float *restrict earlier, const float *restrict later, float *restrict hop) {
  const float *cosines = rise + half, *sines = fall + half;
  for (int i = 0; i < half; i++) hop[half + i] = cosines[i] * later[i] + sines[i] * earlier[2 * half - 1 - i];
  for (int i = 0; i < half; i++) hop[i] = fall[i] * earlier[half + i] - rise[i] * later[half - 1 - i];
}

void execute(void) {
  float *from = input + turn * size, *to = output + turn * size, *now = work[turn], *other = work[!turn];
  if (inverse) {
    transform(context, now, from, sizeof(float));
    overlap(size / 2, other, now, to);
  } else {
    window(size, from, now + size, other);
    transform(context, to, now, sizeof(float));
  }
  turn = !turn;
}
