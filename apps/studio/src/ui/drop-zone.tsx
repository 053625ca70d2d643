import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'

/** Takes the files and folders that are dropped anywhere on the page, and says so while they are dragged over it. */
export function DropZone({ onDrop, children }: { onDrop(files: File[]): void; children: ReactNode }): ReactNode {
  const [isOver, setOver] = useState(false)
  const handle = useEffectEvent(async (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    setOver(event.type === 'dragover')
    if (event.type !== 'drop') return
    const found = await Promise.all([...event.dataTransfer.items].map(filesOf))
    if (found.flat().length > 0) onDrop(found.flat())
  })

  useEffect(() => {
    const listening = new AbortController()
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, (event) => void handle(event), { signal: listening.signal })
    }
    return () => listening.abort()
  }, [])

  return isOver && <div className="drop-zone">{children}</div>
}

async function filesOf(item: DataTransferItem): Promise<File[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()]
  const inside = entry?.isDirectory ? await filesUnder(entry).catch(() => []) : []
  // An empty or closed folder goes on as a file, so that the reader refuses it by name.
  return inside.length > 0 ? inside : file ? [file] : []
}

/** In the order of their names, and without hidden ones. */
async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) return [await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail))]
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const entries: FileSystemEntry[] = []
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail))
    if (batch.length === 0) break
    entries.push(...batch.filter(({ name }) => !name.startsWith('.')))
  }
  entries.sort((a, b) => a.name.localeCompare(b.name))
  return (await Promise.all(entries.map(filesUnder))).flat()
}
