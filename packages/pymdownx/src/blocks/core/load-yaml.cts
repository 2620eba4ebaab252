// The `require` is literal and in a function, so that the library is loaded for the first block
// with options, synchronously, and a bundler still finds it.
/// <reference types="node" />

function loadYaml() {
  return require('js-yaml')
}

module.exports = {loadYaml}
