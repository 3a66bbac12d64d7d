#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './cli/program.ts';

// A build runs much code a few times and keeps most of what it makes. Node 20 would spend more on optimizing and
// collecting than that saves. Other versions are not measured.
const ENGINE_FLAGS = [
  '--no-turbo-inlining --interrupt-budget=350000 --no-flush-bytecode',
  '--no-parallel-scavenge --semi-space-growth-factor=16 --no-allocation-site-pretenuring',
];
if (process.versions.v8.startsWith('11.')) setFlagsFromString(ENGINE_FLAGS.join(' '));
await runProgram();
