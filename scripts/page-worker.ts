// The entry of dist/page-worker.js: a second thread that renders pages.
import { parentPort } from 'node:worker_threads';
import { renderForMainThread } from '../src/publish/rendering/page-worker.ts';

if (parentPort) renderForMainThread(parentPort);
