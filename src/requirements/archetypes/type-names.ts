import { inner, isConstant, isOpen, type Term } from '../../sema/types/terms.ts';
import { spellType, type Naming } from '../inference/report/spelling.ts';
import type { Study } from '../inference/study.ts';
import { argumentName } from '../witnesses/subject.ts';
import type { Solution } from './solution.ts';

const BY_OPERATION = new Map(
  Object.entries({
    begin: 'iterator',
    end: 'iterator',
    '*': 'element',
    iterate: 'element',
    subscript: 'element',
    arrow: 'element',
    unpack: 'part',
    apply: 'instance',
  }),
);
/** The names that the program itself uses. */
const RESERVED = ['minimal', 'make', 'use', 'std'];

/** Gives each open type a name, and spells types with those names. */
export class TypeNames {
  private readonly names = new Map<Term, string>();
  private readonly taken = new Set(RESERVED);
  private readonly naming: Naming;
  /** The open types, in the order in which they got their names. */
  readonly named: Term[] = [];

  constructor(
    { parameters }: Study,
    private readonly solution: Solution,
  ) {
    for (const { name, term } of parameters) this.claim(term, argumentName(name));
    const type = (term: Term): string => this.names.get(term) ?? '…';
    this.naming = { type, value: type, qualified: true, instead: (term) => this.insteadOf(term) };
  }

  /** Holds `…` or `lambda` where the type cannot be written. */
  spell(term: Term): string {
    return spellType(term, this.naming).replace(/^typename /, '');
  }

  nameOf(term: Term): string {
    const known = this.names.get(term);
    if (known) return known;
    let root = term;
    while (root.kind !== 'parameter' && inner(root) !== root) root = root.parts.find(({ mask }) => mask) ?? inner(root);
    const word =
      BY_OPERATION.get(term.action === 'binary' ? '' : term.name) ??
      BY_OPERATION.get(term.action ?? '') ??
      (/^\w+$/.test(term.name) ? term.name : 'result');
    return this.claim(term, `${this.names.get(root) ?? 'common'}_${word}`);
  }

  private insteadOf(term: Term): string | undefined {
    if (!isOpen(term) || isConstant(term)) return undefined;
    if (term.kind === 'parameter') return this.nameOf(term);
    const found = this.solution.find(term);
    if (found !== term) return this.spell(found);
    // Only another library can say what its trait gives.
    return term.action === 'trait' ? undefined : this.nameOf(term);
  }

  private claim(term: Term, wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    this.names.set(term, name);
    this.named.push(term);
    return name;
  }
}

export const isSpellable = (text: string): boolean => !/…|\blambda\b/.test(text);
