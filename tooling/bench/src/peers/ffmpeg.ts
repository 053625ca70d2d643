import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { CACHE } from '../paths'
import { compile } from './fftw'
import { harnessSolver } from './harness'
import type { Peer } from './peer'

const build = (): Promise<string> => compile('ffmpeg', 'f32', ['-lavutil'])

/** The MDCT of FFmpeg's `av_tx`, in f32, with a window that the compiler vectorises. Its harness needs FFTW too. */
export const ffmpeg: Peer = {
  name: 'FFmpeg',
  install: 'apt-get install gcc libavutil-dev libfftw3-dev',
  async find() {
    await build()
    const listMacros = ['-E', '-dM', '-include', 'libavutil/ffversion.h', '-x', 'c', '/dev/null']
    const { stdout } = await promisify(execFile)(process.env.CC ?? 'cc', listMacros)
    return { version: /FFMPEG_VERSION "([^"-]+)/.exec(stdout)?.[1] ?? 'unknown' }
  },
  solve: harnessSolver('FFmpeg', async ({ input, output }) => ({
    command: await build(),
    args: [input, output, join(CACHE, 'wisdom-f32')],
  })),
}
