import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    // No test changes a module, so the files can share them.
    isolate: false,
    // Sibling packages load as users get them: built, and untouched by Vite.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}}
  }
})
