export const fragments = ['~', '~~', '~a~', '~~a~~', ' ~~~a~ b~~', '\\ ', '\\~']

export const growth = {
  'Unclosed deletions': (count) => '~~a '.repeat(count),
  'Tildes in one word': (count) => `a ${'~~~a~,'.repeat(count)}`,
  'Subscripts after an unclosed one': (count) => `~a ${'~b~ '.repeat(count)}`
}
