export const fragments = ['=== "a"\n', '===+ "b"\n    ', '===! ""\n\n    ', '=== "']

export const growth = {
  'Tabs of one set': (count) => '=== "a"\n'.repeat(count),
  'Sets of tabs': (count) => '===! ""\n'.repeat(count),
  'Definitions between tabs': (count) => '=== "a"\n\n[b]: c\n\n'.repeat(count),
  'Tabs under a long heading': (count) => `# ${'a'.repeat(count)}\n\n${'=== "b"\n'.repeat(count)}`
}
