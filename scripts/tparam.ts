#!/usr/bin/env node
// Node's own modules come with bytecode too, which V8 refuses once its flags have changed. These are the large ones.
import 'node:child_process';
import 'node:worker_threads';
import { runBundle } from '../src/support/bundle.ts';
import { makeEngineThreadsGiveWay, tuneForShortRun } from './cli/tune-engine.ts';
import type * as Command from './command.ts';

makeEngineThreadsGiveWay();
tuneForShortRun();
await (runBundle('command') as typeof Command).runProgram();
