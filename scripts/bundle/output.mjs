/** Rolldown's output options for code that is quick to read, and keeps its names in stack traces. */
export const compact = {
  // V8 keeps a source with any other character at two bytes for each.
  charset: 'ascii',
  sourcemap: true,
  minify: {compress: {keepNames: {function: true, class: true}}, mangle: {keepNames: true}}
}
