import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { codeOf, succeeds } from '../../support/disk-errors.ts';

const STAGING = '.tparam-staging';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const inUse = new Set<Staging>();

/** The folder in which a build gathers its files until all are there. It also keeps two builds from one site. */
export class Staging {
  readonly folder: string;
  /** Only then can the site be replaced as a whole. */
  readonly isBeside: boolean;
  readonly next: string;
  readonly previous: string;
  private readonly made = new Set<string>();

  constructor(private readonly site: string) {
    const beside = join(dirname(site), `.${basename(site)}${STAGING}`);
    const isMounted = existsSync(site) && statSync(site).dev !== statSync(dirname(site)).dev;
    this.isBeside = !isMounted && (existsSync(site) ? this.canClaim(beside) : this.claim(beside));
    this.folder = this.isBeside ? beside : join(site, STAGING);
    if (!this.isBeside) this.claim(this.folder);
    this.next = join(this.folder, 'next');
    this.previous = join(this.folder, 'previous');
    if (inUse.size === 0) for (const signal of SIGNALS) process.on(signal, stopOnSignal);
    inUse.add(this);
  }

  /** Where to put a file of the next site. Its folder is made. */
  placeFor(path: string): string {
    const place = join(this.next, path);
    const folder = dirname(place);
    if (!this.made.has(folder)) mkdirSync(folder, { recursive: true });
    this.made.add(folder);
    return place;
  }

  remove(): void {
    if (!inUse.delete(this)) return;
    if (inUse.size === 0) for (const signal of SIGNALS) process.off(signal, stopOnSignal);
    succeeds(() => this.clear(this.folder));
  }

  private canClaim(folder: string): boolean {
    return succeeds(() => this.claim(folder));
  }

  private claim(folder: string): true {
    if (existsSync(folder)) {
      if (isHeld(folder)) {
        throw new InputError(`another build is writing to ${this.site}; if none is running, remove ${folder}`);
      }
      this.clear(folder);
    }
    makeFolders(dirname(folder));
    mkdirSync(folder);
    try {
      writeFileSync(join(folder, 'pid'), `${process.pid} ${startOf(process.pid) ?? ''}`);
    } catch (error) {
      this.clear(folder);
      throw error;
    }
    return true;
  }

  /** A build that ended between the two renames of a swap left the previous site in here. */
  private clear(folder: string): void {
    const previous = join(folder, 'previous');
    if (existsSync(previous) && !existsSync(this.site)) renameSync(previous, this.site);
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Node's own recursive `mkdir` never returns where a file system answers that the parent is missing, as /proc does. */
function makeFolders(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolders(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // A build of another library may have made it meanwhile.
    if (!existsSync(folder)) throw error;
  }
}

function isHeld(folder: string): boolean {
  const file = join(folder, 'pid');
  const [written, start] = existsSync(file) ? readFileSync(file, 'utf8').split(' ') : [];
  const pid = Number(written);
  if (pid === process.pid) return [...inUse].some((staging) => staging.folder === folder);
  if (start) return startOf(pid) === start;
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** When a live process started, where the system tells. In containers, ids repeat and dead processes linger. */
function startOf(pid: number): string | undefined {
  let fields: string[] = [];
  succeeds(
    () =>
      (fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ')),
  );
  return fields[0] === 'Z' ? undefined : fields[19];
}

/** Node runs this between tasks, so that a signal never cuts a commit short. */
function stopOnSignal(signal: NodeJS.Signals): void {
  const isHandledByCaller = process.listenerCount(signal) > 1;
  if (isHandledByCaller) return;
  for (const staging of inUse) staging.remove();
  process.kill(process.pid, signal);
}
