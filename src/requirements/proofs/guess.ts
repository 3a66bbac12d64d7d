import type { Candidates } from '../witnesses/candidates.ts';
import type { Choice } from '../witnesses/choice.ts';
import type { LibraryTypes } from '../witnesses/library-types.ts';
import type { Setting } from '../witnesses/witness.ts';
import type { Trials } from './trials.ts';

export interface Guess {
  choices: readonly Choice[];
  setting: Setting;
  cost: number;
  /** The complaint against the guess that this one was made from. */
  after?: string;
  isRepair?: true;
  /** The guess that it was made from drew the same complaint as the one before that. */
  isStuck?: boolean;
}

export interface Options {
  /** For each parameter. */
  candidates: readonly Candidates[];
  /** So many parameters have arguments that their class accepts. */
  settled: number;
  types: LibraryTypes;
}

export interface Search extends Options {
  setting: Setting;
  trials: Trials;
  /** Where to start, the likeliest first. */
  starts: readonly (readonly Choice[])[];
  /** Where to go on when the first rounds fail. */
  fallbacks: readonly (readonly Choice[])[];
}

/** A change to a guess, and how unlikely it is to help. */
export type Change = Partial<Omit<Guess, 'cost' | 'after'>> & { cost: number };
