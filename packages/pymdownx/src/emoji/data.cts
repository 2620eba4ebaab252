// CommonJS, as that is the one way to load a module late and synchronously that bundlers follow.
/// <reference types="node" />

function loadToolkit(): unknown {
  return require('emoji-toolkit/emoji_strategy.json')
}

function loadGemoji(): unknown {
  return require('gemoji')
}

export = {loadToolkit, loadGemoji}
