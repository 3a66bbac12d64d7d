import { existsSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { decodeText, normalizeText } from '../../support/decode.ts';
import { InputError } from '../../support/errors.ts';
import { Source } from '../lexer/source.ts';
import { LIMITS } from '../limits.ts';
import { withSlashes } from './paths.ts';

/** Where headers come from. Paths are absolute, with forward slashes. */
export interface Files {
  /** The same for all paths that lead to one regular file; `undefined` when there is none. */
  identify(path: string): string | undefined;
  /** An outside header that cannot be read counts as missing; one of the library is refused. */
  source(path: string, inLibrary: boolean): Source | undefined;
}

/** Keeps outlined and lexed files from one run to the next. A file that has changed is read again. */
export class SourceCache {
  readonly entries = new Map<string, { stamp: string; source: Source; guessed: boolean }>();
}

export class DiskFiles implements Files {
  /** The files whose encoding had to be guessed. */
  readonly guessed = new Set<string>();
  private readonly identities = new Map<string, string | undefined>();
  /** A file is most often read right after it is found. */
  private lastFound: { path: string; stats: Stats } | undefined;

  constructor(
    private readonly encoding: string | undefined,
    private readonly cache?: SourceCache,
  ) {}

  /** Saves asking the system about a file that the search for inputs has just seen. */
  remember(path: string, identity: string): void {
    this.identities.set(path, withSlashes(identity));
  }

  identify(path: string): string | undefined {
    if (this.identities.has(path)) return this.identities.get(path);
    let identity: string | undefined;
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      this.lastFound = stats && { path, stats };
      if (stats?.isFile()) identity = withSlashes(realpathSync.native(path));
    } catch {
      // A loop of links, or a name too long for the system, is no file either.
    }
    this.identities.set(path, identity);
    return identity;
  }

  source(path: string, inLibrary: boolean): Source | undefined {
    try {
      const { size, mtimeMs, ctimeMs } = this.lastFound?.path === path ? this.lastFound.stats : statSync(path);
      if (!this.cache) return new Source(this.text(path, size));
      const stamp = `${size} ${mtimeMs} ${ctimeMs} ${this.encoding} ${inLibrary}`;
      const known = this.cache.entries.get(path);
      if (known?.stamp === stamp) {
        if (known.guessed) this.guessed.add(path);
        return known.source;
      }
      const source = new Source(this.text(path, size));
      this.cache.entries.set(path, { stamp, source, guessed: this.guessed.has(path) });
      return source;
    } catch (error) {
      if (!inLibrary && !(error instanceof InputError)) return undefined;
      throw unreadable(path, error);
    }
  }

  text(path: string, size?: number): string {
    try {
      if ((size ?? statSync(path).size) > LIMITS.fileBytes) {
        throw new InputError(`${path} is too large (the limit is ${LIMITS.fileBytes / 2 ** 20} MB); exclude it`);
      }
      return decodeText(readFileSync(path), this.encoding, () => this.guessed.add(path));
    } catch (error) {
      throw unreadable(path, error);
    }
  }
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  ELOOP: 'its symbolic links form a loop',
  EISDIR: 'it is a folder',
};

/** Turns a failure of the file system into one clear line. */
export function unreadable(path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' && isMisnamed(path)) return new InputError(`cannot read ${path}: ${MISNAMED}`);
  return code ? new InputError(`cannot read ${path}: ${CAUSES[code] ?? code}`) : error;
}

export const MISNAMED = 'its name is not valid UTF-8; rename it';

/** Node puts a replacement character for the bytes of a name that it cannot decode, and then finds no such file. */
export const isMisnamed = (path: string): boolean => path.includes('\uFFFD') && !existsSync(path);

export class MemoryFiles implements Files {
  private readonly sources = new Map<string, Source>();

  constructor(private readonly texts: Map<string, string>) {}

  identify(path: string): string | undefined {
    return this.texts.has(path) ? path : undefined;
  }

  source(path: string): Source | undefined {
    const text = this.texts.get(path);
    if (text !== undefined && !this.sources.has(path)) this.sources.set(path, new Source(normalizeText(text)));
    return this.sources.get(path);
  }
}
