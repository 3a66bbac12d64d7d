import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { addTo } from '../../pages/collections.ts';
import { mayShareConcept } from '../../passes/concepts/synthesized.ts';
import type { InferenceWatcher, Library } from '../../passes/library.ts';
import { awaitedByPage } from './early-pages.ts';
import { PAGES_PER_SHARE, type DrawnPage, type Addition } from './job.ts';
import { secondThreadFor, type SecondThread } from './second-thread.ts';
import { sendAdditions, sendSite } from './site-copy.ts';

interface WaitingPage {
  url: string;
  /** How many of its symbols are not settled. */
  missing: number;
}

/**
 * Has the second thread draw pages during the last passes: first the headers, and then the page of each symbol as soon
 * as nothing on it can change. Listings only fill gaps: they are not indexed, so the rest can be drawn beside Pagefind.
 */
export class HeadStart implements InferenceWatcher {
  private started: { thread: SecondThread; port: MessagePort } | undefined;
  private isSpoiled = false;
  private readonly waitingFor = new Map<string, WaitingPage[]>();
  private readonly inferred: Addition[] = [];
  private readonly ready: string[] = [];
  private readonly drawn: DrawnPage[] = [];

  start(library: Library): void {
    const { model } = library;
    const pages = awaitedByPage(model);
    const thread = secondThreadFor(pages.size + 2 * model.headers.length, model.symbols.length);
    if (!thread) return;
    const { port1, port2 } = new MessageChannel();
    this.started = { thread, port: port1 };
    sendSite(thread, library, port2);
    thread.tell({ type: 'ahead', urls: model.headers.map(({ url }) => url) });
    thread.tell({ type: 'when idle', urls: model.headers.map(({ sourceUrl }) => sourceUrl) });
    const listed = new Set(model.symbols.map(({ id }) => id));
    for (const [url, awaited] of pages) {
      const ids = awaited.filter((id) => listed.has(id));
      const page = { url, missing: ids.length };
      for (const id of ids) addTo(this.waitingFor, id, page);
    }
  }

  relate({ symbols }: Model): void {
    if (!this.started) return;
    const related = symbols.filter(({ dependencies }) => dependencies);
    sendAdditions(
      this.started.thread,
      related.map(({ id, dependencies }) => ({ id, dependencies })),
    );
  }

  settle(symbol: ApiSymbol): void {
    if (!this.started) return;
    const { id, requirements, calls } = symbol;
    if (requirements ?? calls) this.inferred.push({ id, requirements, calls });
    // Its page may come to link to a synthesized concept, and those are known last.
    if (mayShareConcept(symbol)) return;
    for (const page of this.waitingFor.get(id) ?? []) if (--page.missing === 0) this.ready.push(page.url);
    if (this.ready.length >= PAGES_PER_SHARE) this.flush();
  }

  spoil(): void {
    this.isSpoiled = true;
  }

  /** The pages that are drawn so far. */
  collect(): DrawnPage[] {
    for (let share; this.started && (share = receiveMessageOnPort(this.started.port));)
      this.drawn.push(...(share.message as DrawnPage[]));
    return this.drawn;
  }

  /** The thread, and the pages that it has drawn. There are none when its copy of the model is out of date. */
  finish({ concepts }: Model): { thread?: SecondThread; pages?: DrawnPage[] } {
    if (!this.started) return {};
    const { thread, port } = this.started;
    this.flush();
    const pages = this.collect().splice(0);
    port.close();
    // The pages were drawn on the guess that the navigation would lead to concepts.
    return concepts.length > 0 && !this.isSpoiled ? { thread, pages } : { thread };
  }

  private flush(): void {
    if (!this.started) return;
    sendAdditions(this.started.thread, this.inferred.splice(0));
    this.started.thread.tell({ type: 'ahead', urls: this.ready.splice(0) });
  }
}
