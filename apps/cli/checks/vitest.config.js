export default { test: { include: ['*.check.js'], reporters: ['dot'], testTimeout: 120_000 } }
