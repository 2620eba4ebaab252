// Heavy code that few runs need. In Node, a part is loaded when it is first read.

export * as remarkParse from 'remark-parse'
export * as frontMatter from '../extensions/front-matter/index.js'
