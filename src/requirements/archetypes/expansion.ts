import { inner, isOpen, lastWordOf, type Action, type Term } from '../../sema/types/terms.ts';
import { temporary, variableOfType, type Value } from '../../sema/types/values.ts';
import type { Frame, Need } from '../inference/core/frame.ts';
import type { Study } from '../inference/study.ts';

const ITERATOR_TRAITS = ['value_type', 'difference_type', 'pointer', 'reference', 'iterator_category'];

/** The needs that the program will exercise, each as something that one declaration can provide. */
export function elementaryNeeds(study: Study): Need[] {
  // An explicit instantiation makes every member that is no template, and none of a base's.
  const members = study.members.filter(
    ({ parameters, borrowed }) => !borrowed && parameters.length === study.parameters.length,
  );
  const frame = study.frame.muted();
  const all = [study.needs, ...members.map(({ needs }) => needs)].flat();
  const needs = all.filter(({ term }) => !/^(gap|assert|models)$/.test(term.action ?? ''));
  for (const need of needs) {
    frame.condition = need.condition;
    if (!breakDown(frame, need)) frame.needs.add({ ...need, unlisted: false });
  }
  return frame.needs.list();
}

/** Tells whether it has put other needs in this one's place. */
function breakDown(frame: Frame, { term, operands, at }: Need): boolean {
  const [object] = operands;
  const same = (one: Term, other: Term): Term => frame.needOfTypes('same', '', [one, other], at);
  // Types have a common type most simply by being one.
  if (!object) for (const type of term.given ?? []) same(term, type);
  if (!object || !isOpen(object.type)) return false;
  const nested = (name: string): Term => frame.needOfTypes('type', name, [object.type], at);
  const need = (action: Action, name: string, ...values: Value[]): Term => frame.need(action, name, values, at).type;
  if (term.action === 'iterate') {
    const iterator = variableOfType(need('method', 'begin', object));
    same(need('method', 'end', object), iterator.type);
    need('test', '', temporary(need('binary', '!=', iterator, iterator)));
    need('prefix', '++', iterator);
    same(term, need('prefix', '*', iterator));
    if (object.constant) need('keep', '&', temporary(term));
  } else if (term.action === 'iterator-trait') {
    for (const name of ITERATOR_TRAITS) nested(name);
    same(term, nested(term.name));
    need('builtin', 'iterator', temporary(inner(term)));
  } else if (term.action === 'outside') {
    // Other libraries' `begin` and `size` call members, and older ones look for the iterator's type too.
    const name = lastWordOf(term.name).replace(/^const_/, '');
    if (!/^(r?(begin|end)|size|empty|data)$/.test(name)) return true;
    const result = need('method', name, object);
    same(term, result);
    if (/^(begin|end)$/.test(name)) same(result, nested(object.constant ? 'const_iterator' : 'iterator'));
  } else return false;
  return true;
}
