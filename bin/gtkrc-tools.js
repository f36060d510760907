#!/usr/bin/env node
const { run } = require('./bundle.js').load();

// V8 expects a long-lived program: it optimises code at length that is about to finish, and grows its heap in small steps.
// It also lets garbage pile up to several times what is live, which a large conversion cannot afford.
// The flags differ between versions, and must change only after the bytecode is loaded.
if (process.versions.v8.startsWith('11.')) {
  require('node:v8').setFlagsFromString(
    '--interrupt-budget=500000 --max-inlined-bytecode-size-cumulative=200 ' +
      '--semi-space-growth-factor=16 --heap-growing-percent=30',
  );
}
run();
