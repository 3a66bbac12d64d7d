import { randomUUID } from 'node:crypto';
import { extractInSteps, ReadingCache } from '../pipeline/extract.ts';
import type { LoadedOptions } from '../config/load-options.ts';
import type { Options } from '../config/options.ts';
import { FIXED_PAGES } from '../model/address.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { withBase } from '../publish/page-head.ts';
import type { Renderer } from '../site/load-renderer.ts';
import { counted } from '../support/diagnostic-text.ts';
import type { Reporter } from '../support/reporter.ts';
import { CommentPatcher } from './comment-patcher.ts';
import { withLiveReload, type PreviewState } from './live-reload.ts';
import type { Reply } from './server.ts';
import { SiteOnDemand } from './site-on-demand.ts';
import type { Extraction } from '../pipeline/stages.ts';

export interface PreviewSession extends LoadedOptions {
  reporter: Reporter & { diagnostics: Diagnostic[]; finish(summary?: string): void };
  /** Resets the reporter, and reads the settings again. */
  reload(): Promise<LoadedOptions>;
}

export interface PartialReading {
  partial: Extraction;
  /** Shows the whole site. `atEachStep` may throw, to give that up. */
  finish: (atEachStep?: () => void) => Promise<Extraction>;
}

/** Faults that can take a declaration, and so its page, away while it is being typed. */
const SYNTAX_FAULTS = new Set(['unparsed-declaration', 'preprocessor']);

/** The site as the last reading that went through left it, and what its pages say about the readings since. */
export class Readings {
  /** How long the analysis of the last whole reading took. */
  analysisMs = 0;
  /** The faults of that reading. */
  private knownFaults: Set<string> | undefined;
  private cache = new ReadingCache();
  private site: SiteOnDemand | undefined;
  private patcher: CommentPatcher | undefined;
  /** The site before the edit that broke the syntax, for as long as it is broken. */
  private whole: { site: SiteOnDemand; faults: number } | undefined;
  private state: PreviewState = { edition: randomUUID(), fresh: [], others: [] };

  constructor(
    private readonly reporter: PreviewSession['reporter'],
    private readonly renderer: Renderer,
  ) {}

  async reply(path: string): Promise<Reply> {
    const { site, state, whole } = this;
    if (this.awaitsAnalysis(path)) return { status: 503, ...withLiveReload('', state) };
    const page = await site?.page(path);
    if (page !== undefined) return withLiveReload(page, state);
    const file = await site?.file(path);
    if (file !== undefined) return { body: file };
    const earlier = await whole?.site.page(path);
    if (earlier !== undefined)
      return withLiveReload(earlier, { failure: 'Its declaration cannot be read at the moment.', ...state });
    const notFound = (await site?.page(FIXED_PAGES.notFound)) ?? 'Not found';
    return { status: 404, ...withLiveReload(withBase(notFound, '/'), state) };
  }

  /** Makes every open page load again, whether or not its HTML changes: a style sheet or an image may have. */
  startEdition(): void {
    this.state = { ...this.state, edition: randomUUID() };
  }

  /** Shows edited comments at once, if that is all that changed in these files. */
  patchComments(paths: string[]): boolean {
    if (!this.site || !this.patcher) return false;
    try {
      if (!this.patcher.apply(paths)) return false;
    } catch {
      // The whole reading that follows meets the same fault, and reports it.
      return false;
    }
    this.show(this.site.extraction);
    return true;
  }

  /** Whether an answer for this path would lack what the analysis of the library has yet to give. */
  awaitsAnalysis(path: string): boolean {
    return this.state.isPartial === true && !this.site?.showsBeforeAnalysis(path);
  }

  /** Shows the library once all is known of it. `atEachStep` may throw, to give the reading up. */
  async read(options: Options, atEachStep?: () => void): Promise<Extraction> {
    return this.start(options, atEachStep).finish(atEachStep);
  }

  /** Shows the library before its analysis, which `finish` adds. */
  readPartially(options: Options): PartialReading {
    const reading = this.start(options);
    this.showReading(reading.partial, true);
    return reading;
  }

  private start(options: Options, atEachStep?: () => void): PartialReading {
    if (this.site?.extraction.options.encoding !== options.encoding) this.cache = new ReadingCache();
    let step = atEachStep;
    const reporter = stepping(this.reporter, () => step?.());
    const { partial, finish } = extractInSteps(options, reporter, this.cache);
    const showWhole = async (atEachStep?: () => void) => {
      const started = performance.now();
      step = atEachStep;
      const extraction = await finish().finally(() => (step = undefined));
      this.analysisMs = performance.now() - started;
      this.showReading(extraction, false);
      const { symbols, headers } = extraction.model;
      this.reporter.finish(`Read ${counted(symbols.length, 'symbol')} from ${counted(headers.length, 'header')}`);
      return extraction;
    };
    return { partial, finish: showWhole };
  }

  private showReading(extraction: Extraction, isPartial: boolean): void {
    const site = this.show(extraction);
    this.patcher = new CommentPatcher(extraction);
    const { diagnostics } = this.reporter;
    const faults = diagnostics.filter(({ name }) => SYNTAX_FAULTS.has(name)).length;
    if (!this.whole || faults <= this.whole.faults) this.whole = { site, faults };
    const { knownFaults } = this;
    const isFresh = (diagnostic: Diagnostic) => knownFaults?.has(identityOf(diagnostic)) === false;
    const others = diagnostics.filter((diagnostic) => !isFresh(diagnostic));
    this.state = { edition: this.state.edition, isPartial, fresh: diagnostics.filter(isFresh), others };
    if (!isPartial) this.knownFaults = new Set(diagnostics.map(identityOf));
  }

  fail(failure: string): void {
    this.reporter.note(`the site stays as it was: ${failure}`);
    this.state = { ...this.state, failure };
  }

  private show(extraction: Extraction): SiteOnDemand {
    const site = new SiteOnDemand(extraction, this.renderer);
    this.site?.retire();
    return (this.site = site);
  }
}

function stepping(reporter: Reporter, step: () => void): Reporter {
  return {
    report: reporter.report.bind(reporter),
    note: reporter.note.bind(reporter),
    stage: (name) => (step(), reporter.stage(name)),
    progress: (done, total) => (step(), reporter.progress(done, total)),
  };
}

/** A fault stays the same one when lines are added above it. */
function identityOf({ name, file, message }: Diagnostic): string {
  return `${name} ${file} ${message}`;
}
