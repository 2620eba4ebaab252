export const fragments = ['- [x] ', '- [ ] ', '1. [X] a\n', '[ ] ']

export const growth = {
  Tasks: (count) => '- [x] a\n'.repeat(count)
}
