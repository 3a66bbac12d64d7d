import { once } from 'node:events';
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { planSite } from '../../pages/plan.ts';
import { lazy } from '../../pages/collections.ts';
import { loadRenderer } from '../../site/load-renderer.ts';
import { colourAhead } from '../../site/markup/listing.ts';
import { parseComments } from './comment-share.ts';
import { drawPages, PAGES_PER_SHARE, postPages, takeShare, type Order } from './job.ts';
import { SiteCopy } from './site-copy.ts';

type OrderOf<Type> = Extract<Order, { type: Type }>;

/** The work of the second thread. */
export async function runPageWorker(): Promise<void> {
  const port = parentPort;
  if (!port) return;
  loadRenderer();
  const orders: Order[] = [];
  port.on('message', (order: Order) => orders.push(order));
  let site: ReturnType<typeof openSite> | undefined;
  const sources = new Map<string, string>();
  const uncoloured: string[] = [];
  for (;;) {
    const order = orders.shift() ?? (receiveMessageOnPort(port)?.message as Order | undefined);
    if (order?.type === 'comments') parseComments(order.job);
    else if (order?.type === 'source') {
      sources.set(order.file, order.text);
      uncoloured.push(order.text);
    } else if (order?.type === 'site') site = openSite(order, sources);
    else if (order?.type === 'queue') return site?.drawQueue(order, port);
    else if (order) site?.take(order);
    else if (!site && uncoloured.length) colourAhead(uncoloured.pop()!);
    else if (!(await site?.drawAhead())) await (orders.length ? undefined : once(port, 'message'));
  }
}

function openSite(order: OrderOf<'site'>, sources: Map<string, string>) {
  const copy = new SiteCopy(order, sources);
  const { input } = copy;
  const { drawnAhead, publication } = order;
  const earlyPlan = lazy(() => planSite({ ...input, expectsConcepts: true }));
  const renderer = loadRenderer();
  const waiting = { ahead: [] as string[], 'when idle': [] as string[] };
  return {
    take(next: Exclude<Order, OrderOf<'comments' | 'source' | 'site' | 'queue'>>) {
      if ('urls' in next) for (const url of next.urls) waiting[next.type].push(url);
      else if (next.type === 'symbols') copy.addSymbols(next.json);
      else copy.addToSymbols(next.json);
    },
    /** Tells whether there was anything to draw. */
    async drawAhead() {
      const urls = (waiting.ahead.length ? waiting.ahead : waiting['when idle']).splice(0, PAGES_PER_SHARE);
      if (urls.length && drawnAhead)
        postPages(drawnAhead, await drawPages(urls, { plan: earlyPlan(), renderer, publication }));
      return urls.length > 0;
    },
    async drawQueue({ concepts, extraPages, queue }: OrderOf<'queue'>, port: MessagePort) {
      // The same model keeps the graphs that the early pages were drawn from.
      input.model.concepts = concepts;
      const plan = planSite({ ...input, extraPages });
      for (let share; (share = takeShare(queue)).length;)
        postPages(port, await drawPages(share, { plan, renderer, publication }));
    },
  };
}
