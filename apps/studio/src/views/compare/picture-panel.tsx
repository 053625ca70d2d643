import { useState, type MouseEvent, type ReactNode } from 'react'
import { isColour, type Source } from '../../state/source'
import { useStudio } from '../../state/studio'
import type { Cut, Rule } from '../../tasks/context'
import type { Picture } from '../../tasks/picture'
import type { Reconstruction } from '../../tasks/reconstruct'
import { Canvas } from '../../ui/canvas'
import { Slider, Switch } from '../../ui/controls'
import { useJob } from '../../worker/use-job'

interface Props extends Pick<Rule, 'predict'> {
  readonly source: Source
  readonly cut: Cut
  readonly original?: Picture
  readonly rebuilt?: Reconstruction
}

/** The shape of a picture's box. A very long one is squeezed. */
export function aspectOf({ shape: [height, width] }: Source): number {
  return Math.max(0.5, Math.min(3, width / height))
}

/** The picture, with its reconstruction or its residual laid over it. A click narrows the comparison to one row. */
export function PicturePanel({ source, cut, predict, original, rebuilt }: Props): ReactNode {
  const { settings, change, plugins, sources } = useStudio()
  const [divide, setDivide] = useState(50)
  const [height] = source.shape
  const { row } = cut
  const isWhole = row === undefined
  const canPick = !sources.collection
  const hasResidual = isWhole && predict !== 'none'
  const showsResidual = hasResidual && settings.look === 'residual'
  const residual = useJob('light', 'residualPicture', showsResidual ? { cut, predict } : null, {
    source,
    plugins: plugins.loaded,
  })
  const overlay = showsResidual
    ? {
        picture: residual.result?.picture,
        tag: `Residual × ${residual.result?.gain}`,
        label: 'The residual, with zero as middle grey',
      }
    : {
        picture: isWhole ? rebuilt?.picture : undefined,
        tag: rebuilt?.transform,
        label: `The reconstruction by ${rebuilt?.transform}`,
      }

  /** A row and a picture are cut in different ways. */
  function pick(next: number | null): void {
    change({ row: next, ...(isWhole !== (next === null) && { block: null, start: null }) })
  }

  function pickUnder({ currentTarget, clientY }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect()
    pick(Math.max(0, Math.min(height - 1, Math.floor((height * (clientY - box.top)) / box.height))))
  }

  return (
    <>
      <div
        className={canPick ? 'picture row-picker' : 'picture'}
        style={{ aspectRatio: aspectOf(source) }}
        aria-busy={showsResidual && residual.isPending}
        onClick={canPick ? pickUnder : undefined}
      >
        {original && <Canvas picture={original} label={source.name} />}
        {overlay.picture && (
          <>
            <div style={{ clipPath: `inset(0 0 0 ${divide}%)` }}>
              <Canvas picture={overlay.picture} label={overlay.label} />
              <span className="tag right">{overlay.tag}</span>
            </div>
            <i className="divide" style={{ left: `${divide}%` }} />
            {divide > 25 && <span className="tag">{isColour(source) ? 'Luma' : 'Original'}</span>}
          </>
        )}
        {!isWhole && <i className="row" style={{ top: `${(100 * (row + 0.5)) / height}%` }} />}
      </div>
      {isWhole ? (
        <Slider label="Original shown" value={divide} shown={`${divide}%`} max={100} onChange={setDivide} />
      ) : (
        <Slider label="Row" value={row} max={height - 1} onChange={pick} />
      )}
      {(canPick || hasResidual) && (
        <div className="controls">
          {canPick && (
            <button className="small" onClick={() => pick(isWhole ? height >> 1 : null)}>
              {isWhole ? 'Take one row' : 'Take the whole picture'}
            </button>
          )}
          {hasResidual ? (
            <Switch
              label="Beside the original"
              value={settings.look}
              options={[
                { value: 'residual', name: 'Residual' },
                { value: 'rebuilt', name: 'Rebuilt' },
              ]}
              onChange={(look) => change({ look })}
            />
          ) : (
            isWhole && <span className="hint">or click one</span>
          )}
        </div>
      )}
    </>
  )
}
