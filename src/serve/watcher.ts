import { existsSync, lstatSync, realpathSync, statSync, unwatchFile, watchFile, type Stats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { FILE_LIST } from '../publish/output/file-list.ts';
import { codeOf } from '../support/disk-errors.ts';
import { unlessUnusable } from '../support/errors.ts';
import { isFolder } from '../support/paths.ts';

/** An editor saves in several steps, and a checkout changes many files at once. */
const SETTLE_MS = 8;
/** chokidar drops a change that follows another to the same file within 50 ms. */
const SECOND_LOOK_MS = 70;
const POLL_MS = 200;
const IGNORED_NAME = /^[.#]|^node_modules$|^4913$|(?:~|\.sw[a-p]|\.tmp|\.log|\.o|\.obj|\.d)$/;

/** Reports the files that change under a set of paths, a batch at a time. */
export class Watcher {
  private watcher: FSWatcher | undefined;
  private readonly roots = new Set<string>();
  private readonly changed = new Set<string>();
  /** How each file was when it was last reported. */
  private readonly noticed = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;
  /** Folders that have appeared since the watch was started. */
  private readonly appeared = new Set<string>();
  private restarts: Promise<void>;
  private isClosed = false;
  readonly ready: Promise<void>;

  constructor(
    paths: string[],
    private readonly onChange: (paths: string[]) => void,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.takeOn(paths);
    this.ready = this.restarts = this.start();
  }

  add(paths: string[]): void {
    const present = this.takeOn(paths);
    if (present.length > 0) this.watcher?.add(present);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const path of this.roots) unwatchFile(path);
    await this.watcher?.close();
  }

  private async start(): Promise<void> {
    const present = [...this.roots].filter((path) => existsSync(path));
    const repeats = repeatFinder();
    const ignored = (path: string, stats?: Stats) =>
      !this.roots.has(resolve(path)) && (isIgnored(path, stats?.isDirectory()) || repeats(resolve(path), stats));
    const watcher = (this.watcher = watch(present, { ignoreInitial: true, ignorePermissionErrors: true, ignored }));
    watcher.on('error', this.onFault).on('all', (event, path) => {
      if (event !== 'addDir' && event !== 'unlinkDir') this.notice(resolve(path));
    });
    watcher.on('raw', (event, name, details) => {
      const { watchedPath = '' } = details as { watchedPath?: string };
      if (event !== 'rename' || !name) return;
      // A folder's own watch reports its end under its own name.
      const paths = [resolve(watchedPath, name), ...(name === basename(watchedPath) ? [resolve(watchedPath)] : [])];
      for (const path of paths)
        if (
          isFolder(path) &&
          !ignored(
            path,
            unlessUnusable(() => statSync(path)),
          )
        )
          this.watchAnew(path);
    });
    if (present.length > 0) await new Promise<void>((settle) => watcher.once('ready', settle));
  }

  /**
   * chokidar takes a folder that was deleted and at once made again for the old one, whose watch is dead. So all watches
   * start again, and the folder is reported only then, which covers whatever changed in between.
   */
  private watchAnew(folder: string): void {
    const isDue = this.appeared.size > 0;
    this.appeared.add(folder);
    if (isDue) return;
    const restart = async () => {
      await this.watcher?.close();
      const folders = [...this.appeared];
      this.appeared.clear();
      if (!this.isClosed) await this.start();
      if (!this.isClosed) for (const path of folders) this.notice(path);
    };
    this.restarts = this.restarts.then(restart).catch(this.onFault);
  }

  /** Gives the new paths that chokidar can watch. It misses some that come later or come back, so all are polled too. */
  private takeOn(paths: string[]): string[] {
    const added = [...new Set(paths.map((path) => resolve(path)))].filter((path) => !this.roots.has(path));
    for (const path of added) {
      this.roots.add(path);
      watchFile(path, { interval: POLL_MS }, (now, before) => {
        // A new folder often gets the number of the one that was just deleted.
        const isSame = now.ino === before.ino && now.birthtimeMs === before.birthtimeMs;
        if (now.isDirectory()) return isSame ? undefined : this.watchAnew(path);
        if (now.nlink === 0 && before.nlink === 0) return;
        if (this.noticed.get(path) !== stampOf(path)) this.notice(path);
      });
    }
    return added.filter((path) => existsSync(path));
  }

  private notice(path: string): void {
    this.noticed.set(path, stampOf(path));
    setTimeout(
      () => !this.isClosed && stampOf(path) !== this.noticed.get(path) && this.notice(path),
      SECOND_LOOK_MS,
    ).unref();
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.onChange(paths);
    }, SETTLE_MS);
  }
}

/** Tells a link that leads to itself, back to a folder above it, or to one that another link has already led to. */
function repeatFinder(): (path: string, stats?: Stats) => boolean {
  const firstLinks = new Map<string, string>();
  return (path, stats) => {
    if (stats?.isFile()) return false;
    try {
      if (!lstatSync(path).isSymbolicLink() || !statSync(path).isDirectory()) return false;
      const target = realpathSync(path);
      if (join(realpathSync(dirname(path)), sep).startsWith(join(target, sep))) return true;
      if (!firstLinks.has(target)) firstLinks.set(target, path);
      return firstLinks.get(target) !== path;
    } catch (error) {
      return codeOf(error) === 'ELOOP';
    }
  };
}

function isIgnored(path: string, isDirectory = false): boolean {
  return IGNORED_NAME.test(basename(path)) || (isDirectory && existsSync(join(path, FILE_LIST)));
}

export function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}
