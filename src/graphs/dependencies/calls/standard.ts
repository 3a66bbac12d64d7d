import type { Value } from './value.ts';
import { UNKNOWN, builtin, opaque, pointerTo, withConstness } from './value.ts';

/** The few standard names through which an object of the library's own type is commonly reached. */
const POINTER_LIKE = new Set(['unique_ptr', 'shared_ptr', 'optional']);
const SEQUENCES = new Set(['vector', 'array', 'deque', 'list', 'span', 'set', 'initializer_list']);
const ELEMENT_ACCESS = new Set(['front', 'back', 'at', 'operator[]']);
/** Any container, iterator or stream has these, so on an unknown object they point to no class of the library. */
export const COMMON_MEMBERS: ReadonlySet<string> = new Set(
  `begin end cbegin cend rbegin rend size length empty data clear find count contains insert erase emplace emplace_back
   push_back pop_back push_front pop_front front back at resize reserve append assign swap get reset value base str c_str`.split(
    /\s+/,
  ),
);
const INTEGERS = /^(size_t|ptrdiff_t|u?int(\d+|ptr|max)_t)$/;

export function outsideType(name: string, given: readonly Value[], dependent: boolean): Value {
  return INTEGERS.test(name) ? builtin(name) : { ...UNKNOWN, kind: 'outside', name, arguments: given, dependent };
}

/** What a range-for over it gives. */
export function elementOf(range: Value): Value {
  const [element] = range.arguments;
  const known = element && range.kind === 'outside' && SEQUENCES.has(range.name ?? '');
  return known ? withConstness(element, range.constant || element.constant) : opaque(range.dependent);
}

export function outsideMemberResult(object: Value, member: string): Value {
  const [held] = object.arguments;
  if (held && POINTER_LIKE.has(object.name ?? '')) {
    if (member === 'operator->' || member === 'get') return pointerTo(held);
    if (member === 'operator*' || member === 'value') return held;
  }
  if (member === 'size') return builtin('size_t');
  return ELEMENT_ACCESS.has(member) ? elementOf(object) : opaque(object.dependent);
}

export function outsideCallResult(
  name: string,
  explicit: readonly Value[],
  given: readonly Value[],
): Value | undefined {
  const [first] = given;
  if (given.length === 1 && (name === 'move' || name === 'forward')) return first;
  if (first && name === 'addressof') return pointerTo(first);
  if (name === 'declval') return explicit[0];
  if (name !== 'make_unique' && name !== 'make_shared') return undefined;
  return outsideType('unique_ptr', explicit, explicit[0]?.dependent ?? false);
}
