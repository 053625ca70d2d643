const MOST_ID_LENGTH = 64

/** @internal The id of a matrix in a file: the file's stem, less what an id cannot hold. */
export function matrixId(stem: string): string {
  return (
    stem
      .replace(/[^\w.+-]+/g, '-')
      .replace(/^[_.+-]+/, '')
      .slice(0, MOST_ID_LENGTH) || 'matrix'
  )
}
