export const fragments = ['\\a', '\\\n', '\\ ', '\\😀', '\\<', '\\\t']

export const growth = {'Escaped letters': (count) => '\\a'.repeat(count)}
