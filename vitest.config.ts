import { defineConfig } from 'vitest/config';
import { bundledSource } from './tests/support/bundled-source.ts';
import { LongestFirst } from './tests/support/longest-first.ts';

// Slow tests run under `npm run test:all`, or when one is named on the command line.
const withSlowTests = process.argv.some((argument) => argument.includes('.slow'));

export default defineConfig(({ mode }) => ({
  plugins: [bundledSource()],
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: mode === 'all' || withSlowTests ? [] : ['**/*.slow.test.ts'],
    globalSetup: 'tests/support/shared-folder.ts',
    // Only a guard against hangs: the longest test takes a minute or two, and machines vary fourfold.
    testTimeout: 1_200_000,
    hookTimeout: 300_000,
    // Reusing workers keeps the library and the runtime loaded from one test file to the next.
    isolate: false,
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    // A translation makes much short-lived garbage, which V8's small nursery would copy again and again.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
  },
}));
