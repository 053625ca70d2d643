// connect.js and low-pass.js are written beside this file, from docs/recipes.md.

import { connectLowPass } from './connect.js'

const [RATE, LENGTH, DELAY] = [48_000, 8192, 1024]

const tone = (hertz, n) => 0.4 * Math.sin((2 * Math.PI * hertz * n) / RATE)

/** Plays 440 Hz and 15 kHz through the recipe's processor, and gives how far the output is from 440 Hz alone. */
export async function playTwoTones() {
  const context = new OfflineAudioContext(1, LENGTH, RATE)
  const buffer = context.createBuffer(1, LENGTH, RATE)
  buffer.copyToChannel(
    new Float32Array(LENGTH).map((_, n) => tone(440, n) + tone(15_000, n)),
    0,
  )
  const source = new AudioBufferSourceNode(context, { buffer })
  await connectLowPass(context, source)
  source.start()
  const output = (await context.startRendering()).getChannelData(0)
  // The abrupt start has every frequency, so the first frames are left out.
  const errors = output.map((sample, n) => Math.abs(sample - tone(440, n - DELAY))).slice(2 * DELAY)
  return { error: Math.max(...errors) }
}
