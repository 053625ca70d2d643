import type { FormEvent, ReactNode } from 'react'
import type { Notice } from '../state/use-sources'
import { Banner } from './banner'

/** News of a file, with the ways to read it again. */
export function NoticeBanner({ notice, onDismiss }: { notice: Notice; onDismiss(): void }): ReactNode {
  const { text, isError, remedies, question } = notice

  function answer(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    question!.answer(event.currentTarget.querySelector('input')!.value)
  }

  return (
    <Banner text={text} isError={isError}>
      {remedies?.map(({ label, apply }) => (
        <button key={label} onClick={apply}>
          {label}
        </button>
      ))}
      {question && (
        <form className="controls" onSubmit={answer}>
          <label className="controls">
            {question.option}
            <input type="text" size={10} required />
          </label>
          <button>Read again</button>
        </form>
      )}
      <button onClick={onDismiss}>Dismiss</button>
    </Banner>
  )
}
