/** Browsers, Node and workers all have it, but the ECMAScript library does not declare it. */
declare const URL: new (url: string, base?: string) => {hostname: string; protocol: string}

/** Thrown for a pattern in `allowDomains` that has no meaning. */
export class ValidationError extends Error {
  override name = 'ValidationError'
}

/** Where a link leads: a host, the site of its page, or neither, as with `mailto:`. */
export type Destination = {host: string} | 'relative' | 'other'

export function destinationOf(href: string): Destination {
  // Only a relative URL follows its base. `http:example.com` does so under just one scheme.
  const [first, second] = ['http://a.invalid', 'https://b.invalid'].map((base) =>
    resolve(href, base)
  )
  if (!first || !second) return 'other'
  if (first.hostname === 'a.invalid' && second.hostname === 'b.invalid') return 'relative'

  // `javascript://example.com/` has a host too.
  const isWeb = first.hostname === second.hostname && /^(?:https?|ftp):$/.test(first.protocol)
  return isWeb ? {host: first.hostname} : 'other'
}

/** Compile a pattern such as `*.example.com` to a test of host names. */
export function domainMatcher(pattern: string): (host: string) => boolean {
  const labels = labelsOf(pattern)
  const anyDepth = labels[0] === '**'
  const wanted = labels.slice(anyDepth ? 1 : 0).map((label) => checkLabel(label, pattern))
  const fewest = wanted[0] === '*' && !anyDepth ? wanted.length - 1 : wanted.length

  return (host) => {
    const actual = labelsOf(host)
    if (actual.length < fewest || (actual.length > wanted.length && !anyDepth)) return false
    return wanted.every(
      (label, index) => label === '*' || label === actual.at(index - wanted.length)
    )
  }
}

/** A label as `URL` spells it: in lower case, and in Punycode if need be. */
function checkLabel(label: string, pattern: string): string {
  if (label === '*') return label
  const fail = (reason: string): never => {
    throw new ValidationError(
      `Invalid domain ${JSON.stringify(pattern)} in \`allowDomains\`: ${reason}`
    )
  }

  if (label.includes('**')) fail('`**` can only be the whole first label')
  if (label.includes('*')) fail('`*` can only be a whole label')
  const host = /^[^#/:?@\\]+$/.test(label) && resolve(`http://${label}.invalid`)?.hostname
  return host ? host.slice(0, -'.invalid'.length) : fail('give a host name, without scheme or port')
}

function labelsOf(host: string): string[] {
  return host.replace(/\.$/, '').split('.')
}

function resolve(url: string, base?: string): InstanceType<typeof URL> | undefined {
  try {
    return new URL(url, base)
  } catch {
    return undefined
  }
}
