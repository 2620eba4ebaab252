// Prints the CommonJS files that a run has read, without the folders above their packages.
const fs = require('node:fs')

const {readFileSync} = fs
const names = []

fs.readFileSync = (path, ...rest) => {
  if (/\.(?:c?js|json)$/.test(path)) {
    names.push(String(path).replace(/^.*[\\/](?:dist[\\/]node|node_modules)[\\/]/, ''))
  }
  return readFileSync(path, ...rest)
}

process.on('exit', () => fs.writeSync(2, names.join('\n')))
