import { execFile } from 'node:child_process'
import { readdirSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { PACKAGE } from '../paths'
import { harnessSolver } from './harness'
import type { Installation, Peer } from './peer'

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(realpathSync(folder), name))
  } catch {
    return []
  }
}

/** Every Python 3 on the path or under pyenv, whose shims only repeat its versions. */
function pythons(): string[] {
  const pyenv = process.env.PYENV_ROOT ?? join(homedir(), '.pyenv')
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...entriesOf(join(pyenv, 'versions')).map((version) => join(version, 'bin')),
  ]
  const programs = new Set(folders.flatMap(entriesOf))
  return [...programs].filter((path) => /[\\/]python3(\.\d+)?$/.test(path) && dirname(path) !== join(pyenv, 'shims'))
}

async function scipyOf(command: string): Promise<Installation> {
  const { stdout } = await promisify(execFile)(command, ['-c', 'import scipy; print(scipy.__version__)'])
  return { version: stdout.trim(), command }
}

/** The newest `scipy.fft` that is installed, with one worker. */
export const scipy: Peer = {
  name: 'SciPy',
  install: 'pip install scipy, or apt-get install python3-scipy',
  async find() {
    const answers = await Promise.allSettled(pythons().map(scipyOf))
    const found = answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []))
    if (found.length === 0) throw new Error('no Python here has SciPy')
    return found.sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))[0]
  },
  solve: harnessSolver('SciPy', async ({ input, output, precision, installation }) => ({
    command: installation.command ?? 'python3',
    args: [join(PACKAGE, 'harness', 'scipy_fft.py'), input, output, precision === 'f32' ? 'float32' : 'float64'],
  })),
}
