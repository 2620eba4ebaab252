import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksHtml from '../../../src/blocks/html/index.js'

testPlugin(import.meta.url, remarkBlocksHtml)
