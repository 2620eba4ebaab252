import {testPlugin} from '../../../../../test/support/plugin-suite.js'
import remarkBlocksCaption from '../../../src/blocks/caption/index.js'

testPlugin(import.meta.url, remarkBlocksCaption)
