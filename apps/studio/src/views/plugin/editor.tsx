import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { Compartment, type Extension } from '@codemirror/state'
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react'

interface Props {
  readonly code: string
  /** The line at which the code failed, counted from 1. */
  readonly faultyLine?: number
  onChange(code: string): void
  onRun(): void
}

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.number, color: 'var(--second)' },
])

const fault = new Compartment()

/** An editor of JavaScript. It is the module's default export so that it can be loaded when it is first shown. */
export default function Editor({ code, faultyLine, onChange, onRun }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(null)
  const tell = useEffectEvent((text: string) => text !== code && onChange(text))
  const run = useEffectEvent(onRun)

  useEffect(() => {
    const extensions = [
      lineNumbers(),
      history(),
      keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }, ...defaultKeymap, ...historyKeymap]),
      javascript(),
      syntaxHighlighting(COLOURS),
      fault.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The code of your plugin', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && tell(state.doc.toString())),
    ]
    const view = (editor.current = new EditorView({ parent: holder.current!, extensions, doc: code }))
    return () => view.destroy()
  }, [])

  useEffect(() => {
    const view = editor.current!
    if (!view.state.toText(code).eq(view.state.doc))
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code } })
    const { doc } = view.state
    const start = faultyLine && doc.line(Math.min(faultyLine, doc.lines)).from
    if (start === undefined) view.dispatch({ effects: fault.reconfigure([]) })
    else view.dispatch({ effects: [fault.reconfigure(marking(start)), EditorView.scrollIntoView(start)] })
  }, [code, faultyLine])

  return <div ref={holder} className="editor" />
}

function marking(start: number): Extension {
  return EditorView.decorations.of(Decoration.set(Decoration.line({ class: 'faulty' }).range(start)))
}
