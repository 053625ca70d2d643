/** A paragraph as lines of at most `width` characters, broken between words. A longer word stands alone. */
export function wrap(paragraph: string, width: number): string[] {
  return paragraph.match(new RegExp(`\\S.{0,${Math.max(0, width - 1)}}(?= |$)|\\S+`, 'gs')) ?? ['']
}
