// `rehype-sanitize` takes any object as a schema. It would read a whitelist's `attributes`, find no
// rule in its `protocols`, and let `javascript:` URLs through. These keep that from happening.

const advice = 'give `pymdSanitizeSchema` to rehype-sanitize, and `pymdWhitelist` to rehypeBleach'

/**
 * The `tagNames` of a whitelist. `rehype-sanitize` throws at the first element that it looks up
 * here, also in a copy that was spread or has been JSON.
 */
export const noTagNames: Readonly<{notASchema: string}> = Object.freeze(
  Object.defineProperty({notASchema: advice}, 'includes', {
    value() {
      throw new TypeError(`A whitelist of Bleach is no schema; ${advice}`)
    }
  })
)

/** A list of protocols that means the same as the `protocols` of a schema. */
export function protocolList(...protocols: string[]): readonly string[] {
  const hidden = {value: Object.freeze([...protocols])}
  const byProperty = {cite: hidden, href: hidden, longDesc: hidden, src: hidden}
  return Object.freeze(Object.defineProperties(protocols, byProperty))
}
