// Prints the CommonJS files that a run has loaded, without the folders above their packages.
process.on('exit', () => {
  const names = Object.keys(require.cache).map((path) =>
    path.replace(/^.*[\\/](?:dist[\\/]node|node_modules)[\\/]/, '')
  )
  require('node:fs').writeSync(2, names.slice(1).join('\n'))
})
