import { useId, useState, type ReactNode } from 'react'
import { LONGEST_EXTENDED, TYPED_SAMPLES } from '../state/settings'

function settingOf(text: string): string {
  const words = text
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
  return words.map((word) => (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(word) ? String(Number(word)) : '?')).join('_')
}

/** A field for a few samples. The view follows it whenever it holds some. */
export function TypedSamples({ samples, onChange }: { samples: string; onChange(samples: string): void }): ReactNode {
  const id = useId()
  const [draft, setDraft] = useState<{ text: string; over: string }>()
  // A link may change the samples under what is being typed.
  const text = draft?.over === samples ? draft.text : samples.replaceAll('_', ', ')
  const isValid = TYPED_SAMPLES.test(settingOf(text))

  function type(next: string): void {
    const setting = settingOf(next)
    const over = TYPED_SAMPLES.test(setting) ? setting : samples
    setDraft({ text: next, over })
    onChange(over)
  }

  return (
    <div className="field typed">
      <label htmlFor={id}>Your samples</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        spellCheck={false}
        value={text}
        aria-invalid={!isValid}
        aria-describedby={`${id}-help`}
        onChange={({ target }) => type(target.value)}
      />
      <span id={`${id}-help`} className={isValid ? 'hint' : 'hint invalid'}>
        From 2 to {LONGEST_EXTENDED} numbers such as 7 or −0.5, with commas or spaces between them.
      </span>
    </div>
  )
}
