import { plainText, type Code } from '../../model/code.ts';
import { plainProse } from '../../model/prose.ts';
import type { Text } from '../blocks.ts';

export type Mark = 'proved' | 'stated' | 'read';

/** A part of an answer that has one kind of evidence. */
export interface Clause {
  words: Text;
  mark: Mark;
  /** Where only some members or branches have the need: its words without those. */
  what?: Text;
  /** The constraint that it quotes. */
  constraint?: Code;
}

export const MARKS = { compiler: 'proved', stated: 'stated', inferred: 'read' } as const;

export const plainWords = (words: Text): string =>
  words
    .map((word) => {
      if (typeof word === 'string') return word;
      return word.type === 'cpp' ? plainText(word.code) : word.type === 'link' ? plainProse(word.children) : '';
    })
    .join('');
