import type { Entity } from '../../../sema/library.ts';
import { bare, isOpen, maskOf, type Term } from '../../../sema/types/terms.ts';
import { temporary, valueOfType } from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callValue } from '../values/calls.ts';
import { require } from '../values/constraints.ts';
import { initialize } from '../values/construction.ts';
import { CONCEPT_MODELS, modelFrame } from './models.ts';

/** Records what a standard concept or trait asks. It tells whether it knows the name. */
export function requireStandard(frame: Frame, word: string, given: readonly Term[], at: number): boolean {
  const name = word.replace(/_v$/, '').replace('_nothrow_', '_');
  const [first, second] = given;
  if (!first || !maskOf(given)) return false;
  const declared = (type: Term) => valueOfType(frame.terms.wrap('rvalue-reference', type));
  if (name === '__referenceable') frame.need('keep', '&', [temporary(bare(first))], at);
  else if (second && /^(same_as|is_same)$/.test(name)) frame.needOfTypes('same', '', [first, second], at);
  else if (second && /^(convertible_to|is_convertible)$/.test(name)) initialize(frame, second, declared(first), at);
  else if (second && /^(derived_from|is_base_of)$/.test(name)) {
    const pair = (name === 'derived_from' ? [first, second] : [second, first]).map(bare);
    if (isOpen(pair[0]!)) frame.needOfTypes('derived', '', pair, at);
  } else if (second && name === 'is_invocable_r')
    initialize(frame, first, callValue(frame, declared(second), given.slice(2).map(declared), at), at);
  else {
    const model = CONCEPT_MODELS.get(name);
    if (!model) return false;
    const needs = frame.analysis.fact(frame.terms.key(name, undefined, undefined, given), () => {
      const inside = modelFrame(frame.analysis.frameAt(frame.scope).stated(), given, at);
      require(inside, model());
      return inside.needs.list();
    });
    frame.adopt((needs ?? []).map((need) => ({ ...need, at: frame.site ?? at })));
  }
  return true;
}

const MIRRORED_CONCEPTS = 10;
const mirrors = new WeakMap<Entity, boolean>();

/**
 * A namespace with many of the standard's concepts is a version of the standard library. It defines them through
 * customization points that cannot be followed, so the models stand in. A compiler has the last word.
 */
export function mirrorsStandard({ parent }: Entity): boolean {
  if (!parent) return false;
  let answer = mirrors.get(parent);
  if (answer === undefined) {
    const known = [...CONCEPT_MODELS.keys()].filter((name) => !name.startsWith('is_') && parent.members?.has(name));
    mirrors.set(parent, (answer = known.length >= MIRRORED_CONCEPTS));
  }
  return answer;
}
