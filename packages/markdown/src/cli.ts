#!/usr/bin/env node
// The build replaces this file's output by that of `launch.ts`, which runs the bundle.
import {main} from './command/main.js'

await main()
