// The order of everything that a document goes through, from top to bottom. In each stage, higher
// goes first. The numbers are those of Python-Markdown and PyMdown Extensions where they have one,
// so that a ported extension keeps its place.

/** Changes to the text, before it is parsed. */
export const rewriterPriority = {
  includeVariants: 110,
  mdxInclude: 101.5,
  markdownInclude: 101,
  snippets: 32,
  critic: 31.1
} as const

/** The dialect's rules for blocks. */
export const blockPriority = {
  nestedFence: 200,
  commonMarkList: 110,
  admonition: 105,
  details: 105,
  tabbed: 105,
  listContent: 90,
  /** The `///` blocks. */
  blocks: 89.99,
  definitionContent: 85,
  indentedCode: 80,
  math: 79.9,
  table: 75,
  foreignBlock: 74,
  hashHeading: 70,
  underlinedHeading: 60,
  thematicBreak: 50,
  list: 40,
  defList: 25,
  githubCallout: 21.1,
  callout: 21,
  quote: 20,
  indentedFence: 19,
  foreignContainer: 18,
  footnote: 17,
  abbr: 16,
  linkDefinition: 15,
  task: 10.01,
  /** Takes every block, so nothing under it runs. */
  paragraph: 10
} as const

/** The dialect's rules for text. */
export const inlinePriority = {
  code: 190,
  math: 189.9,
  quotedKeys: 185,
  escape: 180,
  progressBar: 179,
  footnote: 175,
  linkReference: 170,
  link: 160,
  image: 150,
  imageReference: 140,
  shortLinkReference: 130,
  shortImageReference: 125,
  autolink: 120,
  automail: 110,
  lineBreak: 100,
  html: 90,
  magicUrl: 85,
  magicMail: 84.9,
  entity: 80,
  magicRepository: 79.9,
  magicMention: 79.7,
  magicReference: 79.5,
  magicShortReference: 79.3,
  wikilinkImage: 75.1,
  wikilink: 75,
  emoji: 75,
  keys: 70,
  /** A `*` or the like between spaces, which is text. */
  loneMarker: 70,
  caret: 65,
  mark: 65,
  tilde: 65,
  asterisk: 60,
  underscore: 50,
  betteremAsterisk: 50,
  betteremUnderscore: 40,
  escapedLineBreak: 5.1
} as const

/** Changes to the tree. Of two steps with one number, the name that sorts first goes first. */
export const stepPriority = {
  references: 110,
  meta: 100,
  frontMatter: 99,
  /** Before figures and definitions take items apart. */
  tasklist: 96,
  figures: 95,
  define: 94,
  defList: 90,
  tables: 80,
  emoji: 70,
  wikilinks: 60,
  footnotes: 50,
  superfences: 31,
  codehilite: 30,
  inlinehilite: 30,
  highlight: 29,
  fencedCode: 25,
  critic: 24,
  callouts: 19,
  legacyAttrs: 15,
  magiclink: 9.9,
  attrList: 8,
  abbr: 7,
  /** Before `smarty` makes a dash of an arrow's `--`. */
  smartsymbols: 6.1,
  smarty: 6,
  nl2br: 5.5,
  toc: 5,
  figureNumbers: 4,
  /** Steps that only reshape nodes for `remark-rehype`. They wait for the last of our plugins. */
  layout: -100
} as const
