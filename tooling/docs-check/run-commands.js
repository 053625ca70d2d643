// Runs the built command once for each argument, and prints what came of each as JSON.

const main = new URL('../../apps/cli/dist/main.js', import.meta.url)
const print = process.stdout.write.bind(process.stdout)
const results = []

process.stdout.setMaxListeners(Infinity)
for (const line of process.argv.slice(2)) {
  const result = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) process[name].write = (text) => Boolean((result[name] += text))
  process.argv.splice(2, Infinity, ...line.split(/ +/))
  // The query makes the entry run again, while what it imports stays loaded.
  await import(`${main}?${results.length}`)
  results.push({ ...result, status: process.exitCode })
}
process.exitCode = 0
print(JSON.stringify(results))
