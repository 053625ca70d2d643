const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']

let holds = 0

/** Runs synchronous work that Ctrl+C must not cut short. A signal that comes meanwhile ends the process afterwards. */
export function uninterrupted<Result>(work: () => Result): Result {
  if (holds++ === 0) for (const signal of SIGNALS) process.on(signal, endBy)
  try {
    return work()
  } finally {
    // Node delivers a signal in its next poll for events, which lies between these two.
    setImmediate(() => setImmediate(() => --holds === 0 && stopListening()))
  }
}

function endBy(signal: NodeJS.Signals): void {
  stopListening()
  process.kill(process.pid, signal)
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, endBy)
}
