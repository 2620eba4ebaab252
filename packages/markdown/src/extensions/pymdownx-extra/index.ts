import type {About} from '@pymd/util'

export const about: About = {
  members: [
    'abbr',
    'attr_list',
    'def_list',
    'footnotes',
    'md_in_html',
    'pymdownx.betterem',
    'pymdownx.superfences',
    'tables'
  ]
}
