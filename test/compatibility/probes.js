/** Values of every kind that an option takes. A listing names those that each option accepted. */
export const probes = {
  true: true,
  false: false,
  null: null,
  zero: 0,
  one: 1,
  six: 6,
  empty: '',
  text: 'a',
  function: () => {},
  list: [],
  strings: ['a'],
  numbers: [1],
  object: {},
  map: {a: 'b'},
  ...Object.fromEntries(
    `2-4 ascii dash default escape html html5 inline keep mkdocs monokai remove replace slug table
     underscore unicode xhtml yaml`
      .split(/\s+/)
      .map((word) => [word, word])
  )
}

/** For each option of a schema, the names of the probes that it accepts. */
export function acceptedProbes(schema) {
  const accepted = (check) => Object.keys(probes).filter((name) => check.test(probes[name]))
  return Object.fromEntries(
    Object.entries(schema).map(([option, check]) => [option, accepted(check).join(' ')])
  )
}

/** A schema for the options of `Markdown` and of its sanitizer, which export none. */
export function markdownChecks({Markdown}) {
  const owners = {
    '': (options) => new Markdown(options),
    'bleach.': (options) => new Markdown({extensions: [['bleach', options]]})
  }
  const errorOf = (create, options) => {
    try {
      create(options)
      return ''
    } catch (error) {
      return error.message
    }
  }
  return Object.fromEntries(
    Object.entries(owners).flatMap(([prefix, create]) =>
      errorOf(create, {unknown: 1})
        .split('it accepts ')[1]
        .split(', ')
        .map((name) => [prefix + name, {test: (value) => !errorOf(create, {[name]: value})}])
    )
  )
}
