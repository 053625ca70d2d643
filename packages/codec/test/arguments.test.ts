import { decode, encodeImage, encodeSound } from '@flotkit/codec'
import { dftPlugin } from '@flotkit/dft'
import { thrown } from '@flotkit/test-reference'
import { expect, test } from 'vitest'
import { lapped, picture, recording, registry, transform } from './media'

const image =
  (changes, options = {}) =>
  () =>
    encodeImage({ ...picture(2, 1), ...changes }, { transform, ...options })
const sound =
  (changes, options = {}) =>
  () =>
    encodeSound({ ...recording(2), ...changes }, { transform, ...options })
const { data } = encodeImage(picture(2, 1), { transform })

test.each([
  ['ERR_IMAGE', /image must be an object/, () => encodeImage(null, { transform })],
  ['ERR_IMAGE', /image\.width/, image({ width: 0 })],
  ['ERR_IMAGE', /image\.channels.*5/, image({ channels: 5 })],
  ['ERR_IMAGE', /image\.peak/, image({ peak: 65536 })],
  ['ERR_IMAGE', /3 values; it must have 2×1×1/, image({ samples: [1, 2, 3] })],
  ['ERR_IMAGE', /samples\[1\] is 256/, image({ samples: [0, 256] })],
  ['ERR_IMAGE', /samples\[1\] is 16/, image({ samples: Uint8Array.of(0, 16), peak: 15 })],
  ['ERR_IMAGE', /samples\[0\] is "1"/, image({ samples: ['1', 2] })],
  ['ERR_LIMIT', /limit is 134217728/, image({ width: 20_000, height: 20_000 })],
  ['ERR_SOUND', /samples\[1\] is NaN/, sound({ samples: [0, NaN] })],
  ['ERR_SOUND', /samples\[0\] is 1000.*-1 to 1/, sound({ samples: [1000], bitDepth: 16 })],
  ['ERR_SOUND', /multiple of 3/, sound({ channels: 3 })],
  ['ERR_SOUND', /sound\.sampleRate/, sound({ sampleRate: 0 })],
  ['ERR_SOUND', /sound\.bitDepth/, sound({ bitDepth: 33 })],
  ['ERR_LIMIT', /limit is 536870912/, sound({ samples: { length: 2 ** 30 } })],
  ['ERR_OPTION', /options must be/, () => encodeImage(picture(2, 1))],
  ['ERR_OPTION', /"bytes"/, image({}, { bytes: 100 })],
  ['ERR_OPTION', /transform must be.*"dct-2"/, image({}, { transform: 'dct-2' })],
  ['ERR_OPTION', /quality.*1 to 100/, image({}, { quality: 0 })],
  ['ERR_OPTION', /only one/, image({}, { quality: 50, maxBytes: 100 })],
  ['ERR_OPTION', /maxBytes/, image({}, { maxBytes: 1.5 })],
  ['ERR_OPTION', /block/, image({}, { block: [8] })],
  ['ERR_OPTION', /1×1/, image({}, { block: 1 })],
  ['ERR_OPTION', /height must be 1/, sound({}, { block: [8, 8] })],
  ['ERR_OPTION', /backend/, image({}, { backend: 'gpu' })],
  ['ERR_OPTION', /onProgress/, image({}, { onProgress: true })],
  ['ERR_LIMIT', /2000×2000/, image({}, { block: 2000 })],
  ['ERR_LENGTH', /"haar".*12.*power of two/, image({}, { transform: registry.get('haar'), block: 12 })],
  ['ERR_COMPLEX', /"dft" is complex/, image({}, { transform: dftPlugin.transforms[0] })],
  ['ERR_OPTION', /empty list/, image({}, { transform: [] })],
  ['ERR_OPTION', /two different transforms as "dct-2"/, image({}, { transform: [transform, { ...transform }] })],
  ['ERR_OPTION', /"lapped" overlaps.*set/, sound({}, { transform: [transform, lapped] })],
  ['ERR_OPTION', /pair.*set/, image({}, { transform: [{ id: 'ab', down: transform, across: lapped }] })],
  ['ERR_TRANSFORM', /pair.*sound/, sound({}, { transform: { down: transform, across: lapped } })],
  ['ERR_TRANSFORM', /"lapped" overlaps.*predict/, image({}, { transform: lapped, predict: true })],
  ['ERR_OPTION', /predict must be/, image({}, { predict: 'on' })],
  ['ERR_OPTION', /predict is for images/, sound({}, { predict: true })],
  ['ERR_OPTION', /peak is 15.*up to 16/, image({ samples: [3, 16] }, { peak: 15 })],
  ['ERR_OPTION', /peak.*256/, image({}, { peak: 256 })],
  ['ERR_SOUND', /channelMask/, sound({ channelMask: -1 })],
  ['ERR_IMAGE', /shape \[2, 1\]/, image({ samples: { data: [1, 2], shape: [2, 1], stride: [1, 1] } })],
  ['ERR_OPTION', /registry/, () => decode(data)],
  ['ERR_OPTION', /"quality"/, () => decode(data, registry, { quality: 1 })],
])('%s: %s', (code, message, action) => {
  expect(thrown(action)).toMatchObject({ code, message: expect.stringMatching(message) })
})
