import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need GTK: see `npm run test:gtk`.
    exclude: [...configDefaults.exclude, 'test/gtk/**'],
    // Many tests start processes, which takes long on a busy machine.
    testTimeout: 60_000,
    // Loading the source anew for each file, on all cores but one, would take twice as long.
    isolate: false,
    maxWorkers: '100%',
    // With every core busy, V8's helper threads take their time from the tests. Later versions lack the last flag.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=1000000'] : [])],
  },
});
