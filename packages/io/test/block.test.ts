// Tables in the layouts of pandas, R, MATLAB, Octave, Excel, Audacity, SoX and instruments.

import { thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'
import { read, toSignal } from '../src'

const V = [1.5, -2.25, 3.75, 0.5, 8.125, -1, 2, 4.5]
const rows = (format) => V.map((value, at) => format(value, at)).join('\n') + '\n'
const NAMES = ['Oslo', 'Rome', 'Bern', 'Kyiv', 'Lima', 'Doha', 'Suva', 'Apia']
const [ALONE, TIMED, SERIAL, NAMED, COUNTED, SPACED] = [
  (v) => v,
  (v, at) => `10:00:0${at},${v}`,
  (v, at) => `run${at},${v}`,
  (v, at) => `${NAMES[at]},${v}`,
  (v, at) => `${at / 8},${v}`,
  (v, at) => `${at / 8} ${v}`,
].map(rows)

function signalOf(text, { column, matrix, labelColumns, ...options } = {}) {
  const content = read(new TextEncoder().encode(text), options)
  const signal = toSignal(content, { column, matrix, labelColumns })
  return { ...signal, samples: [...signal.samples], said: [...content.warnings, ...(signal.warnings ?? [])].join('\n') }
}

describe('the data is found, and what was left out or guessed is named', () => {
  const second = { column: 1 }
  test.each([
    [
      'labels that begin with #',
      'id,v\n' + rows((v, at) => `${at % 3 === 1 ? '#' : 'run'}${at},${v}`),
      'Lines 3, 6 and 9',
    ],
    ['colours', 'colour,v\n' + rows((v, at) => `#ff000${at},${v}`), 'Lines 2 to 9'],
    ['tags between tabs', rows((v, at) => `${at % 2 ? '#' : ''}${NAMES[at]}\t${v}`), 'Lines 2, 4, 6 and 8'],
    ['a label that begins with %', NAMED.replace('Bern', '% of total'), 'Line 3'],
    ['a row that is commented out', COUNTED.replace('\n', '\n#0.1,99\n'), 'Line 2 ("#0.1,99") was left out', second],
    ['a serial that is commented out', SERIAL.replace('\n', '\n# run9,99\n'), 'Line 2 ("# run9,99") was left out'],
    ['a sample that is commented out', ALONE.replace('\n', '\n#99\n'), 'Line 2'],
    ['a column named #', '#,v\n' + rows((v, at) => `${at},${v}`), 'Column 0 was left out'],
    ["a series with pandas' index", ',0\n' + rows((v, at) => `${at},${v}`), 'Column 0 was left out'],
    [
      'a series over dates',
      ',0\n' + rows((v, at) => `2024-01-0${at + 1},${v}`),
      'Line 1 (",0") was taken for the header',
    ],
    ['a series with a named index', 'when,0\n' + TIMED, 'Line 1 ("when,0") was taken for the header'],
    ['a series over names', ',0\n' + NAMED, 'Line 1'],
    ["R's table", '"t"\t"v"\n' + rows((v, at) => `"${at + 1}"\t${at / 8}\t${v}`), 'Line 1', { column: 'v' }],
    [
      "R's table, told its header",
      '"t" "v"\n' + rows((v, at) => `"${at + 1}" 0 ${v}`),
      '',
      { column: 'v', headerLine: 1 },
    ],
    ["R's table without quotes", 't,v\n' + rows((v, at) => `${NAMES[at]},0,${v}`), 'Line 1', { column: 'v' }],
    ["R's vector", '"x"\n' + rows((v, at) => `"${at + 1}" ${v}`), 'Line 1'],
    ["R's CSV", '"","x"\n' + rows((v, at) => `"${at + 1}",${v}`), 'Column 0 was left out'],
    ['details and a blank line', 'Sample rate,8000\nGain,2\n\n' + TIMED, 'Lines 1 and 2'],
    ['details and a header', 'Sample rate,8000\nGain,2\ntime,volts\n' + TIMED, 'Lines 1 and 2'],
    ['details right above times', 'Foo,8000\n' + TIMED, 'Line 1'],
    ['details of words and numbers', 'Device,X1\nRate,8000\n' + TIMED, 'Lines 1 and 2'],
    ['details above numbers', 'Device,X1\nRate,8000\n\n' + COUNTED, 'Lines 1 and 2', second],
    ['details above names', 'Sample rate,8000\nFoo,2\ncity,v\n' + NAMED, 'Lines 1 and 2'],
    ['details with a unit', 'Rate,8000,Hz\n' + SERIAL, 'Line 1'],
    ['details between spaces', 'Sample rate 8000\nTime (s) Level (V)\n' + SPACED, 'Line 1', { column: 'Level (V)' }],
    [
      'more details than data',
      'Setting,1\n'.repeat(30) + 't,v,w\n' + rows((v) => `0,${v},0`),
      'Lines 1 to 30',
      { column: 'v' },
    ],
    ['a count of rows', '8\n' + SPACED, 'Line 1', second],
    [
      'Audacity',
      'a.txt   1 channel (mono)\nSample Rate: 44100 Hz.\nLength processed: 8 samples\n\n\n' + ALONE,
      'Lines 1 to 3',
    ],
    ['details right above one column', 'Logger\nSample rate: 8000\n' + ALONE, 'Lines 1 and 2'],
    ['statistics', `name,v\n${NAMED}Mean,2.1\nStd,3.1\n`, 'Lines 10 and 11'],
    ['the least and the most', `${NAMED}Min,-2.25\nMax,8.125\n`, 'Lines 9 and 10'],
    ["pandas' describe", `${SERIAL}count,8\nmean,2\nstd,3\nmin,1\n25%,1\n50%,2\n75%,3\nmax,8\n`, 'Lines 9 to 16'],
    ['a summary in another language', `${TIMED}\nKeskiarvo,2.1\n`, 'Line 10'],
    ['a summary under numbers', `t,v\n${COUNTED}Average (V),2.1\nSkew,1\n`, 'Lines 10 and 11', second],
    ['a summary between spaces', `${SPACED}Standard deviation 3.1\n`, 'Line 9', second],
    ['a summary in one column', `${ALONE}Total: 17.125\n`, 'Line 9'],
    ['a label after the numbers', rows((v, at) => `${v},10:0${at}`) + '17.125,Total\n', 'Line 9'],
    ['a total without a label', `t,v\n${COUNTED}\n,17.125\n`, 'Line 11', second],
    ['a blank line above a comment', ALONE.replace('\n', '\n\n# a gap\n'), 'Line 4'],
    ['a subtotal', TIMED.replace('\n', '\nSubtotal,1.5\n'), 'Line 2'],
    ['a note', `${NAMED}Source: the census,\n`, 'Line 9'],
    ['an end mark', `${COUNTED}END\n`, 'Line 9', second],
    ['a last name that may be a statistic', NAMED.replace('Apia', 'Max'), 'Line 8 ("Max,4.5") was taken as data'],
    ['a first label unlike the rest', SERIAL.replace('run0', 'control'), 'Line 1 ("control,1.5") was taken as data'],
    [
      'channels named by numbers',
      'x-axis,2,4\nsecond,Volt,Volt\n' + rows((v) => `0,${v},9`),
      'name of column 1',
      { column: '2' },
    ],
    [
      'single quotes',
      "'Time','MLII'\n'h:mm','mV'\n" + rows((v, at) => `'0:0${at}',${v}`),
      'Lines 1 and 2',
      { column: 'MLII' },
    ],
    ['group names', 'Details,Values\nname,v\n' + NAMED, 'Lines 1 and 2', { column: 'v' }],
    ['a title with numbers', 'Run 7, 2024\n\n' + TIMED, 'Line 1'],
    ['a name that begins with %', '% RH\n' + ALONE.replaceAll('.', ','), 'one column', { column: '% RH' }],
    ['no units', 'city,v\n,-\n' + NAMED, 'Lines 1 and 2'],
    ['Markdown', '| t | v |\n|---|---|\n' + rows((v) => `| a | ${v} |`), 'Lines 1 and 2'],
    ['Octave', `# name: x\n# type: matrix\n# rows: 8\n${ALONE}\n\n# name: fs\n# type: scalar\n8000\n`, 'and not "fs"'],
    ['a column named P2', 'P2\n2\n2\n', "a column's name", {}, [2, 2]],
    ['a column named P1', 'P1\n101\n102\n103\n', "a column's name", {}, [101, 102, 103]],
    ['a column named P5', 'P5\n1\n2\n255\n17\n18\n', "a column's name", {}, [1, 2, 255, 17, 18]],
    ["pandas' series without its index", '0\n' + ALONE, 'Line 1 ("0") was taken as data', {}, [0, ...V]],
  ])('%s', (_, text, named, options, expected = V) => {
    const { samples, said } = signalOf(text, options)
    expect(samples).toEqual(expected)
    expect(said).toContain(named)
  })
})

describe('what is certain needs no warning', () => {
  test.each([
    ['a header', `t,v\n${TIMED}`],
    ['comments', `# made today, at 10\n${ALONE}# the end\n`],
    ["MATLAB's comments", `% sampled at 8000 Hz\n% t v\n${SPACED}`, { column: 'v' }],
    ["SoX's comments", `; Sample Rate 8000\n; Channels 1\n${SPACED}`, { column: 1 }],
    ["C's comments", `// t,v\n${COUNTED}`, { column: 'v' }],
    ["NumPy's header, told its line", `# t v\n${SPACED}`, { column: 'v', headerLine: 1 }],
    ['# in a cell of several lines', `v,note\n${rows((v, at) => `${v},${at === 1 ? '"a\n#2 b"' : 'ok'}`)}`],
    ['a line separator in a cell', NAMED.replace('Bern', 'Be\u2028rn')],
    ['line separators as line ends', ALONE.replaceAll('\n', '\u2028')],
    ['labels that begin like a picture', rows((v, at) => `P${at + 1} ${at === 0 ? 1 : v}`).replace(' 1\n', ' 1.5\n')],
    ['a given comment mark', `${NAMED}#Baku,7\n`, { comment: '#' }],
    ['no comment mark', NAMED.replace('Bern', '# Bern'), { comment: 'none' }],
    ['a given last line', NAMED.replace('Apia', 'Total') + 'Mean,2\n', { lastLine: 8 }],
    ['a given header', `0\n${ALONE}`, { headerLine: 1 }],
    ['a given label column', `t,v\n${COUNTED}`, { labelColumns: 1 }],
    [
      'a chosen variable',
      `# name: a\n# type: matrix\n1\n2\n\n\n# name: b\n# type: matrix\n${ALONE}`,
      { variable: 'b' },
    ],
    ['JSON Lines', rows((v) => `{"t":NaN,"v":${v}}`).replaceAll('\n', '\r\n')],
    ["pandas' columns", `{"v":{${V.map((v, at) => `"${7 - at}":${v}`)}}}`],
    ["pandas' series", `{${V.map((v, at) => `"${at}":${v}`)}}`],
    ["pandas' index", `{${V.map((v, at) => `"${7 - at}":{"n":"a","v":${v}}`)}}`],
    ["pandas' split", `{"columns":["t","v"],"index":[0],"data":[${V.map((v) => `[0,${v}]`)}]}`, { column: 'v' }],
    ['a line separator in JSON', `[${V.map((v) => `{"n":"a\u2028b","v":${v}}`)}]`],
    ["NumPy's print", '[ 1.5   -2.25   3.75   0.5\n  8.125 -1.     2.     4.5  ]'],
    ["NumPy's repr", 'array([ 1.5, -2.25, 3.75, 0.5, 8.125, -1., 2., 4.5], dtype=float32)'],
    ["R's print", '[1]  1.500 -2.250  3.750  0.500\n[5]  8.125 -1.000  2.000  4.500'],
  ])('%s', (_, text, options) => expect(signalOf(text, options)).toMatchObject({ samples: V, said: '' }))
})

test.each([
  ['0,1,2\n0.5,1,2\n3,4,5', [3, 3], 'Line 1 ("0,1,2") was taken as data'],
  [',a,b\n0,0.5,1\n1,2,3', [2, 3], '`labelColumns`'],
  ['n,a,b\nx,0.5,1\ny,2,3', [2, 2], 'column "n"'],
  ['counts\n12 200\n130 145\n99 101\n7 255', [4, 2], '`delimiter`'],
  ['counts\n12 200\n1 000\n99 101', [3, 1], '`delimiter`'],
  ['[[1. 2. 3.]\n [4. 5. 6.]]', [2, 3], ''],
  ['[1 2 3; 4 5 6]', [2, 3], ''],
  ['[1, 2, 3]\n[4, 5, 6]\n', [2, 3], ''],
])('the matrix in %j', (text, shape, named) => {
  const signal = signalOf(text, { matrix: true })
  expect(signal.shape).toEqual(shape)
  expect(signal.said).toContain(named)
})

test.each([
  ' (1.0e+00+2.0e+00j)\n (3.0e+00-4.0e+00j)\n (5.0e+00+0.0e+00j)',
  '1+2i\n3-4i\n5',
  '   1.0000 + 2.0000i\n   3.0000 - 4.0000i\n   5.0000 + 0.0000i',
  '1 + 2i,3 - 4i,5 + 0i',
  'name,z\na,(1+2j)\nb,(3+-4j)\nc,(5+0j)',
  '# name: z\n# type: complex matrix\n (1,2)\n (3,-4)\n (5,0)',
  '[1.+2.j 3.-4.j 5.+0.j]',
])('complex text: %j', (text) => {
  expect(signalOf(text)).toMatchObject({ samples: [1, 3, 5], imaginary: Float64Array.of(2, -4, 0) })
})

test.each([
  ['# name: a\n# type: matrix\n1\n2\n\n\n# name: b\n# type: matrix\n3\n4\n', '"a", "b"'],
  ['# name: a\n# type: matrix\n# ndims: 3\n 1 1 2\n1\n2\n', '3-dimensional'],
  ['[0. 1. 2. ... 7. 8. 9.]', 'in place of some values'],
  ['{"v":1}\n{"v":2}\n{"v":', 'Line 3'],
  [`city,v\n${NAMED.replace('-2.25', 'closed')}`, 'Line 3'],
  [`${ALONE}oops\n`, 'Line 9'],
])('%j is refused', (text, message) => expect(thrown(() => signalOf(text)).message).toContain(message))

test('a number has the value that the language gives it', () => {
  let state = 1
  const digits = (count) => Array.from({ length: count }, () => (state = (state * 48271) % 2147483647) % 10).join('')
  const cells = Array.from(
    { length: 2000 },
    (_, at) => `${at % 2 ? '-' : ''}${digits(1 + (at % 7))}.${digits(1 + (at % 17))}`,
  )
  expect(signalOf(['v', ...cells].join('\n')).samples).toEqual(cells.map(Number))
})

describe('text that is longer than one piece', () => {
  const values = Array.from({ length: 70000 }, (_, at) => at + 0.0009765625)
  test.each([
    ['a table', `é,v\r\n${values.map((v) => `"é",${v}\r\n`).join('')}`],
    ['one row', values.join(' ')],
    ['a JSON array', JSON.stringify(values)],
    ['JSON records', JSON.stringify({ data: values.map((v) => ({ 'a"],': '\\', v })) })],
    ['a JSON array with its shape', JSON.stringify({ shape: [70000], re: values })],
  ])('%s', (_, text) => expect(signalOf(text).samples.join()).toBe(values.join()))

  test('JSON that is cut off or has a stray comma', () => {
    for (const text of [`[${values}`, `[${values},,1]`]) expect(thrown(() => signalOf(text)).code).toBe('ERR_DAMAGED')
  })
})
