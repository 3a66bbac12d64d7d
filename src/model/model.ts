import type { ConceptPage } from './concept.ts';
import type { Header } from './header.ts';
import type { Redirect } from './redirect.ts';
import type { ApiSymbol } from './symbol.ts';
import type { Asset, Group, Guide } from './topic.ts';

export const MODEL_FORMAT_VERSION = 1;
/** Goes up with each release that reads unchanged headers differently. */
export const ANALYSIS_VERSION = 2;

/** All that tparam knows of a library, as plain data. */
export interface Model {
  formatVersion: typeof MODEL_FORMAT_VERSION;
  /** Which analysis wrote it; absent for the first. What two of them find may differ though the headers do not. */
  analysisVersion?: number;
  /** Some branches for documentation were no C++, so what a compiler sees was read in their place. */
  skipsDocBranches?: true;
  project: { title: string; version?: string };
  symbols: ApiSymbol[];
  /** Digests of the ids of what its author excluded from a scope that is listed, private members aside. Absent when there is none. */
  withheld?: string[];
  headers: Header[];
  guides: Guide[];
  groups: Group[];
  concepts: ConceptPage[];
  assets: Asset[];
  /** Absent when there are none. */
  redirects?: Redirect[];
}
