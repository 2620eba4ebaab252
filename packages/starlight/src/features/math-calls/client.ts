/// <reference lib="dom" />
// Stand-ins for MathJax and KaTeX, which keep what the site's scripts ask for until `../math` loads
// the real one.

export interface EarlyCalls {
  /** What was given to `MathJax.Hub.Config`, of MathJax 2. */
  configs: object[]
  /** Take out of MathJax's configuration what MathJax would misread. */
  restore(): void
  /** Make the calls to KaTeX. */
  replay(): void
  /** Say that the page is typeset. */
  finish(): void
}

// biome-ignore lint/suspicious/noExplicitAny: the site's scripts and the typesetters fill these.
const globals = globalThis as Record<string, any>
const configs: object[] = []
const calls: Array<() => void> = []
const ignore = (): void => {}
let finish = ignore
const promise = new Promise<void>((resolve) => {
  finish = resolve
})
const Hub = {
  Config: (config: object) => configs.push(config),
  Configured: ignore,
  Queue: ignore,
  Register: {StartupHook: ignore, MessageHook: ignore},
  Typeset: ignore
}
const methods = {
  typesetPromise: () => promise,
  typeset: ignore,
  typesetClear: ignore,
  texReset: ignore
}
let startup: unknown

globals.MathJax ??= {}
globals.MathJax.Hub = Hub
globals.renderMathInElement = (...given: unknown[]) =>
  calls.push(() => globals.renderMathInElement(...given))
globals.katex = {render: (...given: unknown[]) => calls.push(() => globals.katex.render(...given))}

// By now the site has put its configuration there, and its `document$` is about to call it.
document.addEventListener('DOMContentLoaded', () => {
  startup = globals.MathJax.startup
  Object.assign(globals.MathJax, methods, {Hub, startup: {promise, output: {clearCache: ignore}}})
})

globals.pymdMath = {
  configs,
  restore() {
    globals.MathJax.startup = startup
  },
  replay() {
    for (const call of calls.splice(0)) {
      try {
        call()
      } catch (error) {
        reportError(error)
      }
    }
  },
  finish() {
    globals.MathJax.Hub ??= Hub
    finish()
  }
} satisfies EarlyCalls
