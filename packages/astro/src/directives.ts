// Starlight adds `remark-directive`, which takes the `:port` of `host:port` for markup.
import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'

type RemarkPlugin = Plugin<[], Root>

export function isRemarkDirective(plugin: unknown): plugin is RemarkPlugin {
  return typeof plugin === 'function' && plugin.name === 'remarkDirective'
}

/** `remark-directive` with its blocks, such as `:::note`, but not its syntax within a line. */
export function withoutTextDirectives(remarkDirective: RemarkPlugin): RemarkPlugin {
  return function remarkBlockDirectives(this: Processor) {
    remarkDirective.call(this)
    const {micromarkExtensions = []} = this.data() as {micromarkExtensions?: Array<{text?: object}>}
    delete micromarkExtensions.at(-1)?.text
  }
}
