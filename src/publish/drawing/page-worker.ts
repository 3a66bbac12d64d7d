import { once } from 'node:events';
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Model } from '../../model/model.ts';
import { planSite, type SiteInput } from '../../pages/plan.ts';
import { loadRenderer } from '../../site/load-renderer.ts';
import { drawPages, PAGES_PER_SHARE, takeShare, type Order } from './job.ts';

type OrderOf<Type> = Extract<Order, { type: Type }>;

/** The work of the second thread. */
export async function runPageWorker(): Promise<void> {
  if (!parentPort) return;
  loadRenderer();
  const orders: Order[] = [];
  parentPort.on('message', (order: Order) => orders.push(order));
  await obey(parentPort, orders);
}

async function obey(port: MessagePort, orders: Order[]): Promise<void> {
  let site: ReturnType<typeof openSite> | undefined;
  for (;;) {
    const order = orders.shift() ?? (receiveMessageOnPort(port)?.message as Order | undefined);
    if (order?.type === 'site') site = openSite(order);
    else if (order?.type === 'ahead') site?.addAhead(order);
    else if (order) return site?.drawQueue(order, port);
    else if (site?.ahead.length) await site.drawAhead();
    else await once(port, 'message');
  }
}

function openSite({ modelText, site, sources, drawnAhead }: OrderOf<'site'>) {
  const model = JSON.parse(modelText) as Model;
  const input: SiteInput = { model, site, sourceOf: (file) => sources.get(file) };
  const symbols = new Map(drawnAhead && model.symbols.map((symbol) => [symbol.id, symbol]));
  const earlyPlan = drawnAhead && planSite({ ...input, expectsConcepts: true });
  const renderer = loadRenderer();
  const ahead: string[] = [];
  return {
    ahead,
    addAhead({ inferred, urls }: OrderOf<'ahead'>) {
      for (const added of inferred) Object.assign(symbols.get(added.id) ?? {}, added);
      for (const url of urls) ahead.push(url);
    },
    async drawAhead() {
      const urls = ahead.splice(0, PAGES_PER_SHARE);
      if (earlyPlan) drawnAhead.postMessage(await drawPages(urls, earlyPlan, renderer));
    },
    async drawQueue({ concepts, extraPages, queue }: OrderOf<'queue'>, port: MessagePort) {
      const plan = planSite({ ...input, model: { ...model, concepts }, extraPages });
      for (let share; (share = takeShare(queue)).length;) port.postMessage(await drawPages(share, plan, renderer));
    },
  };
}
