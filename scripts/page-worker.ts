// The entry of dist/page-worker.js: a second thread that draws pages.
import { runBundle } from '../src/support/bundle.ts';
import { makeThisThreadGiveWay } from './cli/tune-engine.ts';
import type * as Command from './command.ts';

makeThisThreadGiveWay();
await (runBundle('command') as typeof Command).runPageWorker();
