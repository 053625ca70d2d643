// A slow decoder for valid files that follows docs/flot-format.md, so the tests hold the package to that page.
import assert from 'node:assert/strict'
import { crc32 } from 'node:zlib'
import { readAlpha } from './alpha'
import { ANGLE_PRIOR, readGain, readMode, readTransforms } from './choices'
import { arithmeticDecoder, model } from './entropy'
import { firstLevel, MAGNITUDE_PRIOR, readLevels, readPartition, zeros } from './plane'
import { predict } from './prediction'
import { filter, inverse, toSamples, unlap } from './reconstruction'
import { fingerprint, fromCode, fromPlugin } from './transforms'

const roundUp = (value, unit) => Math.ceil(value / unit) * unit
const list = (length, item) => Array.from({ length }, item)

function readHeader(byte, registry) {
  const integer = () => {
    const low = byte()
    return low < 128 ? low : low - 128 + 128 * integer()
  }
  const float = () => Buffer.from(list(4, byte)).readFloatLE()
  const plugin = () => ({
    ...fromPlugin(registry.get(String.fromCharCode(...list(integer(), integer)))),
    mark: float(),
  })
  const set = () => list(integer(), () => ((code) => (code === 17 ? plugin() : fromCode(code)))(integer()))

  assert.deepEqual(list(5, byte), [0x89, 0x46, 0x4c, 0x4f, 0x54])
  const old = byte() === 1
  const image = integer() === 0
  const [first, second, channels, last] = list(4, integer)
  const [headroomOrMask, tools] = old ? [0, 0] : list(2, integer)
  const size = image
    ? { width: first, height: second, peak: last, headroom: headroomOrMask }
    : { width: second, height: 1, bitDepth: last }
  const [trellis, prediction, borrowing, smoothing, exactAlpha] = list(5, (_, bit) => (tools >> bit) & 1)
  const horizontal = old ? [plugin()] : set()
  const own = image && !old ? set() : []
  const [w, dx, h = 1, dy = 0] = list(image ? 4 : 2, integer)
  const planes = channels - exactAlpha
  const offsets = list(image ? planes : 0, integer)
  const rotations = list(integer(), () => {
    const pair = integer()
    return { a: pair >> 3, b: pair % 8, t: integer() / 32768 - 1 }
  })
  return {
    ...{ image, ...size, channels, planes, trellis, prediction, borrowing, smoothing, exactAlpha },
    ...{ horizontal, vertical: own.length > 0 ? own : horizontal, filtering: old ? horizontal[0] : fromCode(5) },
    ...{ tile: { h, w, dy, dx }, offsets, rotations, step: float(), alphaLength: exactAlpha ? integer() : 0 },
  }
}

function checkFingerprints({ horizontal, vertical, tile }) {
  const halves = (side, depth) => list(depth + 1, (_, d) => side / 2 ** d)
  for (const set of [horizontal, vertical]) {
    const sides = [set === horizontal ? halves(tile.w, tile.dx) : [], set === vertical ? halves(tile.h, tile.dy) : []]
    for (const member of set)
      if ('mark' in member) assert.ok(Math.abs(fingerprint(member, sides.flat()) - member.mark) <= 1e-4)
  }
}

function listPanels({ image, width, height, channels, tile }) {
  const w = roundUp(image ? 512 : Math.ceil(2 ** 18 / channels), tile.w)
  const h = roundUp(512, tile.h)
  const panels = []
  for (let y = 0; y < height; y += h) {
    for (let x = 0; x < width; x += w) panels.push({ x, y, w: Math.min(w, width - x), h: Math.min(h, height - y) })
  }
  return panels
}

/** One plane of one panel, with the samples past its edges. */
function readPlane(header, panel, models, decoder, guide, firstPlane) {
  const { trellis, step, tile } = header
  const partition = readPartition(header, panel, models, guide)
  const samples = zeros(roundUp(panel.h, tile.h), roundUp(panel.w, tile.w))
  const coefficient = (q) => (trellis ? (step * (Math.abs(q) === 1 ? 1.25 * q : q)) / 2 : step * q)
  for (const block of partition.blocks) {
    const [X, Y] = [block.x + (block.w >> 1), block.y + (block.h >> 1)]
    const neighbours = { A: partition.at(X, block.y - 1), B: partition.at(block.x - 1, Y), G: guide?.at(X, Y) }
    block.mode = header.prediction ? readMode(block, neighbours, models) : 0
    block.gain = header.borrowing && guide ? readGain(block, neighbours, models) : 0
    const lastBand = readLevels(block, neighbours, partition, trellis, models, decoder)
    if (header.image && !header.prediction) block.q[0][0] += firstLevel(block, partition, header)
    const { V, H } = readTransforms(block, lastBand, header, models)
    const residual = inverse(
      V,
      H,
      block.q.map((row) => row.map(coefficient)),
    )
    const P = header.prediction ? predict(block, partition, panel, samples, firstPlane) : zeros(block.h, block.w)
    residual.forEach((row, r) => row.forEach((value, c) => (samples[block.y + r][block.x + c] = P[r][c] + value)))
  }
  return { partition, samples }
}

function unlapPicture({ horizontal: [H], vertical: [V], tile }, samples) {
  const sides = (length, side) => list(length / side, () => side)
  if (H.window) for (const row of samples) unlap(H, row, sides(row.length, tile.w))
  for (let x = 0; V.window && x < samples[0].length; x++) {
    const column = samples.map((row) => row[x])
    unlap(V, column, sides(column.length, tile.h))
    column.forEach((value, y) => (samples[y][x] = value))
  }
}

function readPlanes(header, panels, decoder) {
  const sets = list(2, () => ({
    ...Object.fromEntries(
      ['split', 'direction', 'kind', 'gain', 'more', 'member'].map((name) => [name, model(decoder)]),
    ),
    magnitude: model(decoder, MAGNITUDE_PRIOR),
    angle: model(decoder, ANGLE_PRIOR),
  }))
  const planes = list(header.planes, () => zeros(header.height, header.width))
  const widths = planes.map(() => [])
  for (const panel of panels) {
    const done = []
    planes.forEach((plane, p) => {
      done[p] = readPlane(header, panel, sets[Math.min(p, 1)], decoder, done[p - 1]?.partition, done[0]?.samples)
      const { samples, partition } = done[p]
      if (!header.image) {
        samples[0].forEach((value, x) => (plane[0][panel.x + x] = value))
        return widths[p].push(...partition.blocks.map(({ w }) => w))
      }
      unlapPicture(header, samples)
      for (let y = 0; y < panel.h; y++) {
        for (let x = 0; x < panel.w; x++) plane[panel.y + y][panel.x + x] = Math.fround(samples[y][x])
      }
    })
  }
  const [H] = header.horizontal
  if (!header.image && H.window) planes.forEach(([line], p) => unlap(H, line, widths[p]))
  return planes
}

export function referenceDecode(data, registry) {
  const content = data.subarray(0, -4)
  assert.equal(Buffer.from(data.subarray(-4)).readUInt32LE(), crc32(content))
  let position = 0
  const byte = () => content[position++]
  const header = readHeader(byte, registry)
  const { image, width, height, channels, tile } = header
  checkFingerprints(header)

  const alphaEnd = position + header.alphaLength
  const alpha = header.exactAlpha ? readAlpha(header, arithmeticDecoder(byte)) : undefined
  assert.equal(position, alphaEnd)
  const panels = listPanels(header)
  const filters = panels.map(() => list(image ? header.planes : 0, () => list(header.smoothing ? 3 : 1, byte)))
  const least = position + Math.ceil((roundUp(width, tile.w) * roundUp(height, tile.h) * channels) / 4096)
  const planes = readPlanes(header, panels, arithmeticDecoder(byte))
  assert.equal(content.length, Math.max(position, least))

  const filtered = image ? structuredClone(planes) : planes
  panels.forEach((panel, i) => filters[i].forEach((bytes, p) => filter(header, bytes, planes[p], panel, filtered[p])))
  return toSamples(header, filtered, alpha)
}
