import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  openSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { commit, type Changes } from './commit.ts';
import { codeOf, onDisk } from '../../support/disk-errors.ts';
import { encoded, gathered } from './encoding.ts';
import {
  digestOf,
  digestOfFile,
  digestWithUnixLineEnds,
  FILE_LIST,
  isInsideSite,
  readFileList,
  startDigest,
  type Digests,
} from './file-list.ts';
import { Staging } from './staging.ts';

export interface WriteCounts {
  written: number;
  unchanged: number;
  removed: number;
}

/** A folder that changes only at `commit`, and in which only the files that tparam wrote can change at all. */
export class OutputFolder {
  private readonly site: string;
  private readonly staging: Staging;
  private readonly isNew: boolean;
  private readonly listed: Digests[];
  /** Path in small letters and digest of each listed file: a disk that ignores case finds it under either name. */
  private readonly own = new Set<string>();
  private readonly seen = new Set([FILE_LIST]);
  private readonly changes: Changes = {
    added: [],
    replaced: [],
    kept: [],
    stale: [],
    before: new Map(),
    after: new Map(),
  };

  constructor(private readonly name: string) {
    this.site = existsSync(name) ? realpathSync(name) : resolve(name);
    if (existsSync(this.site)) {
      if (!statSync(this.site).isDirectory())
        throw new InputError(`cannot write to ${name}: it is a file, not a folder`);
      onDisk(name, () => accessSync(this.site, constants.W_OK));
    }
    this.staging = onDisk(name, () => new Staging(this.site));
    this.isNew = !existsSync(this.site);
    try {
      const { files, replacing } = readFileList(this.site);
      this.listed = [files, replacing];
    } catch (error) {
      this.discard();
      throw error;
    }
    for (const digests of this.listed) for (const [path, digest] of digests) this.own.add(ownKey(path, digest));
  }

  write(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? encoded(content) : content;
    onDisk(this.name, () => {
      this.reserve(path);
      if (this.record(path, digestOf(bytes))) writeFileSync(this.staging.placeFor(path), bytes);
    });
  }

  /** For a file that may be too large for one string. */
  writePieces(path: string, pieces: Iterable<string | Uint8Array>): void {
    onDisk(this.name, () => {
      this.reserve(path);
      const digest = startDigest();
      const scratch = join(this.staging.folder, 'pieces');
      const file = openSync(scratch, 'w');
      try {
        for (const bytes of gathered(pieces)) {
          digest.add(bytes);
          writeFileSync(file, bytes);
        }
      } finally {
        closeSync(file);
      }
      if (this.record(path, digest.finish())) renameSync(scratch, this.staging.placeFor(path));
    });
  }

  /** For a file whose owner may prefer their own, such as `404.html`. */
  writeUnlessTaken(path: string, content: string | Uint8Array): void {
    const stats = this.statsOf(path);
    if (!stats || onDisk(this.name, () => this.ownDigest(path, stats))) this.write(path, content);
  }

  /** Each file of the site as it will be, and where its bytes are until `commit`. */
  *files(): Generator<[path: string, place: string]> {
    const { added, replaced, kept } = this.changes;
    for (const path of [...added, ...replaced]) yield [path, join(this.staging.next, path)];
    for (const path of kept) yield [path, join(this.site, path)];
  }

  commit(): WriteCounts {
    const { added, replaced, kept, stale } = this.changes;
    onDisk(this.name, () => {
      this.findStale();
      commit(this.site, this.staging, this.changes);
    });
    this.discard();
    return { written: added.length + replaced.length, unchanged: kept.length, removed: stale.length };
  }

  /** Drops whatever is not committed. */
  discard(): void {
    this.staging.remove();
  }

  private reserve(path: string): void {
    if (!isInsideSite(path)) throw new InputError(`cannot write ${path}: it is outside the site`);
    if (this.seen.has(path.toLowerCase())) throw new InputError(`two files of the site would be written to ${path}`);
    this.seen.add(path.toLowerCase());
  }

  /** Notes what becomes of `path`, and tells whether it has to be written. */
  private record(path: string, digest: string): boolean {
    const { added, replaced, kept, before, after } = this.changes;
    const stats = this.statsOf(path);
    if (stats) {
      const present = this.ownDigest(path, stats);
      if (present === undefined) {
        // Somebody else's file that says just the same stays theirs.
        if (stats.isFile() && digestOfFile(join(this.site, path)) === digest) return false;
        throw this.refusal(path);
      }
      before.set(path, present);
    }
    after.set(path, digest);
    const list = !stats ? added : before.get(path) === digest ? kept : replaced;
    list.push(path);
    return list !== kept;
  }

  private findStale(): void {
    const { after, before, stale } = this.changes;
    for (const digests of this.listed) {
      for (const path of digests.keys()) {
        const stats = after.has(path) || before.has(path) ? undefined : this.statsOf(path);
        const digest = stats && !this.isRespelled(path, stats) && this.ownDigest(path, stats);
        if (!digest) continue;
        before.set(path, digest);
        stale.push(path);
      }
    }
  }

  /** Whether this disk takes `path` for a file of the next site that differs from it only in case. */
  private isRespelled(path: string, stats: Stats): boolean {
    const key = path.toLowerCase();
    if (!this.seen.has(key)) return false;
    const respelled = [...this.changes.after.keys()].find((other) => other.toLowerCase() === key);
    return respelled !== undefined && this.statsOf(respelled)?.ino === stats.ino;
  }

  /** The digest of the file at `path`, if it is still what tparam wrote. */
  private ownDigest(path: string, stats: Stats): string | undefined {
    if (!stats.isFile()) return undefined;
    const place = join(this.site, path);
    const digest = digestOfFile(place);
    // A loss of power can leave a file empty.
    if (this.own.has(ownKey(path, digest)) || (stats.size === 0 && this.isListed(path))) return digest;
    const converted = digestWithUnixLineEnds(place, stats.size);
    return converted && this.own.has(ownKey(path, converted)) ? converted : undefined;
  }

  private isListed(path: string): boolean {
    return this.listed.some((digests) => digests.has(path));
  }

  private statsOf(path: string): Stats | undefined {
    if (this.isNew) return undefined;
    try {
      return lstatSync(join(this.site, path), { throwIfNoEntry: false });
    } catch (error) {
      if (codeOf(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  }

  private refusal(path: string): InputError {
    const cause = this.isListed(path) ? 'it has been changed since tparam wrote it' : 'tparam did not write it';
    return new InputError(
      `will not overwrite ${join(this.name, path)}: ${cause}; move it away, or choose another --out`,
    );
  }
}

function ownKey(path: string, digest: string): string {
  return `${path.toLowerCase()} ${digest}`;
}
