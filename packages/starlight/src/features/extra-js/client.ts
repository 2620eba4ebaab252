/// <reference lib="dom" />
// The observables that Material documents for a site's own scripts.

type Observer<Value> = ((value: Value) => void) | {next?(value: Value): void}

/** `start` gets a function to call with each value, and a signal that ends the subscription. */
function observable<Value>(start: (next: (value: Value) => void, signal: AbortSignal) => void) {
  return {
    subscribe(observer: Observer<Value>) {
      const control = new AbortController()
      const next = (value: Value): void =>
        typeof observer === 'function' ? observer(value) : observer.next?.(value)
      start(next, control.signal)
      return {unsubscribe: () => control.abort()}
    }
  }
}

let isLoaded = false
document.addEventListener('DOMContentLoaded', () => {
  isLoaded = true
})

Object.assign(globalThis, {
  document$: observable<Document>((next, signal) => {
    if (isLoaded) next(document)
    else document.addEventListener('DOMContentLoaded', () => next(document), {signal})
  }),

  location$: observable<URL>((next, signal) => {
    addEventListener('popstate', () => next(new URL(location.href)), {signal})
  }),

  keyboard$: observable<object>((next, signal) => {
    const listener = (event: KeyboardEvent): void => {
      const target = event.target as Element
      const mode = target.closest('site-search dialog') ? 'search' : 'global'
      const isTyping = mode === 'global' && target.matches('input, select, textarea, :read-write')
      if (isTyping || event.ctrlKey || event.metaKey) return
      next({mode, type: event.key, claim: () => event.preventDefault()})
    }
    addEventListener('keydown', listener, {signal})
  })
})
