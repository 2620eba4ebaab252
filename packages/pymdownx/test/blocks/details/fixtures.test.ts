import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksDetails from '../../../src/blocks/details/index.js'

testPlugin(import.meta.url, remarkBlocksDetails)
