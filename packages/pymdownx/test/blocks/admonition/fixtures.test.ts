import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksAdmonition from '../../../src/blocks/admonition/index.js'

testPlugin(import.meta.url, remarkBlocksAdmonition)
