import type { ReactNode } from 'react'
import { LINE_BLOCKS } from '../../state/settings'
import type { Source } from '../../state/source'
import { useStudio } from '../../state/studio'
import { Card } from '../../ui/card'
import { Select, Slider } from '../../ui/controls'
import { CodingFigures } from '../../ui/coding-figures'
import { HeatScale } from '../../ui/heat-scale'
import { levelOf } from '../../ui/numbers'
import { coderOptions, known } from '../../ui/transform-options'
import { useJob } from '../../worker/use-job'
import { TrackRow } from './track-row'

const FRAMES = [
  { value: null, name: 'Chosen as it goes' },
  ...LINE_BLOCKS.map((value) => ({ value, name: `${value} samples` })),
]

/** A sound through the codec. */
export function SpeechView({ source }: { source: Source }): ReactNode {
  const { settings, change, plugins, transforms } = useStudio()
  const { soundQuality: quality, frame } = settings
  const transform = known(transforms, settings.coder) ?? 'dct-2'
  const job = useJob(
    'heavy',
    'codeSound',
    { transform, quality, block: frame ?? undefined },
    { source, plugins: plugins.loaded },
  )
  const { result } = job

  const figures = result && (
    <CodingFigures
      coded={result}
      isStale={job.isPending}
      figures={[
        [result.bitsPerSample.toFixed(3), 'bits a sample'],
        [levelOf(result.snr), 'dB SNR'],
      ]}
    />
  )
  return (
    <div className="stack">
      <div className="card controls">
        <Select
          label="Transform"
          value={transform}
          options={coderOptions(transforms)}
          onChange={(coder) => change({ coder })}
        />
        <Select label="Frames" value={frame} options={FRAMES} onChange={(frame) => change({ frame })} />
        <Slider
          label="Quality"
          value={quality}
          min={1}
          max={100}
          onChange={(soundQuality) => change({ soundQuality })}
        />
      </div>
      <Card title={transform} job={job} aside={figures}>
        {result && (
          <>
            <TrackRow name="Original" sound={result} track={result.tracks.original} />
            <TrackRow name="Reconstruction" sound={result} track={result.tracks.reconstruction} />
            <TrackRow name="Difference" sound={result} track={result.tracks.difference} />
            <p className="hint spread">
              <span>All three share their scales. The coefficients are of frames of {result.frame} samples.</span>
              <HeatScale map={result.tracks.original.coefficients} />
            </p>
          </>
        )}
      </Card>
    </div>
  )
}
