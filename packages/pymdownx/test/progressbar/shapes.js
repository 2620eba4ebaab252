export const fragments = ['[=50%]', '[=1/3 "', '"]', '[=', '\\=']

export const growth = {
  'Progress bars': (count) => '[=0%]'.repeat(count),
  'Unclosed progress labels': (count) => '[=5% "a] '.repeat(count)
}
