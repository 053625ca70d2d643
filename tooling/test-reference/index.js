// What the tests compare against. It shares no code with the packages.

export * from './definitions.js'
export * from './measures.js'
export * from './sampling.js'
