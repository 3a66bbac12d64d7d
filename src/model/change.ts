import type { SymbolKind } from './symbol.ts';

export interface ChangeReason {
  /** One clause, with C++ between backticks. */
  text: string;
  breaking: boolean;
}

/** One difference between two versions of an API. */
export interface Change {
  type: 'added' | 'removed' | 'deprecated' | 'changed';
  /** Code that worked with the old version is likely to fail, or to do something else, with the new one. */
  breaking: boolean;
  /** A qualified name, or a header's file. */
  name: string;
  kind: SymbolKind | 'header';
  /** Its address in the new site; absent when it was removed. */
  url?: string;
  oldUrl?: string;
  /** The old signature. */
  before?: string;
  /** The new signature. */
  after?: string;
  reasons: ChangeReason[];
}
