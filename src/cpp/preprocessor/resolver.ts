import type { Standard } from '../../config/options.ts';
import type { Files } from '../inputs/files.ts';
import { pathBeside, pathIn } from '../inputs/paths.ts';
import type { HeaderName } from '../lexer/source.ts';
import { type Header, headerOf } from './header.ts';
import { isHeaderOf, isStandardHeader } from './standard-headers.ts';

const SYSTEM_FOLDERS = ['/usr/local/include', '/usr/include'];

export type Resolution = Header | 'standard' | 'missing';

/** Finds the file that an `#include` names. */
export class Resolver {
  private readonly library = new Map<string, Header>();
  /** By path as asked for, and by real path; `undefined` where there is no file. */
  private readonly byPath = new Map<string, Header | undefined>();
  private readonly byName = new Map<string, Resolution>();

  constructor(
    private readonly files: Files,
    readonly headers: Header[],
    private readonly searchPath: string[],
    readonly standard: Standard,
  ) {
    for (const header of headers) {
      this.library.set(header.path, header);
      this.byPath.set(header.path, header).set(files.identify(header.path) ?? header.path, header);
    }
  }

  resolve(name: HeaderName, from: Header, next: boolean): Resolution {
    if (next) {
      const current = this.searchPath.findIndex((folder) => pathIn(folder, name.name) === from.path);
      return this.search(name.name, current + 1);
    }
    const beside = name.angled ? undefined : this.open(pathBeside(from.path, name.name));
    if (beside && (beside !== from || !isStandardHeader(name.name))) return beside;
    let found = this.byName.get(name.name);
    if (!found) this.byName.set(name.name, (found = this.search(name.name, 0)));
    return found;
  }

  exists(name: HeaderName, from: Header, next: boolean): boolean {
    const found = this.resolve(name, from, next);
    return found === 'standard' ? isHeaderOf(this.standard, name.name) : found !== 'missing';
  }

  /** Like `resolve`, but it never looks beyond the library, and so reads nothing. */
  resolveInLibrary(name: HeaderName, from: Header): Header | undefined {
    const beside = name.angled ? undefined : this.library.get(pathBeside(from.path, name.name));
    return beside ?? this.inLibrary(name.name, 0);
  }

  /** Only for a hint: these folders are not searched unasked, since what they hold differs from machine to machine. */
  systemFolderOf(name: string): string | undefined {
    return SYSTEM_FOLDERS.find((folder) => this.files.identify(`${folder}/${name}`));
  }

  private inLibrary(name: string, first: number): Header | undefined {
    for (let at = first; at < this.searchPath.length; at++) {
      const header = this.library.get(`${this.searchPath[at]}/${name}`);
      if (header) return header;
    }
    return undefined;
  }

  /** The library comes first, so that an installed copy of it never stands in for the one being documented. */
  private search(name: string, first: number): Resolution {
    const own = this.inLibrary(name, first);
    if (own) return own;
    const standard = isStandardHeader(name);
    for (const folder of this.searchPath.slice(first)) {
      // A project may have a `bits` or `net` folder of its own, but the system's are never read.
      if (standard && (!name.includes('/') || SYSTEM_FOLDERS.includes(folder))) continue;
      const header = this.open(pathIn(folder, name));
      if (header) return header;
    }
    return standard ? 'standard' : 'missing';
  }

  private open(path: string): Header | undefined {
    if (this.byPath.has(path)) return this.byPath.get(path);
    const identity = this.files.identify(path);
    let header = identity === undefined ? undefined : this.byPath.get(identity);
    if (identity !== undefined && !header) {
      const source = this.files.source(path, false);
      header = source && headerOf(path, source);
      this.byPath.set(identity, header);
    }
    this.byPath.set(path, header);
    return header;
  }
}
