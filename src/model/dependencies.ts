import type { Place } from './place.ts';

export interface Dependency extends Place {
  id: string;
  /** The target depends on a template argument. */
  uncertain?: true;
}

export interface SymbolDependencies {
  calls?: Dependency[];
  uses?: Dependency[];
}
