import type { Code } from '../../model/code.ts';
import type { Text } from '../blocks.ts';

export type Mark = 'proved' | 'stated' | 'read';

/** A part of an answer that has one kind of evidence. */
export interface Clause {
  words: Text;
  mark: Mark;
  /** The constraint that it quotes. */
  constraint?: Code;
}

export const MARKS = { compiler: 'proved', stated: 'stated', inferred: 'read' } as const;
