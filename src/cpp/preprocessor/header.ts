import type { Source } from '../lexer/source.ts';
import type { SourceFile } from '../unit.ts';

/** A file that the preprocessor can enter, and what one run has learnt of it. */
export interface Header {
  path: string;
  source: Source;
  /** Absent for an outside header. */
  file: SourceFile | undefined;
  /** Into `TranslationUnit.files`; -1 for an outside header. */
  index: number;
  timesRead: number;
  once: boolean;
  /** The targets of `file.includes`. */
  included: Set<string>;
}

export function headerOf(path: string, source: Source, file?: SourceFile, index = -1): Header {
  return { path, source, file, index, timesRead: 0, once: false, included: new Set() };
}
