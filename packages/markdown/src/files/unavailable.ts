// `#files` for browsers, and wherever else Node's built-ins are missing.

export function convertFile(): never {
  throw new Error('Files can only be converted in Node.js; pass the text to `convert`')
}

export function readConfigChain(): never {
  throw new Error('Files can only be read in Node.js; pass the text to `parseMkdocsConfig`')
}

export {readConfigChain as resolvePath}
