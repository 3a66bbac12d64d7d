import type { Expression } from '../../../cpp/expressions/index.ts';
import { findMember } from '../../../sema/types/classes.ts';
import { inner, isOpen, isPointer, isReference } from '../../../sema/types/terms.ts';
import { temporary, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callMethod } from './calls.ts';
import { instantiate } from './classes.ts';
import { evaluate } from './expressions.ts';
import { variableType } from './variables.ts';

/** The object whose member is named. */
export function objectOf(frame: Frame, { object, arrow, at }: Expression & { kind: 'member' }): Value {
  const value = evaluate(frame, object);
  if (!arrow || value.type.kind === 'unknown') return value;
  if (isOpen(value.type)) return variableOfType(frame.need('arrow', '', [value], at).type);
  const pointer = isPointer(value.type) ? value.type : callMethod(frame, value, 'operator->', [], at).type;
  if (isOpen(pointer)) return variableOfType(frame.need('arrow', '', [temporary(pointer)], at).type);
  return isPointer(pointer) ? variableOfType(inner(pointer)) : frame.unknown(pointer.mask);
}

export function fieldOf(frame: Frame, object: Value, name: string, at: number): Value {
  const { type, constant } = object;
  if (isOpen(type)) return { ...frame.need('field', name, [object], at), constant, category: 'lvalue' };
  const category = object.category === 'lvalue' ? 'lvalue' : 'xvalue';
  const part = type.name === 'std::pair' ? type.parts[name === 'first' ? 0 : 1] : undefined;
  if (part) return { ...variableOfType(part), constant: constant || part.kind === 'const', category };
  instantiate(frame, type, at);
  const member = findMember(frame, type, name);
  if (member && !member.entities) return fieldOf(frame, { ...object, type: member.owner }, name, at);
  const entity = member?.entities?.[0];
  if (entity?.kind !== 'variable') return frame.gap([object], `the type of the member ${name} is not known`, at);
  const declared = variableType(frame, entity, member?.owner, at);
  const value = variableOfType(declared);
  if (isReference(declared) || entity.declaration.specifiers.includes('mutable')) return value;
  if (constant && declared.kind === 'array')
    return variableOfType(frame.terms.wrap('array', frame.terms.wrap('const', inner(declared))));
  return { ...value, constant: constant || value.constant, category };
}
