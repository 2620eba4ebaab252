// What a report says of the messages that do not say it themselves.
import type {SiteMessage} from '../messages.js'

interface Rule {
  /** For several messages of the rule together. */
  title: string
  loss?: SiteMessage['loss']
  advice?: string
}

const fixLink =
  'Such a link is dead in MkDocs too, unless something that is left out made its target.'

export const rules: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    unreadable: {title: 'Files cannot be read', loss: 'pages'},
    'not-rendered': {title: 'Pages cannot be rendered', loss: 'pages'},
    'same-url': {
      title: 'Files share a URL',
      loss: 'pages',
      advice: 'MkDocs shows only one of them too. Rename or remove the other.'
    },
    'unsupported-syntax': {title: 'Syntax stays text', loss: 'content'},
    'unknown-block': {
      title: 'Blocks stay text',
      loss: 'content',
      advice:
        'List the extension of `pymdownx.blocks` that has it, or port your own to a remark plugin.'
    },
    'python-function': {
      title: 'Options name Python functions',
      advice: 'Give a JavaScript function in its place, with the option `markdown` of `loadSite`.'
    },
    'unsupported-option': {title: 'Options are left out'},
    'unknown-setting': {
      title: 'Settings are not known',
      advice: 'MkDocs does not know it either. Check its spelling and its indent.'
    },
    'missing-setting': {title: 'Settings are missing', loss: 'looks'},
    'missing-folder': {title: 'Folders are missing', loss: 'looks'},
    'missing-snippet': {
      title: 'Snippets are missing',
      loss: 'content',
      advice: 'If a script makes the file, run that first. Paths start at `base_path`.'
    },
    'remote-snippet': {title: 'Snippets are not downloaded', loss: 'content'},
    'formatter-failed': {title: 'The functions of custom fences fail', loss: 'content'},
    'unknown-language': {title: 'Code has no colours', loss: 'looks'},
    'duplicate-id': {title: 'Ids are used twice'},
    undefined: {title: 'Footnotes are not defined'},
    duplicate: {title: 'Footnotes are defined twice'},
    unused: {title: 'Footnotes are never referenced'},
    'cross-reference': {title: 'References have no target', loss: 'links'},
    'missing-package': {title: 'Icons need a package', loss: 'looks'},
    'invalid-front-matter': {title: 'Headers are shown as text', loss: 'content'},
    'missing-home-page': {title: 'Languages have no home page'},
    'repeat-limit': {title: 'Pages repeat too much text to be shown in full', loss: 'looks'},
    'missing-macro': {title: 'Macros or variables are missing'},
    'page-template': {title: 'Pages have templates of their own, which are not used'},
    'theme-template': {title: 'The templates that change the old theme are not used'},
    'missing-nav-target': {title: 'The navigation names missing files', loss: 'navigation'},
    'not-in-nav': {
      title: 'Pages are not in the navigation',
      loss: 'navigation',
      advice: 'Such a page is published all the same. List it in `nav`, or in `not_in_nav`.'
    },
    'missing-target': {title: 'Links lead to missing files', loss: 'links', advice: fixLink},
    'missing-anchor': {title: 'Links lead to missing anchors', loss: 'links', advice: fixLink},
    'excluded-target': {title: 'Links lead to excluded files', loss: 'links'},
    'unrecognized-link': {
      title: 'Links name no source file',
      loss: 'links',
      advice: 'Such a link leads where it did, but cannot be checked. Name the `.md` file.'
    },
    'absolute-link': {
      title: 'Links are absolute',
      loss: 'links',
      advice: 'Such a link leads where it did, but cannot be checked. Make it relative.'
    }
  })
)

/** Give a message the loss and the advice of its rule, unless it has its own. */
export function complete(message: SiteMessage): void {
  const {loss, advice} = rules.get(message.ruleId ?? '') ?? {}
  message.loss ??= loss ?? (message.fatal ? 'pages' : undefined)
  message.note ??= advice
}
