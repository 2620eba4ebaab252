export const fragments = [':', ':smile:', ':+1:', ':no_name:', '\\:', ':material-home:']

export const growth = {
  Emoji: (count) => ':a:'.repeat(count),
  'Unknown emoji': (count) => Array.from({length: count}, (_, at) => `:x${at}: `).join(''),
  'Unclosed emoji': (count) => `:${'a'.repeat(count)}`
}
