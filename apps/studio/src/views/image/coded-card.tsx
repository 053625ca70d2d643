import type { Image } from '@flotkit/io'
import type { ReactNode } from 'react'
import type { Source } from '../../state/source'
import type { CodedImage } from '../../tasks/code-image'
import type { Picture } from '../../tasks/picture'
import { Card } from '../../ui/card'
import { CodingFigures } from '../../ui/coding-figures'
import { HeatScale } from '../../ui/heat-scale'
import { levelOf } from '../../ui/numbers'
import type { Job } from '../../worker/use-job'
import { Viewport } from './viewport'

interface Props {
  readonly title: string
  readonly job: Job<CodedImage>
  readonly original?: Picture
  readonly source: Source
}

/** What one transform makes of the image, and what it costs. */
export function CodedCard({ title, job, original, source }: Props): ReactNode {
  const { result } = job
  const { height, width } = source.content as Image
  const figures = result && (
    <CodingFigures
      coded={result}
      isStale={job.isPending}
      figures={[
        [result.bitsPerPixel.toFixed(3), 'bits a pixel'],
        [levelOf(result.psnr), 'dB PSNR'],
      ]}
    />
  )
  const panels: [name: string, picture?: Picture, note?: ReactNode][] = [
    ['Original', original],
    ['Reconstruction', result?.rebuilt],
    ['Error', result?.error, result && `${result.errorGain} times as bright`],
    [
      result ? `Coefficients, ${result.side} × ${result.side}` : 'Coefficients',
      result?.coefficients.picture,
      result && <HeatScale map={result.coefficients} />,
    ],
  ]
  return (
    <Card title={title} job={job} aside={figures}>
      <div className="panels">
        {panels.map(([name, picture, note], at) => (
          <figure key={at} className={at > 0 ? 'result' : undefined}>
            <Viewport label={name} picture={picture} shape={[height, width]} />
            <figcaption>
              <b>{name}</b> {note}
            </figcaption>
          </figure>
        ))}
      </div>
    </Card>
  )
}
