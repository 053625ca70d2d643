import type { ReactNode } from 'react'
import { formatSettings, INITIAL, type Settings } from '../state/settings'
import { useStudio } from '../state/studio'
import { settingsOfStep, STEPS } from './steps'

/** The current step of the tour, above the view that it has set. */
export function Guide(): ReactNode {
  const { settings, change } = useStudio()
  const number = settings.step ?? 0
  const step = STEPS[number - 1]
  if (!step || settings.view !== (step.view.view ?? INITIAL.view)) return null
  const addressOf = (next: number): string => formatSettings(settingsOfStep(next, settings))
  const isInForce = (changes: Partial<Settings>): boolean =>
    Object.entries(changes).every(([name, value]) => settings[name as keyof Settings] === value)

  return (
    <section className="card guide" aria-label="Guided tour">
      <div className="card-head">
        <h2>
          <small>
            Step {number} of {STEPS.length}
          </small>{' '}
          {step.title}
        </h2>
        <button className="small" onClick={() => change({ step: null })}>
          Leave the tour
        </button>
      </div>
      <p aria-live="polite">{step.text}</p>
      <div className="spread">
        <div className="controls">
          {step.tries.map(({ label, changes }) => (
            <button key={label} className="small" aria-pressed={isInForce(changes)} onClick={() => change(changes)}>
              {label}
            </button>
          ))}
        </div>
        <div className="controls">
          {number > 1 && (
            <a className="button" href={addressOf(number - 1)}>
              Back
            </a>
          )}
          {number < STEPS.length && (
            <a className="button primary" href={addressOf(number + 1)}>
              Next
            </a>
          )}
        </div>
      </div>
    </section>
  )
}
