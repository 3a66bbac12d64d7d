#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './cli/program.ts';

// A build runs much code a few times, so inlining costs Node 20 more than it saves. Other versions are not measured.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--no-turbo-inlining');
await runProgram();
