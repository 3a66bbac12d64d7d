import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { RawComment } from '../../cpp/unit.ts';
import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { ParsedAhead } from '../../comments/parse-ahead.ts';
import type { PassWatcher, Library } from '../../sema/library.ts';
import { FullTextIndex } from '../../search/full-text-index.ts';
import { publicationOf } from '../page-head.ts';
import { CommentShare } from './comment-share.ts';
import { earlyPagesOf, staysAsItIs, type EarlyPage } from './early-pages.ts';
import type { Addition, DrawnPage } from './job.ts';
import { prepareSecondThread, secondThreadFor, type SecondThread } from './second-thread.ts';
import { sendAdditions, sendSite, sendSources } from './site-copy.ts';

/** Often enough that the second thread and Pagefind have work, and seldom enough to cost little. */
const CATCH_UP_EVERY_MS = 25;
/** In characters. More may well be a collection that is too large for a second thread. */
const MOST_SOURCE_AHEAD = 20_000_000;

/** What was done ahead. Only the thread is left when its copy of the model went out of date. */
export interface DoneAhead {
  thread?: SecondThread;
  pages?: DrawnPage[];
  fullText?: FullTextIndex;
}

/**
 * Has the second thread draw pages during the last passes, and Pagefind index them: first the headers, and then the
 * page of each symbol as soon as nothing on it can change. Listings only fill gaps, since Pagefind waits for none.
 */
export class HeadStart implements PassWatcher {
  private started: { thread: SecondThread; port: MessagePort; model: Model } | undefined;
  private comments: CommentShare | undefined;
  private fullText: FullTextIndex | undefined;
  private hasSentSources = false;
  private isSpoiled = false;
  private caughtUpAt = 0;
  /** The next is the last. */
  private waiting: EarlyPage[] = [];
  private readonly settled = new Set<ApiSymbol>();
  private readonly inferred: Addition[] = [];
  private readonly drawn: DrawnPage[] = [];

  read(library: Library): void {
    const thread = prepareSecondThread();
    if (!thread) return;
    const { job } = (this.comments = new CommentShare(library));
    thread.tell({ type: 'comments', job }, job.port);
    this.hasSentSources = library.unit.files.reduce((sum, { text }) => sum + text.length, 0) < MOST_SOURCE_AHEAD;
    if (this.hasSentSources) sendSources(thread, library);
  }

  parsed(comment: RawComment): ParsedAhead | undefined {
    return this.comments?.take(comment);
  }

  start(library: Library): void {
    this.comments?.close();
    this.comments = undefined;
    const { model, options } = library;
    this.waiting = earlyPagesOf(model).reverse();
    const thread = secondThreadFor(this.waiting.length + 2 * model.headers.length, model.symbols.length);
    if (!thread) return;
    const { port1, port2 } = new MessageChannel();
    this.started = { thread, port: port1, model };
    if (!this.hasSentSources) sendSources(thread, library);
    sendSite(thread, library, publicationOf(options.site.url), port2);
    thread.tell({ type: 'ahead', urls: model.headers.map(({ url }) => url) });
    thread.tell({ type: 'when idle', urls: model.headers.map(({ sourceUrl }) => sourceUrl) });
  }

  relate({ symbols }: Model): void {
    if (!this.started) return;
    const additions = symbols.flatMap(({ id, dependencies }) => (dependencies ? { id, dependencies } : []));
    sendAdditions(this.started.thread, additions);
  }

  settle(symbol: ApiSymbol): void {
    if (!this.started) return;
    const { id, requirements, calls } = symbol;
    if (requirements ?? calls) this.inferred.push({ id, requirements, calls });
    this.settled.add(symbol);
  }

  catchUp(): Promise<void> | undefined {
    return this.started && performance.now() - this.caughtUpAt > CATCH_UP_EVERY_MS ? this.exchange() : undefined;
  }

  spoil(): void {
    this.isSpoiled = true;
  }

  /** Hands out the pages that have become ready, and indexes those that are drawn. */
  async exchange(): Promise<void> {
    if (!this.started) return;
    const { thread, port, model } = this.started;
    sendAdditions(thread, this.inferred.splice(0));
    thread.tell({ type: 'ahead', urls: this.takeReady() });
    this.fullText ??= await FullTextIndex.start(model);
    for (const page of this.collect(port)) await this.fullText.add(page);
    // Pagefind's pipe is served only when the pass lets go.
    await yieldToEvents();
    this.caughtUpAt = performance.now();
  }

  async finish(model: Model): Promise<DoneAhead> {
    if (!this.started) return {};
    const { thread, port } = this.started;
    // The pages were drawn on the guess that the navigation would lead to concepts.
    const isValid = model.concepts.length > 0 && !this.isSpoiled;
    if (isValid) sendAdditions(thread, this.inferred.splice(0));
    this.collect(port);
    port.close();
    if (!isValid) await this.fullText?.close();
    this.fullText?.update(model);
    return isValid ? { thread, pages: this.drawn.splice(0), fullText: this.fullText } : { thread };
  }

  private takeReady(): string[] {
    const urls: string[] = [];
    for (let page; (page = this.waiting.at(-1))?.symbols.every((one) => this.settled.has(one)); this.waiting.pop())
      if (page && staysAsItIs(page)) urls.push(page.url);
    return urls;
  }

  /** Gives the pages that are new. */
  private collect(port: MessagePort): DrawnPage[] {
    const before = this.drawn.length;
    for (let share; (share = receiveMessageOnPort(port));) this.drawn.push(...(share.message as DrawnPage[]));
    return this.drawn.slice(before);
  }
}
