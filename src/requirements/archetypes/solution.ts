import { bare, inner, isOpen, namesType, type Term, type Terms } from '../../sema/types/terms.ts';
import type { Need } from '../inference/core/frame.ts';

const SAYS_OF_RESULT = new Set([
  'convert',
  'cast',
  'test',
  'same',
  'recurs',
  'lvalue',
  'constant',
  'nothrow',
  'builtin',
  'discard',
  'keep',
]);

/** The operand, without the mark that it stands for a pack. */
export const operandOf = (term: Term, index: number): Term => {
  const part = term.parts[index] ?? term;
  return part.kind === 'pack' ? inner(part) : part;
};

export const isRemark = ({ action }: Term): boolean => SAYS_OF_RESULT.has(action ?? '');

/** A type that no one names, so the archetype is free to choose it. */
export const isFree = (term: Term): boolean =>
  isOpen(term) && term.kind === 'operation' && (!namesType(term) || term.action === 'trait');

const isKnown = (term: Term): boolean =>
  isOpen(term) || (term.kind !== 'unknown' && term.kind !== 'closure' && term.parts.every(isKnown));

/** Which of the open types are one, and which are given a fixed type. */
export class Solution {
  private readonly standsFor = new Map<Term, Term>();
  /** The results that are references. */
  readonly references = new Map<Term, 'const' | 'mutable'>();
  /** Counts the unions, so that a round that changed nothing can be told. */
  changes = 0;

  constructor(
    readonly terms: Terms,
    readonly needs: Need[],
  ) {}

  find(term: Term): Term {
    let found = term;
    for (let next = this.standsFor.get(found); next; next = this.standsFor.get(found)) found = next;
    return found;
  }

  operand(term: Term, index: number): Term {
    return this.find(bare(operandOf(term, index)));
  }

  /** A fixed type stands for an open one, a parameter for a nested type, and that for a result. */
  unite(one: Term, other: Term): void {
    const rank = (term: Term): number =>
      !isOpen(term) ? 0 : term.kind === 'parameter' ? 1 : isFree(term) ? 3 + Number(term.action === 'trait') : 2;
    const [kept, dropped] = [this.find(one), this.find(other)].sort(
      (a, b) => rank(a) - rank(b) || a.size - b.size || a.id - b.id,
    ) as [Term, Term];
    if (kept === dropped || !isOpen(dropped) || (!isOpen(kept) && this.holds(kept, dropped))) return;
    if (!isOpen(kept) && !isKnown(kept)) return;
    this.standsFor.set(dropped, kept);
    this.changes++;
  }

  /** Equal for the needs that one declaration serves. */
  signatureOf(term: Term): string {
    const parts = term.parts.map((_, index) => this.operand(term, index).id);
    const action = term.action === 'move-assign' ? 'binary' : term.action;
    return `${action} ${term.name} ${parts.join()} ${term.given?.length ?? ''}`;
  }

  private holds(whole: Term, part: Term): boolean {
    const found = this.find(whole);
    return found === part || (!isOpen(found) && found.parts.some((one) => this.holds(one, part)));
  }
}
