#!/usr/bin/env node
// The build replaces this file's output by one that runs the bundle.
import {main} from './command/main.js'

await main()
