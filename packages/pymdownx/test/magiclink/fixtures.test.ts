import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkMagiclink from '../../src/magiclink/index.js'

testPlugin(import.meta.url, remarkMagiclink)
