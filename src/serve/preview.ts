import { randomUUID } from 'node:crypto';
import { extractLibrary } from '../api/extract.ts';
import type { LoadedOptions } from '../config/load-options.ts';
import { SourceCache } from '../cpp/read-unit.ts';
import { FIXED_PAGES } from '../model/address.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Library } from '../passes/library.ts';
import { withBase } from '../publish/page-head.ts';
import { loadRenderer } from '../site/load-renderer.ts';
import { counted, placeText } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';
import type { Reporter } from '../support/reporter.ts';
import { withLiveReload, type PreviewState } from './live-reload.ts';
import { PreviewServer, type LiveSite, type Reply } from './server.ts';
import { SiteOnDemand, type Renderer } from './site-on-demand.ts';
import { Watcher } from './watcher.ts';

export interface PreviewSession extends LoadedOptions {
  reporter: Reporter & { diagnostics: Diagnostic[]; finish(summary?: string): void };
  /** Resets the reporter, and reads the settings again. */
  reload(): Promise<LoadedOptions>;
}

/** Faults that can take a declaration, and so its page, away while it is being typed. */
const SYNTAX_FAULTS = new Set(['unparsed-declaration', 'preprocessor']);

/** Serves a library, and reads it again whenever one of its files changes. */
export class Preview implements LiveSite {
  address = '';
  private readonly server = new PreviewServer(this);
  private readonly watcher: Watcher;
  private cache = new SourceCache();
  private site!: SiteOnDemand;
  /** The site before the edit that broke the syntax, for as long as it is broken. */
  private whole: { site: SiteOnDemand; faults: number } | undefined;
  private state: PreviewState = { revision: randomUUID(), fresh: [], others: [] };
  /** Readings take turns, and requests wait for them. */
  private reading: Promise<void> = Promise.resolve();
  private readonly changed = new Set<string>();

  private constructor(
    private readonly session: PreviewSession,
    private readonly renderer: Renderer,
  ) {
    const onFault = (error: unknown) => session.reporter.note(`some changes may go unnoticed: ${messageOf(error)}`);
    this.watcher = new Watcher(watchedBy(session), (paths) => this.onChange(paths), onFault);
  }

  static async start(session: PreviewSession, port?: number): Promise<Preview> {
    const preview = new Preview(session, await loadRenderer());
    try {
      preview.reading = preview.watcher.ready.then(() => preview.read(session));
      await preview.reading;
      preview.address = await preview.server.listen(port);
    } catch (error) {
      await preview.close();
      throw error;
    }
    return preview;
  }

  get revision(): string {
    return this.state.revision;
  }

  async reply(path: string): Promise<Reply> {
    await this.reading;
    const { site, state, whole } = this;
    const page = await site.page(path);
    if (page !== undefined) return { body: withLiveReload(page, state) };
    const file = await site.file(path);
    if (file !== undefined) return { body: file };
    const earlier = await whole?.site.page(path);
    if (earlier !== undefined) {
      return { body: withLiveReload(earlier, { ...state, failure: 'Its declaration cannot be read at the moment.' }) };
    }
    const notFound = (await site.page(FIXED_PAGES.notFound)) ?? 'Not found';
    return { status: 404, body: withLiveReload(withBase(notFound, '/'), state) };
  }

  async close(): Promise<void> {
    await Promise.all([this.watcher.close(), this.server.close()]);
  }

  private onChange(paths: string[]): void {
    const isWaiting = this.changed.size > 0;
    for (const path of paths) this.changed.add(path);
    if (!isWaiting) this.reading = this.reading.catch(() => undefined).then(() => this.update());
  }

  private async update(): Promise<void> {
    this.changed.clear();
    try {
      await this.read(await this.session.reload());
    } catch (error) {
      const failure = messageOf(error);
      this.session.reporter.note(`the site stays as it was: ${failure}`);
      this.state = { ...this.state, failure, revision: randomUUID() };
    }
    this.server.announce();
  }

  private async read(settings: LoadedOptions): Promise<void> {
    const { reporter } = this.session;
    const previous = this.site as SiteOnDemand | undefined;
    this.watcher.add(watchedBy(settings));
    if (previous?.library.options.encoding !== settings.options.encoding) this.cache = new SourceCache();
    const library = await extractLibrary(settings.options, reporter, this.cache);
    this.site = new SiteOnDemand(library, this.renderer);
    previous?.retire();
    this.watcher.add(filesOf(library));

    const faults = reporter.diagnostics.filter(({ name }) => SYNTAX_FAULTS.has(name)).length;
    if (!this.whole || faults <= this.whole.faults) this.whole = { site: this.site, faults };
    const known = new Set([...this.state.fresh, ...this.state.others].map(identityOf));
    const isFresh = (diagnostic: Diagnostic) => previous !== undefined && !known.has(identityOf(diagnostic));
    this.state = {
      revision: randomUUID(),
      fresh: reporter.diagnostics.filter(isFresh),
      others: reporter.diagnostics.filter((diagnostic) => !isFresh(diagnostic)),
    };
    const { symbols, headers } = library.model;
    reporter.finish(`Read ${counted(symbols.length, 'symbol')} from ${counted(headers.length, 'header')}`);
  }
}

function watchedBy({ options, settingsFiles }: LoadedOptions): string[] {
  const { inputs, comments, site, tagFiles, examples, compileCommands } = options;
  const single = [comments.mainPage, site.logo, examples.results, compileCommands].filter((path) => path !== undefined);
  return [
    ...inputs,
    ...settingsFiles,
    ...comments.examplePaths,
    ...comments.imagePaths,
    ...site.css,
    ...tagFiles.map(({ file }) => file),
    ...single,
  ];
}

/** The files that were read though no input holds them, such as an umbrella header beside its folder. */
function filesOf({ unit, assetPaths, options }: Library): string[] {
  const paths = [
    ...unit.files.map(({ path }) => path),
    ...unit.documents.map(({ path }) => path),
    ...assetPaths.values(),
  ];
  return paths.filter((path) => !options.inputs.some((input) => path.startsWith(`${input}/`)));
}

/** A fault stays the same one when lines are added above it. */
function identityOf({ name, file, message }: Diagnostic): string {
  return `${name} ${file} ${message}`;
}

function messageOf(error: unknown): string {
  if (error instanceof InputError && error.place) return `${placeText(error.place)}: ${error.message}`;
  return error instanceof Error ? error.message : String(error);
}
