import type {About} from '@pymd/util'

export const about: About = {
  members: ['abbr', 'attr_list', 'def_list', 'fenced_code', 'footnotes', 'md_in_html', 'tables']
}
