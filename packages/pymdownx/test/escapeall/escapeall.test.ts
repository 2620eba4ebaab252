import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkEscapeall from '../../src/escapeall/index.js'

testPlugin(import.meta.url, remarkEscapeall)
