// The entry of dist/page-worker.js: a second thread that draws pages.
import { runBundle } from '../src/support/bundle.ts';
import type * as Command from './command.ts';

await (runBundle('command') as typeof Command).runPageWorker();
