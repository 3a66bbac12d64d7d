import { dirname } from 'node:path';
import { mkdocsFileIn } from '../config/mkdocs/settings.ts';
import type { LoadedOptions } from '../config/load-options.ts';
import { loadRenderer, type Renderer } from '../site/load-renderer.ts';
import { placeText } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';
import { Readings, type PreviewSession } from './readings.ts';
import { PreviewServer, type LiveSite, type Reply } from './server.ts';
import { stampOf, Watcher } from './watcher.ts';
import type { Extraction } from '../pipeline/stages.ts';

/** After an edit is shown, the rest of the work waits until the browser has been quiet for this long. */
const QUIET_MS = 400;
const LONGEST_WAIT_MS = 2000;
/** A page does not load twice for the sake of an analysis that is as short as this. */
const UNNOTICED_MS = 60;

class Overtaken extends Error {}

/** Serves a library, and reads it again whenever one of its files changes. */
export class Preview implements LiveSite {
  address = '';
  private readonly server = new PreviewServer(this);
  private readonly readings: Readings;
  private readonly watcher: Watcher;
  /** Readings take turns, and requests wait for them. */
  private work: Promise<unknown> = Promise.resolve();
  private readonly changed = new Set<string>();
  /** The work that an edit has left for when its page has been shown. */
  private followUp: { timer: NodeJS.Timeout; due: number; start(): void } | undefined;

  private constructor(
    private readonly session: PreviewSession,
    renderer: Renderer,
  ) {
    this.readings = new Readings(session.reporter, renderer);
    const onFault = (error: unknown) => session.reporter.note(`some changes may go unnoticed: ${messageOf(error)}`);
    this.watcher = new Watcher(watchedBy(session), (paths) => this.onChange(paths), onFault);
  }

  static async start(session: PreviewSession, port?: number): Promise<Preview> {
    const preview = new Preview(session, loadRenderer());
    try {
      await (preview.work = preview.watcher.ready.then(() => preview.read(session)));
      preview.address = await preview.server.listen(port);
    } catch (error) {
      await preview.close();
      throw error;
    }
    return preview;
  }

  async reply(path: string): Promise<Reply> {
    await this.settled();
    while (this.followUp && this.readings.awaitsAnalysis(path)) {
      this.followUp.start();
      await this.settled();
    }
    const reply = await this.readings.reply(path);
    if (this.followUp && performance.now() < this.followUp.due) this.followUp.timer.refresh();
    return reply;
  }

  async close(): Promise<void> {
    this.cancelFollowUp();
    await Promise.all([this.watcher.close(), this.server.close()]);
  }

  /** Also waits for what was queued meanwhile. */
  private async settled(): Promise<void> {
    for (let work; work !== this.work;) await (work = this.work);
  }

  private onChange(paths: string[]): void {
    const isWaiting = this.changed.size > 0;
    for (const path of paths) this.changed.add(path);
    if (!isWaiting) this.enqueue(() => this.update());
  }

  private enqueue(task: () => Promise<void>): void {
    this.work = this.work.then(task).catch((error: unknown) => this.readings.fail(messageOf(error)));
    void this.work.then(() => this.server.announce());
  }

  private async update(): Promise<void> {
    const paths = [...this.changed];
    this.changed.clear();
    this.cancelFollowUp();
    this.readings.startEdition();
    const stamps = paths.map(stampOf).join();
    const isOvertaken = () => paths.map(stampOf).join() !== stamps;
    if (this.readings.patchComments(paths)) {
      return this.scheduleFollowUp(async (step) => this.read(await this.session.reload(), step), isOvertaken);
    }
    const settings = await this.session.reload();
    if (this.readings.analysisMs < UNNOTICED_MS) return this.read(settings);
    this.watcher.add(watchedBy(settings));
    const { partial, finish } = this.readings.readPartially(settings.options);
    this.watcher.add(filesOf(partial));
    this.scheduleFollowUp(finish, isOvertaken);
  }

  /** A reading holds the only thread, so it looks for the next save itself, and makes way for it. */
  private scheduleFollowUp(work: (atEachStep?: () => void) => Promise<unknown>, isOvertaken: () => boolean): void {
    const makeWay = () => {
      if (isOvertaken()) throw new Overtaken();
    };
    const start = (atEachStep?: () => void) => {
      this.cancelFollowUp();
      this.enqueue(async () => {
        try {
          await work(atEachStep);
        } catch (error) {
          if (!(error instanceof Overtaken)) throw error;
        }
      });
    };
    this.followUp = {
      timer: setTimeout(() => start(makeWay), QUIET_MS),
      due: performance.now() + LONGEST_WAIT_MS,
      start,
    };
  }

  private cancelFollowUp(): void {
    clearTimeout(this.followUp?.timer);
    this.followUp = undefined;
  }

  private async read(settings: LoadedOptions, atEachStep?: () => void): Promise<void> {
    this.watcher.add(watchedBy(settings));
    this.watcher.add(filesOf(await this.readings.read(settings.options, atEachStep)));
  }
}

function watchedBy({ options, settingsFiles }: LoadedOptions): string[] {
  const { inputs, comments, site, tagFiles, examples, proofs, compileCommands } = options;
  const single = [comments.mainPage, site.logo, examples.results, proofs.results, compileCommands].filter(
    (path) => path !== undefined,
  );
  return [
    ...inputs,
    ...settingsFiles,
    ...[options.root, ...inputs.map((input) => dirname(input))].flatMap((folder) => mkdocsFileIn(folder) ?? []),
    ...comments.examplePaths,
    ...comments.imagePaths,
    ...site.css,
    ...tagFiles.map(({ file }) => file),
    ...single,
  ];
}

/** The files that were read though no input holds them, such as an umbrella header beside its folder. */
function filesOf({ unit, assetPaths, options }: Extraction): string[] {
  const paths = [...[...unit.files, ...unit.documents].map(({ path }) => path), ...assetPaths.values()];
  return paths.filter((path) => !options.inputs.some((input) => path.startsWith(`${input}/`)));
}

function messageOf(error: unknown): string {
  if (error instanceof InputError && error.place) return `${placeText(error.place)}: ${error.message}`;
  return error instanceof Error ? error.message : String(error);
}
