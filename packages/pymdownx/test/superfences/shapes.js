export const fragments = [
  '```',
  '\n```\n',
  '\n    ```text\n',
  '\n> ~~~\n',
  '\n``` {.text #a}\nb\n```\n',
  ' title="a"',
  ' linenums="1"',
  ' hl_lines="1-2"'
]

export const growth = {
  'Fences in one paragraph': (count) => 'a\n```\nb\n```\n'.repeat(count),
  'Fences in tight items': (count) => '- a\n    ```\n    b\n    ```\n'.repeat(count),
  'Fences in indented code': (count) => '    ```\n    a\n    ```\n# b\n'.repeat(count),
  'Abandoned fences': (count) => '  ```\na\n'.repeat(count),
  'Options of a fence': (count) => `\`\`\`text ${'title="a" '.repeat(count)}"\nb\n\`\`\``,
  'Ranges of marked lines': (count) =>
    `\`\`\`text hl_lines="${`1-${count} `.repeat(count)}1"\n${'a\n'.repeat(count)}\`\`\``,
  'Numbered empty lines': (count) => `\`\`\`text linenums="1"\na${'\n'.repeat(count)}a\n\`\`\``
}
