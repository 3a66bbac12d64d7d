import type { MessagePort } from 'node:worker_threads';
import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { SiteInput } from '../../pages/plan.ts';
import type { Library } from '../../sema/library.ts';
import type { Publication } from '../page-head.ts';
import type { Addition, Order } from './job.ts';
import type { SecondThread } from './second-thread.ts';

/** One thread reads a message while the other writes the next, and the memory of each is used again. */
const ITEMS_PER_MESSAGE = 32;

export function sendSite(
  thread: SecondThread,
  { model, options }: Library,
  publication: Publication,
  drawnAhead?: MessagePort,
): void {
  const modelJson = JSON.stringify({ ...model, symbols: [] });
  thread.tell({ type: 'site', modelJson, site: options.site, publication, drawnAhead }, drawnAhead);
  for (const json of inMessages(model.symbols)) thread.tell({ type: 'symbols', json });
}

export function sendSources(thread: SecondThread, { unit }: Library): void {
  for (const { name, text } of unit.files) thread.tell({ type: 'source', file: name, text });
}

export function sendAdditions(thread: SecondThread, additions: Addition[]): void {
  for (const json of inMessages(additions)) thread.tell({ type: 'additions', json });
}

function* inMessages(items: unknown[]): Generator<string> {
  for (let start = 0; start < items.length; start += ITEMS_PER_MESSAGE)
    yield JSON.stringify(items.slice(start, start + ITEMS_PER_MESSAGE));
}

/** What the second thread knows of the site. */
export class SiteCopy {
  readonly input: SiteInput;
  private readonly symbols = new Map<string, ApiSymbol>();

  constructor({ modelJson, site }: Extract<Order, { type: 'site' }>, sources: Map<string, string>) {
    this.input = { model: JSON.parse(modelJson) as Model, site, sourceOf: (file) => sources.get(file) };
  }

  addSymbols(json: string): void {
    for (const symbol of JSON.parse(json) as ApiSymbol[]) {
      this.input.model.symbols.push(symbol);
      this.symbols.set(symbol.id, symbol);
    }
  }

  addToSymbols(json: string): void {
    for (const addition of JSON.parse(json) as Addition[]) Object.assign(this.symbols.get(addition.id) ?? {}, addition);
  }
}
