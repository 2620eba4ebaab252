import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksTab from '../../../src/blocks/tab/index.js'

testPlugin(import.meta.url, remarkBlocksTab)
