import { existsSync, statSync, unwatchFile, watchFile } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { FILE_LIST } from '../publish/output/file-list.ts';

/** An editor saves in several steps, and a checkout changes many files at once. */
const SETTLE_MS = 8;
/** chokidar drops a change that follows another to the same file within 50 ms. */
const SECOND_LOOK_MS = 70;
const POLL_MS = 200;
const IGNORED_NAME = /^[.#]|^node_modules$|^4913$|(?:~|\.sw[a-p]|\.tmp|\.log|\.o|\.obj|\.d)$/;

/** Reports the files that change under a set of paths, a batch at a time. */
export class Watcher {
  private readonly watcher: FSWatcher;
  private readonly roots = new Set<string>();
  private readonly changed = new Set<string>();
  /** How each file was when it was last reported. */
  private readonly noticed = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;
  readonly ready: Promise<void>;

  constructor(
    paths: string[],
    private readonly onChange: (paths: string[]) => void,
    onFault: (error: unknown) => void,
  ) {
    const present = this.takeOn(paths);
    this.watcher = watch(present, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path, stats) => !this.roots.has(resolve(path)) && isIgnored(path, stats?.isDirectory()),
    });
    this.watcher.on('error', onFault).on('all', (event, path) => {
      if (event !== 'addDir' && event !== 'unlinkDir') this.notice(resolve(path));
    });
    this.ready = present.length === 0 ? Promise.resolve() : new Promise((settle) => this.watcher.once('ready', settle));
  }

  add(paths: string[]): void {
    const present = this.takeOn(paths);
    if (present.length > 0) this.watcher.add(present);
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    for (const path of this.roots) unwatchFile(path);
    return this.watcher.close();
  }

  /** Gives the new paths that chokidar can watch. It misses some that come later or come back, so all are polled too. */
  private takeOn(paths: string[]): string[] {
    const added = [...new Set(paths.map((path) => resolve(path)))].filter((path) => !this.roots.has(path));
    for (const path of added) {
      this.roots.add(path);
      watchFile(path, { interval: POLL_MS }, (now, before) => {
        if (now.ino === before.ino && now.isDirectory()) return;
        if (now.isDirectory()) this.watcher.add(path);
        if (now.nlink === 0 && before.nlink === 0) return;
        if (this.noticed.get(path) !== stampOf(path)) this.notice(path);
      });
    }
    return added.filter((path) => existsSync(path));
  }

  private notice(path: string): void {
    this.noticed.set(path, stampOf(path));
    setTimeout(
      () => !this.watcher.closed && stampOf(path) !== this.noticed.get(path) && this.notice(path),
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

function isIgnored(path: string, isFolder = false): boolean {
  return IGNORED_NAME.test(basename(path)) || (isFolder && existsSync(join(path, FILE_LIST)));
}

export function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}
