export default { test: { include: ['*.check.js'], reporters: ['dot'], testTimeout: 600_000 } }
