import { lazy, Suspense, type ReactNode } from 'react'
import { useStudio } from '../../state/studio'
import { TEMPLATES } from '../../state/templates'
import { MATRIX_ENDINGS, type Refusal } from '../../state/use-plugins'
import { Banner, Working } from '../../ui/banner'
import { Card } from '../../ui/card'
import { FileButton } from '../../ui/controls'
import { download } from '../../ui/download'
import { VerdictReport } from './verdict-report'

const Editor = lazy(() =>
  import('./editor').catch(() => ({
    default: () => <Banner text="The editor could not be fetched. A file can still be loaded." isError />,
  })),
)

/** Takes a user's plugin from the editor or a local file, and shows its verification. */
export function PluginView(): ReactNode {
  const { loaded, refused, verifying, draft, edit, tryDraft, load, remove, cancel } = useStudio().plugins
  const ofDraft = refused.find(({ code }) => code !== undefined && isSame(code, draft.code))
  const templates = (
    <div className="controls">
      <span className="hint">Start from</span>
      {TEMPLATES.map((template) => (
        <button key={template.name} className="small" onClick={() => edit(template)}>
          {template.label}
        </button>
      ))}
    </div>
  )
  return (
    <div className="plugin">
      <Card title={draft.name} aside={templates}>
        <Suspense
          fallback={
            <p className="hint editor" aria-busy="true">
              Loading…
            </p>
          }
        >
          <Editor
            code={draft.code}
            faultyLine={ofDraft && faultyLine(ofDraft)}
            onChange={(code) => edit({ ...draft, code })}
            onRun={tryDraft}
          />
        </Suspense>
        <div className="controls">
          <button className="primary" title="Ctrl+Enter" onClick={tryDraft}>
            Verify and add
          </button>
          <button onClick={() => download(draft.name, draft.code, 'text/javascript')}>Download</button>
        </div>
      </Card>
      <div className="stack">
        {verifying !== undefined && <Working text={`Verifying ${verifying}`} onCancel={cancel} />}
        {refused.map(({ name, message, verdicts }, at) => (
          <Card key={at} title={name}>
            <Banner text={`It was not added. ${message ?? 'Its verification failed.'}`} isError />
            {verdicts.map((verdict) => (
              <VerdictReport key={verdict.id} verdict={verdict} />
            ))}
          </Card>
        ))}
        {loaded.map((plugin) => (
          <Card
            key={plugin.verdicts[0].id}
            title={plugin.name}
            aside={
              <button className="small" onClick={() => remove(plugin)}>
                Remove
              </button>
            }
          >
            {plugin.verdicts.map((verdict) => (
              <VerdictReport key={verdict.id} verdict={verdict} isAdded />
            ))}
          </Card>
        ))}
        <Card title="Add a transform">
          <ol>
            <li>
              Put your own basis in the editor, or load a file: a module, or a square matrix as CSV or <code>.npy</code>{' '}
              with a basis function in each row.
            </li>
            <li>
              <code>verifyTransform</code> checks its orthogonality, inverse, linearity and energy. A matrix need only
              be invertible.
            </li>
            <li>If it passes, it stands beside the built-in transforms until you close this page.</li>
          </ol>
          <div className="controls">
            <FileButton accept={['.js', '.mjs', ...MATRIX_ENDINGS].join()} onPick={load}>
              Load a module or a matrix…
            </FileButton>
          </div>
          <p className="hint">A module is a program, so load only one that you trust. A link can never load one.</p>
        </Card>
      </div>
    </div>
  )
}

/** The editor ends every line in the same way. */
function isSame(code: string, other: string): boolean {
  return code.replaceAll('\r', '') === other.replaceAll('\r', '')
}

function faultyLine({ message = '', verdicts }: Refusal): number | undefined {
  const messages = [message, ...verdicts.flatMap(({ failures }) => failures.map((failure) => failure.message))]
  const [, line] = /\bLine (\d+): /.exec(messages.join(' ')) ?? []
  return Number(line) || undefined
}
