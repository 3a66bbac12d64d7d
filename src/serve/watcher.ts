import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { FILE_LIST } from '../publish/output/file-list.ts';

/** An editor saves in several steps, and a checkout changes many files at once. */
const SETTLE_MS = 8;
/** chokidar drops a change that follows another to the same file within 50 ms. */
const SECOND_LOOK_MS = 70;
const IGNORED_NAME = /^[.#]|^node_modules$|^4913$|(?:~|\.sw[a-p]|\.tmp|\.log|\.o|\.obj|\.d)$/;

/** Reports the files that change under a set of paths, a batch at a time. */
export class Watcher {
  private readonly watcher: FSWatcher;
  private readonly roots = new Set<string>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  readonly ready: Promise<void>;

  constructor(
    paths: string[],
    private readonly onChange: (paths: string[]) => void,
    onFault: (error: unknown) => void,
  ) {
    for (const path of paths) this.roots.add(resolve(path));
    this.watcher = watch([...this.roots], {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path, stats) => !this.roots.has(resolve(path)) && isIgnored(path, stats?.isDirectory()),
    });
    this.watcher.on('error', onFault).on('all', (event, path) => {
      if (event !== 'addDir' && event !== 'unlinkDir') this.notice(resolve(path));
    });
    this.ready = new Promise((settle) => this.watcher.once('ready', settle));
  }

  add(paths: string[]): void {
    const added = paths.map((path) => resolve(path)).filter((path) => !this.roots.has(path));
    for (const path of added) this.roots.add(path);
    if (added.length > 0) this.watcher.add(added);
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    return this.watcher.close();
  }

  private notice(path: string): void {
    const stamp = stampOf(path);
    setTimeout(() => !this.watcher.closed && stampOf(path) !== stamp && this.notice(path), SECOND_LOOK_MS).unref();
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
