import type { Declaration, ParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../library.ts';
import { entitiesNamedBy } from '../lookup/names.ts';

const VALUES = new Set(['variable', 'enumerator', 'function']);

/** `flag first(bit_one);` reads as a function until `bit_one` is looked up. Gives the variable that it is, if it is one. */
export function asVariable(library: Library, owner: Entity, declaration: Declaration): Declaration | undefined {
  const { parameters, body, value, qualifiers, trailingReturn, type, qualifier, name } = declaration;
  if (body || value || qualifiers || trailingReturn || !type || !parameters?.length) return undefined;
  if ((owner.kind === 'class' && !qualifier) || parameters.some((one) => one.name || one.default)) return undefined;
  const { text } = library.unit.tokens;
  if (text[type.end - 1] === 'void') return undefined;
  const isValue = ({ type: span }: ParameterSyntax): boolean => {
    if (declaration.template?.parameters.some((one) => one.name === text[span.start])) return false;
    const named = entitiesNamedBy(library, owner, span);
    return named.length > 0 && named.every(({ kind }) => VALUES.has(kind));
  };
  const declared = qualifier && owner.members?.get(name)?.[0]?.kind === 'variable';
  if (!declared && !parameters.some(isValue)) return undefined;
  const initializer = { start: parameters[0]!.type.start - 1, end: declaration.span.end - 1 };
  return { ...declaration, kind: 'variable', parameters: undefined, value: initializer };
}
