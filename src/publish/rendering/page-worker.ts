import type { MessagePort } from 'node:worker_threads';
import { modelJson } from '../../model/model-json.ts';
import type { Model } from '../../model/model.ts';
import { planSite, type SiteInput } from '../../pages/plan.ts';
import { loadRenderer } from '../../site/load-renderer.ts';
import type { Publication } from '../page-head.ts';
import { renderNextBatch, type PageQueue } from './page-queue.ts';

export interface SiteCopy extends Omit<SiteInput, 'model'> {
  /** The pieces of the site's own `model.json`, which is read faster than a structured clone. */
  modelJson: string[];
}

export const copyOfSite = ({ model, ...input }: SiteInput): SiteCopy => ({
  ...input,
  modelJson: [...modelJson(model)],
});

export interface RenderJob extends SiteCopy {
  publication: Publication;
  queue: PageQueue;
}

/** The work of the second thread. It loads the theme while it waits for its one job. */
export function renderForMainThread(port: MessagePort): void {
  const renderer = loadRenderer();
  const render = async ({ modelJson: pieces, publication, queue, ...input }: RenderJob) => {
    const model = JSON.parse(pieces.join('')) as Model;
    const context = { plan: planSite({ ...input, model }), renderer, publication };
    for (let pages; (pages = await renderNextBatch(queue, context)).length;)
      port.postMessage(
        pages,
        pages.map(({ bytes }) => bytes.buffer),
      );
  };
  port.once('message', (job: RenderJob) => void render(job));
}
