import type {Key} from './nodes.js'

// The names, aliases and labels are those of PyMdown Extensions. See NOTICE.md.
//
// An entry is a key's name, then its aliases, then its label in brackets. Without one, the label is
// the name in capitalized words.
const signs = `
  backslash [\\]; bar pipe [|]; colon [:]; comma [,]; equal [=]; period [.]; plus [+]; slash [/];
  brace-left open-brace [{]; brace-right close-brace [}]; exclam exclamation [!]; minus hyphen [-];
  bracket-left open-bracket [[]; bracket-right close-bracket []]; grave grave-accent [\`]; tilde [~];
  less lt less-than [<]; greater gt greater-than [>]; question question-mark [?]; semicolon [;];
  single-quote [']; double-quote dblquote ["]; underscore [_]`
const typing = `
  space spc; tab tabulator; backtab bktab [Back Tab]; enter return; escape esc [Esc];
  backspace back bksp; delete del [Del]; insert ins [Ins]; home; end; page-up pg-up prior;
  page-down page-dn pg-dn next; arrow-up up [Up]; arrow-down down [Down]; arrow-left left [Left];
  arrow-right right [Right]; caps-lock capital cplk; scroll-lock scroll; print-screen prtsc;
  break cancel; clear clr; alt-graph altgr [AltGr]; function fn [Fn]; context-menu apps menu [Menu]`
const keypad = `
  num-lock numlk; num-enter; num-clear; num-delete num-del [Num Del]; num-equal [Num =];
  num-plus add [Num +]; num-minus subtract [Num -]; num-asterisk multiply [Num *];
  num-slash divide [Num /]; num-separator decimal separator [Num .]`
const devices = `
  copy; eject; fingerprint; help; power; print; reset; select; sleep; zoom; mail launch-mail;
  browser-back; browser-home; browser-stop; browser-forward forward; browser-refresh refresh;
  browser-search search; browser-favorites favorites; media launch-media; media-play play [Play];
  media-pause pause [Pause]; media-play-pause play-pause [Play/Pause]; media-stop stop [Stop];
  media-next-track next-track [Next Track]; media-prev-track prev-track [Previous Track];
  volume-up vol-up; volume-down vol-down; volume-mute vol-mute mute [Mute]; left-button lbutton;
  middle-button mbutton; right-button rbutton; x-button1 xbutton1 [X Button 1];
  x-button2 xbutton2 [X Button 2]`
/** Each of these also has a left and a right key. */
const modifiers = `
  alt; command cmd [Cmd]; control ctrl [Ctrl]; meta; option opt; shift; super; windows win [Win]`

let byName: Map<string, Required<Key>> | undefined

/** A key of the US keyboard, by its name or an alias. */
export function findKey(name: string): Required<Key> | undefined {
  if (/^(?:[a-z\d]|f(?:[1-9]|1\d|2[0-4]))$/.test(name)) return {name, label: name.toUpperCase()}
  if (/^num\d$/.test(name)) return {name, label: `Num ${name.slice(3)}`}
  byName ??= new Map(
    [...entries([signs, typing, keypad, devices, modifiers].join(';')), ...sided()].flatMap(
      ({names, label}) => names.map((alias) => [alias, {name: names[0] as string, label}] as const)
    )
  )
  return byName.get(name)
}

interface Entry {
  names: string[]
  label: string
}

function entries(list: string): Entry[] {
  return list.split(/;(?!\])/).map((entry) => {
    const [words = '', label] = entry.trim().split(/ \[(.+)\]/)
    const names = words.split(' ')
    return {names, label: label ?? capitalize(names[0] as string)}
  })
}

/** `left-control` is also `left-ctrl`, `lcontrol` and `lctrl`. */
function sided(): Entry[] {
  return entries(modifiers).flatMap(({names, label}) =>
    ['left', 'right'].map((side) => ({
      names: [`${side}-`, side.charAt(0)].flatMap((prefix) => names.map((name) => prefix + name)),
      label: `${capitalize(side)} ${label === 'Cmd' ? 'Command' : label}`
    }))
  )
}

function capitalize(name: string): string {
  return name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
}
