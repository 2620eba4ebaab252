import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    // Sibling packages load as users get them: built, and untouched by Vite.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}}
  }
})
