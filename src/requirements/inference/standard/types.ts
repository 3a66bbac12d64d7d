import {
  bare,
  FUNCTION_TYPE,
  Holds,
  inner,
  isOpen,
  isPointer,
  lastWordOf,
  unreferenced,
  type Term,
} from '../../../sema/types/terms.ts';
import { typeOf } from '../../../sema/types/types.ts';
import type { Frame } from '../core/frame.ts';
import { CHOICE } from '../values/choices.ts';
import { heldBy } from './functions.ts';
import { modelFrame, TYPE_MODELS } from './models.ts';

/** What an alias such as `std::decay_t<T>` gives; undefined for any other name. */
export function standardType(frame: Frame, name: string, given: readonly Term[], at: number): Term | undefined {
  const word = lastWordOf(name);
  return word.endsWith('_t') && given.length ? applyTrait(frame, word.slice(0, -2), given, at) : undefined;
}

/** Libraries that predate the standard's traits gave theirs the same names and meanings. */
function applyTrait(frame: Frame, trait: string, given: readonly Term[], at: number): Term | undefined {
  const { terms } = frame;
  const [first, second, third] = given;
  if (!first) return undefined;
  if (first.flags & Holds.Hole) return terms.unknown();
  switch (trait) {
    case 'decay':
    case 'remove_cvref':
      return bare(first);
    case 'remove_reference':
      return unreferenced(first);
    case 'remove_const':
    case 'remove_cv':
      return first.kind === 'const' ? inner(first) : first;
    case 'remove_pointer':
      return first.kind === 'pointer' ? inner(first) : undefined;
    case 'result_of':
      return first.name === FUNCTION_TYPE ? applyTrait(frame, 'invoke_result', first.parts, at) : undefined;
    case 'void':
      return terms.void;
    case 'conditional':
      if (first.name === 'true' || first.name === 'false') return first.name === 'true' ? second : third;
      if (second?.kind === 'class' && third?.kind === 'class') return terms.outside(CHOICE, given);
      return frame.gap(first.mask | (second?.mask ?? 0) | (third?.mask ?? 0), 'a type is chosen by a condition', at)
        .type;
    case 'common_type':
      if (given.every((type) => bare(type) === bare(first))) return bare(first);
      return frame.need('outside', 'std::common_type_t', [], at, given.map(bare)).type;
  }
  const model = TYPE_MODELS.get(`${trait}_t`);
  return model && typeOf(modelFrame(frame, given, at), model());
}

export function standardMemberType(frame: Frame, owner: Term, name: string, at: number): Term | undefined {
  const { terms } = frame;
  const word = lastWordOf(owner.name);
  // Libraries for older compilers have a trait for each member of `allocator_traits`.
  const ofAllocator = name === 'type' ? /^allocator_(\w+_type|(?:const_)?pointer)$/.exec(word)?.[1] : undefined;
  if (ofAllocator)
    return standardMemberType(frame, terms.outside('std::allocator_traits', owner.parts), ofAllocator, at);
  if (name === 'type') return applyTrait(frame, word, owner.parts, at);
  const argument = bare(inner(owner));
  if (word === 'iterator_traits' && isOpen(argument)) {
    const trait = frame.needOfTypes('iterator-trait', name, [argument], at);
    // The standard makes it an integer, so nothing that is done with it asks anything more.
    return name === 'difference_type' ? terms.outside('std::ptrdiff_t') : trait;
  }
  if (
    word === 'allocator_traits' &&
    isOpen(argument) &&
    /^((value|size|difference)_type|(const_)?pointer)$/.test(name)
  ) {
    const held = frame.needOfTypes('type', 'value_type', [argument], at);
    if (name.endsWith('pointer')) return terms.wrap('pointer', name === 'pointer' ? held : terms.wrap('const', held));
    return name === 'value_type' ? held : name === 'size_type' ? terms.size : terms.outside('std::ptrdiff_t');
  }
  const element = word === 'iterator_traits' && isPointer(argument) ? inner(argument) : heldBy(owner)[0];
  if (!element || heldBy(owner).length > 1) return undefined;
  if (name === 'size_type') return terms.size;
  if (name === 'difference_type') return terms.outside('std::ptrdiff_t');
  if (name === 'value_type') return bare(element);
  const object = name.startsWith('const_') ? terms.wrap('const', element) : element;
  if (/^(const_)?reference$/.test(name)) return terms.wrap('lvalue-reference', object);
  return /^(const_)?(pointer|iterator)$/.test(name) ? terms.wrap('pointer', object) : undefined;
}
