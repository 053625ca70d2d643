// The entry of the workers that compute. Each runs one task at a time, and holds the last content and plugins that it
// was sent.

import { createRegistry } from '@flotkit/core'
import { BUILT_IN } from '../plugins'
import * as tasks from '../tasks'
import { Context } from '../tasks/context'
import { importPlugin } from '../tasks/import-plugin'
import { reportProgress, serve } from './serve'

let heldPlugins = '[]'
const context = new Context(createRegistry(BUILT_IN), reportProgress)

serve(async ({ task, input, content, plugins }) => {
  if (content) context.contents = [content].flat()
  if (plugins && JSON.stringify(plugins) !== heldPlugins) {
    context.registry = createRegistry(BUILT_IN, await Promise.all(plugins.map(importPlugin)))
    heldPlugins = JSON.stringify(plugins)
  }
  return tasks[task as keyof typeof tasks](input as never, context)
})
