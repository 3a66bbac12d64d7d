import type { Context } from '../../../sema/types/context.ts';
import { lastWordOf } from '../../../sema/types/terms.ts';
import { objectType, temporary, valueOfType, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { CallSite } from './call-recorder.ts';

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

/** What a range-for over it gives. */
export function standardElement({ terms }: Context, { type, constant }: Value): Value {
  const [element] = type.parts;
  if (!element || type.kind !== 'outside' || !SEQUENCES.has(lastWordOf(type.name)))
    return temporary(terms.unknown(type.mask));
  return variableOfType(constant ? terms.wrap('const', element) : element);
}

export function outsideMemberResult(context: Context, object: Value, member: string): Value {
  const { terms } = context;
  const { name, parts, mask } = object.type;
  if (parts[0] && POINTER_LIKE.has(lastWordOf(name))) {
    if (member === 'operator->' || member === 'get') return temporary(terms.wrap('pointer', parts[0]));
    if (member === 'operator*' || member === 'value') return variableOfType(parts[0]);
  }
  if (member === 'size') return temporary(terms.size);
  return ELEMENT_ACCESS.has(member) ? standardElement(context, object) : temporary(terms.unknown(mask));
}

export function outsideCallResult(
  { terms }: Context,
  qualified: string,
  { given = [], values }: CallSite,
): Value | undefined {
  const [name, [first], [type]] = [lastWordOf(qualified), values, given];
  if (first && values.length === 1 && name === 'move') return { ...first, category: 'xvalue' };
  if (type && (name === 'forward' || name === 'declval')) return valueOfType(terms.wrap('rvalue-reference', type));
  if (first && name === 'addressof') return temporary(terms.wrap('pointer', objectType(terms, first)));
  return name === 'make_unique' || name === 'make_shared' ? temporary(terms.outside('unique_ptr', given)) : undefined;
}
