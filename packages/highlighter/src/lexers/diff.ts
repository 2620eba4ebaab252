import {machine} from './scanner.js'

export const diff = machine({
  root: [
    [/\n/y, ''],
    [/( )(.*)/y, ['w', '']],
    [/---$|(?:@|\d+(?:,\d+)?[acd]\d).*/my, 'gu'],
    [/(?:-|< ).*/y, 'gd'],
    [/(?:\+|> ).*/y, 'gi'],
    [/!.*/y, 'gs'],
    [/(?:diff|[Ii]ndex|=).*/y, 'gh'],
    [/.+/y, '']
  ]
})
