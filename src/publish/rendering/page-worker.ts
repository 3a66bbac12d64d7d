import type { MessagePort } from 'node:worker_threads';
import type { Model } from '../../model/model.ts';
import { planSite, type SiteInput } from '../../pages/plan.ts';
import { loadRenderer } from '../../site/load-renderer.ts';
import type { Publication } from '../page-head.ts';
import { renderNextBatch, type PageQueue } from './page-queue.ts';

export interface RenderJob extends Omit<SiteInput, 'model'> {
  /** JSON is made and read faster than a structured clone. */
  modelJson: string;
  publication: Publication;
  queue: PageQueue;
}

/** The work of the second thread. It loads the theme while it waits for its one job. */
export function renderForMainThread(port: MessagePort): void {
  const renderer = loadRenderer();
  const render = async ({ modelJson, publication, queue, ...input }: RenderJob) => {
    const context = { plan: planSite({ ...input, model: JSON.parse(modelJson) as Model }), renderer, publication };
    for (let pages; (pages = await renderNextBatch(queue, context)).length;)
      port.postMessage(
        pages,
        pages.map(({ bytes }) => bytes.buffer),
      );
  };
  port.once('message', (job: RenderJob) => void render(job));
}
