import { areaY, type PlotOptions } from '@observablehq/plot'
import type { ReactNode } from 'react'
import type { CodedSound, Track } from '../../tasks/code-sound'
import { Canvas } from '../../ui/canvas'
import { Chart, INK } from '../../ui/chart'
import { tick } from '../../ui/numbers'
import { usePlayer } from './use-player'

const HEIGHT = 150
const MARGINS = { marginTop: 20, marginRight: 8, marginBottom: 22, marginLeft: 38 }
/** The area inside the axes. */
const INSET = Object.values(MARGINS).join('px ') + 'px'

/** One sound: its button, its waveform and its coefficients over time. */
export function TrackRow({ name, sound, track }: { name: string; sound: CodedSound; track: Track }): ReactNode {
  const { isPlaying, time, hasFailed, toggle } = usePlayer(track.wav)
  const { seconds, sampleRate } = sound
  const playhead = isPlaying && <i className="playhead" style={{ left: `${(100 * time) / seconds}%` }} />
  const axes = (y: PlotOptions['y']): PlotOptions => ({
    ...MARGINS,
    x: { domain: [0, seconds], tickSpacing: 70, tickFormat: (second) => `${tick(second)} s` },
    y: { ...y, ticks: 4, tickFormat: tick, labelArrow: false },
  })

  function waveform(): PlotOptions {
    const reach = Math.max(...sound.tracks.original.envelope.flat().map(Math.abs)) || 1
    const colour =
      track === sound.tracks.difference ? INK.second : track === sound.tracks.original ? INK.muted : INK.main
    const x = (_: unknown, span: number): number => (seconds * (span + 0.5)) / track.envelope.length
    const area = areaY(track.envelope, {
      x,
      y1: '0',
      y2: '1',
      fill: colour,
      stroke: colour,
      strokeWidth: 0.6,
      clip: true,
    })
    return { ...axes({ domain: [-reach, reach], label: 'Waveform' }), marks: [area] }
  }

  return (
    <div className="track result">
      <div>
        <button
          className="play"
          aria-label={`${isPlaying ? 'Stop' : 'Play'} ${name}${track === sound.tracks.original ? '' : `, ${sound.transform}`}`}
          onClick={toggle}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <path d={isPlaying ? 'M6 6h8v8H6z' : 'M7 4.5v11l9-5.5z'} fill="currentColor" />
          </svg>
          {name}
        </button>
        {hasFailed && (
          <p className="hint" role="alert">
            This browser cannot play it.
          </p>
        )}
      </div>
      <div className="layers">
        <Chart label={`${name}: waveform`} height={HEIGHT} inputs={[track]} options={waveform} />
        <div style={{ inset: INSET }}>{playhead}</div>
      </div>
      <div className="layers">
        <Chart
          label="Frequency against time"
          height={HEIGHT}
          inputs={[track]}
          options={() => axes({ domain: [0, sampleRate / 2000], label: 'Coefficients, by frequency in kHz' })}
        />
        <div style={{ inset: INSET }}>
          <Canvas picture={track.coefficients.picture} label={`${name}: coefficients over time`} />
          {playhead}
        </div>
      </div>
    </div>
  )
}
