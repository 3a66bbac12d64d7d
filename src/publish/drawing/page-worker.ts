// The entry of dist/page-worker.js: a second thread that draws pages.
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import type { Model } from '../../model/model.ts';
import { planSite } from '../../pages/plan.ts';
import { loadRenderer } from '../../site/load-renderer.ts';
import { drawNextShare, type DrawingJob } from './job.ts';

if (parentPort) {
  const [renderer, [job]] = await Promise.all([loadRenderer(), once(parentPort, 'message') as Promise<[DrawingJob]>]);
  const { modelText, site, sources, extraPages } = job;
  const plan = planSite({
    model: JSON.parse(modelText) as Model,
    site,
    sourceOf: (file) => sources.get(file),
    extraPages,
  });
  for (let share; (share = await drawNextShare(job, plan, renderer));) parentPort.postMessage(share);
}
