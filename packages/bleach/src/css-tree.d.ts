// css-tree's main entry loads its whole property database, and its small entries have no types.

declare module 'css-tree/parser' {
  export {parse as default} from 'css-tree'
}

declare module 'css-tree/tokenizer' {
  const tokenizer: typeof import('css-tree').tokenTypes &
    Pick<typeof import('css-tree'), 'tokenize'>
  export = tokenizer
}

declare module 'css-tree/utils' {
  export {ident, string, url} from 'css-tree'
}
