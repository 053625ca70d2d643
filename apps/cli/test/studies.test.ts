import { readFileSync } from 'node:fs'
import { read, writeNpy, writeWav } from '@flotkit/io'
import { describe, expect, test } from 'vitest'
import numpy from './fixtures/studies.json'
import { flotkit, picture, scratch } from './flotkit'

const near = (expected) => expect.toSatisfy((actual) => Math.abs(actual / expected - 1) < 1e-9)
const nearEach = (figures) => Object.fromEntries(Object.entries(figures).map(([id, figure]) => [id, near(figure)]))
const columnOf = (results, key) => Object.fromEntries(results.map((result) => [result.transform, result[key]]))
const CAMERA = 'sample:camera.png --block 4'

describe('compare', () => {
  test('gives the error with and without the mean, and says when the mean decides', async () => {
    const { results } = (await flotkit(`compare ${CAMERA} -t dct-2,dst-7 --json`)).json()
    expect(results[1]).toMatchObject({ msae: near(numpy.none['dst-7']), msaeWithoutMean: near(numpy.mean['dst-7']) })
    expect((await flotkit(`compare ${CAMERA} -t dct-2,dst-1,dct-1,haar`)).stdout).toMatch(
      /MSAE +Without mean[^]*\n\n.*mean/,
    )
    expect((await flotkit(`compare ${CAMERA} -t dct-2,haar`)).stdout).not.toContain('mean')
  })

  test('ranks all pairs of a residual, and draws their map', async () => {
    const at = scratch()
    const { results, predict } = (
      await flotkit(`compare ${CAMERA} --predict left --pairs --json --plot`, at('map.svg'))
    ).json()
    expect([predict, results.length, results[0].transform]).toEqual(['left', 256, 'dct-2xdst-7'])
    expect(columnOf(results, 'msae')).toMatchObject(nearEach(numpy.left.msae))
    const cells = [
      ...readFileSync(at('map.svg'), 'utf8').matchAll(/class="pair".*<title>(.*)<\/title>.*>(.+)<\/text>/g),
    ]
    // DCT-2 is the second of the sixteen, and DST-7 the fifteenth.
    expect(cells[1 * 16 + 14].slice(1)).toEqual(['dct-2xdst-7', 'best'])
    const behind = 10 * Math.log10(numpy.left.msae['dst-7xdct-2'] / numpy.left.msae['dct-2xdst-7'])
    expect(cells[14 * 16 + 1].slice(1)).toEqual(['dst-7xdct-2', behind.toFixed(2)])
  })

  test('chooses a set without the KLT, and shows where each member wins', async () => {
    const at = scratch()
    const words = `compare ${CAMERA} --predict best -t dct-2,dst-4,dct-8,dst-7 --klt --choose 3 --json --report`
    const { choice } = (await flotkit(words, at('r.html'))).json()
    expect(choice).toMatchObject(numpy.choose.map(({ transform, msae }) => ({ transform, msae: near(msae) })))
    const page = readFileSync(at('r.html'), 'utf8')
    const shares = [...page.matchAll(/pixelated" href="data:image\/png;base64,([^"]*)/g)].map(([, png]) => {
      const { samples } = read(Buffer.from(png, 'base64'))
      return samples.filter((alpha, index) => index % 4 === 3 && alpha === 255).length / 128 ** 2
    })
    expect(shares).toEqual(choice.map(({ share }) => near(share)))
    expect(page).toContain('up to 1.58 bits a block')
  })

  test('--offset leaves out the first samples', async () => {
    const at = scratch({ x: '100 0 2 4 6' })
    const { block, results } = (await flotkit('compare -t dct-2 --offset 1 --json', at('x'))).json()
    expect([block, results[0].msae]).toEqual([[4], near(5)])
  })

  test('warns once of JPEG files on their own grid', async () => {
    const jpeg = readFileSync(new URL('../../../packages/io/test/fixtures/ramp.jpg', import.meta.url))
    const at = scratch({ 'a.jpg': jpeg, 'b.jpg': jpeg, 'c.pgm': picture(0.2) })
    const warningOf = async (words, name?) => (await flotkit(`${words} -t dct-2 --block 4 --json`, at(name))).stderr
    expect(await warningOf('compare')).toMatch(/^warning: .*a\.jpg and 1 more are JPEG files.*--offset 4.*\n$/)
    expect(await warningOf('gain', 'a.jpg')).toContain('is a JPEG file')
    expect(await warningOf('compare --offset 2')).toBe('')
    expect(await warningOf('compare', 'c.pgm')).toBe('')
  })

  test('gives a transform one colour whatever its rank, and names each curve apart from the others', async () => {
    const at = scratch({ 'a.pgm': picture(0.2) })
    const plotOf = async (words) => (await flotkit(`compare ${words} --plot -`, at('a.pgm'))).stdout
    const coloursIn = (plot) =>
      Object.fromEntries([...plot.matchAll(/"curve" fill="(.*)"><title>(.*)</g)].map(([, colour, id]) => [id, colour]))
    const plot = await plotOf('--keep 0.25')
    expect(new Set(Object.values(coloursIn(plot))).size).toBe(20)
    expect(coloursIn(plot)).toMatchObject(coloursIn(await plotOf('-t dst-7,haar --predict best')))
    const heights = [...plot.matchAll(/y="([\d.]+)"[^>]*>\d+\. [\w-]+<\/text><\/g>/g)].map(([, y]) => Number(y))
    const gaps = heights.sort((a, b) => a - b).map((y, index) => heights[index + 1] - y)
    expect(gaps.filter((gap) => gap > 15)).toHaveLength(19)
  })
})

describe('gain', () => {
  test('measures the residuals of a file', async () => {
    const ids = Object.keys(numpy.best.codingGain)
    const { results, block } = (await flotkit(`gain ${CAMERA} --predict best -t ${ids} --json`)).json()
    expect([block, results[0].transform]).toEqual([[4, 4], 'klt'])
    expect(columnOf(results, 'codingGain')).toMatchObject(nearEach(numpy.best.codingGain))
  })

  test('takes the blocks of many files together, past a bad one', async () => {
    const at = scratch({
      'a.csv': '1 2 4 3 9 5',
      'b.csv': '7 7 0 2',
      'c.pgm': picture(0.2),
      '.all': '1 2 4 3 9 5 7 7 0 2',
    })
    const [many, one] = [
      await flotkit('gain -n 2 -t dct-2 --json', at()),
      await flotkit('gain -n 2 -t dct-2 --json', at('.all')),
    ]
    expect([many.code, many.json().failed]).toEqual([1, [{ file: at('c.pgm'), error: expect.stringContaining('2×2') }]])
    expect(many.json().results[1].codingGain).toEqual(near(one.json().results[1].codingGain))
  })

  test('conditions the model on a known end, and shows the KLT beside the ranking', async () => {
    const { results } = (await flotkit('gain --known left --json')).json()
    expect(columnOf(results, 'codingGain')).toMatchObject(nearEach(numpy.known.codingGain))
    expect((await flotkit('gain --known left')).stdout).toMatch(/\n +1 +dst-7 [^]*The bound: the KLT/)
  })
})

describe('a matrix as a plugin', () => {
  const { rows, codingGain, efficiency, deviation, errorEnergy, meanSquareError, msae } = numpy.hevc
  const files = {
    'hevc.csv': rows.join('\n'),
    'my hevc.npy': writeNpy({ shape: [8, 8], re: Float64Array.from(rows.flat()) }),
  }

  test('is measured against what it approximates', async () => {
    const { results } = (
      await flotkit('gain -t hevc --against dct-2 --json --plugin', scratch(files)('hevc.csv'))
    ).json()
    expect(results[1]).toMatchObject(nearEach({ codingGain, efficiency, deviation, errorEnergy, meanSquareError }))
  })

  test('joins a study under its stem', async () => {
    const words = 'compare sample:camera.png -t my-hevc --json --plugin'
    expect((await flotkit(words, scratch(files)('my hevc.npy'))).json().results[0].msae).toEqual(near(msae))
  })

  test.each([
    ['1,2,3\n4,5,6', 'square'],
    ['1,2\n2,4', 'singular'],
  ])('is refused if it is %j', async (matrix, cause) => {
    const { code, stderr } = await flotkit('gain --plugin', scratch({ 'm.csv': matrix })('m.csv'))
    expect([code, stderr]).toEqual([1, expect.stringMatching(`m.csv: .*${cause}`)])
  })
})

test('transform takes a pair as the columns and then the rows, and undoes it from its JSON', async () => {
  // Hadamard down the columns of [[1, 2], [3, 5]] gives [[4, 7], [−2, −3]], and DCT-2 takes (a, b) to 2(a + b), √2(a − b).
  const { stdout, json } = await flotkit('transform -t hadamardxdct-2 --json', scratch({ x: '[[1, 2], [3, 5]]' })('x'))
  expect(json().re).toEqual([22, -3 * Math.SQRT2, -10, Math.SQRT2].map(near))
  expect((await flotkit('transform -i --json', scratch({ y: stdout })('y'))).json().re).toEqual([1, 2, 3, 5].map(near))
})

test('the MDCT joins a study of sound only when named, and such a study mentions it', async () => {
  // A steady tone between two bins leaks less through a smooth window than through a hard edge.
  const samples = Float32Array.from({ length: 4096 }, (_, n) => Math.sin(0.3 * n) / 2)
  const at = scratch({ tone: writeWav({ sampleRate: 8000, channels: 1, samples }), 'mdct.csv': '1,1\n1,-1' })
  const { stdout } = await flotkit('compare --block 32', at('tone'))
  expect(stdout.match(/mdct.*/g)).toEqual(['mdct,dct-2,dct-4.'])
  const named = await flotkit('compare --block 32 -t dct-2,dct-4,mdct', at('tone'))
  expect(named.stdout.match(/.*mdct/g)).toEqual([expect.stringMatching(/^ +1 +mdct$/)])
  expect((await flotkit('list -t mdct --json --plugin', at('mdct.csv'))).json()[0].algorithm).toBe('matrix')
})
