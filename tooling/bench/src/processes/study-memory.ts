import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { allPairs, compare, msae } from '@flotkit/analysis'
import { dctPlugin } from '@flotkit/dct'
import { dstPlugin } from '@flotkit/dst'
import { read, toSignal } from '@flotkit/io'
import { refuseWrong, relativeError } from '../check'
import { serve } from '../fresh-process'
import { REPOSITORY } from '../paths'

await serve<number[]>((shape) => {
  const photograph = toSignal(read(readFileSync(join(REPOSITORY, 'apps', 'cli', 'samples', 'camera.png'))))
  // It repeats every 509 samples, a prime, so that its copies meet the grid of blocks in different places.
  const [rows, columns] = shape
  const samples = new Uint8Array(rows * columns)
  for (let at = 0; at < samples.length; at++) {
    samples[at] = photograph.samples[(Math.floor(at / columns) % 509) * photograph.shape[1] + ((at % columns) % 509)]
  }
  const pairs = allPairs([...dctPlugin.transforms, ...dstPlugin.transforms])

  const before = process.memoryUsage.rss()
  const { choice } = compare(pairs, [{ samples, shape }], { block: 8, predict: 'best', choose: 4 })
  const peak = 1024 * process.resourceUsage().maxRSS

  const [first, ...others] = choice!
  const alone = msae(
    pairs.find(({ id }) => id === first.transform)!,
    samples,
    48,
    { shape, block: 8, predict: 'best' },
  )
  refuseWrong('the first member', relativeError([first.msae], [alone]))
  if (!others.every((member, at) => member.msae < choice![at].msae)) throw new Error('a member lowered no error')
  return peak - before
})
