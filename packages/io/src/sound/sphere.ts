// A NIST SPHERE file, as in TIMIT, begins with its header's size and then lines of "name -type value".

import { tagAt } from '../bytes'
import type { Warn } from '../content'
import { quote, truncated } from '../errors'
import { CONVERT, unreadable } from '../formats/others'
import { sourceFrom, type ByteSource } from '../source'
import { A_LAW, integers, MU_LAW, type Encoding } from './encodings'
import { recordingOf, type Recording } from './recording'

const MOST_HEADER_BYTES = 16384

/** Finds the samples of a SPHERE file. */
export function openSphere(source: ByteSource, warn: Warn): Recording {
  const start = tagAt(source.read(0, MOST_HEADER_BYTES), 0, MOST_HEADER_BYTES)
  const headerBytes = Number(start.split('\n', 2)[1])
  const end = start.slice(0, headerBytes).indexOf('end_head')
  if (end < 0) throw truncated('SPHERE', 'its header has no end')
  const fields = new Map(
    Array.from(start.slice(0, end).matchAll(/^(\w+) -\w+ +(\S+)/gm), ([, name, value]) => [name, value]),
  )

  const channels = Number(fields.get('channel_count') ?? 1)
  const sampleRate = Math.round(Number(fields.get('sample_rate') ?? 0))
  const encoding = encodingOf(fields)
  const data = sourceFrom(source, headerBytes)
  const declaredBytes = Number(fields.get('sample_count')) * channels * encoding.size || data.size
  return recordingOf('SPHERE', { sampleRate, channels, encoding, data }, declaredBytes, warn)
}

function encodingOf(fields: Map<string, string>): Encoding {
  const coding = fields.get('sample_coding') ?? 'pcm'
  const order = fields.get('sample_byte_format') ?? '01'
  const size = Number(fields.get('sample_n_bytes') ?? 2)
  if (/^(?:u|mu-)law$/.test(coding) || order === 'mu-law') return MU_LAW
  if (coding === 'alaw') return A_LAW
  const isOrdered = /^(?:0|1|01|10|012|210|0123|3210)$/.test(order)
  if (coding === 'pcm' && isOrdered && [1, 2, 3, 4].includes(size)) return integers(size, order.startsWith('0'))
  throw unreadable(`SPHERE coded as ${quote(isOrdered ? coding : order)} in ${size} bytes`, CONVERT.sound)
}
