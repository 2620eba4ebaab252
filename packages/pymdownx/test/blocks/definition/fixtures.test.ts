import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksDefinition from '../../../src/blocks/definition/index.js'

testPlugin(import.meta.url, remarkBlocksDefinition)
