import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkEmoji from '../../dist/emoji/index.js'

testPlugin(import.meta.url, remarkEmoji)
