// The entry of the worker that reads files. It is apart from the others so that it can fetch a decoder when it first
// meets its format.

import { open } from '../tasks/open'
import type { Input } from './messages'
import { serve } from './serve'

serve(({ input }) => open(input as Input<'open'>))
