import { BUILTIN_TYPES } from '../../cpp/parser/words.ts';
import type { TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import { leadingName } from '../../sema/lookup/written-name.ts';
import { isStandardConcept } from './standard-concepts.ts';

/** `Name T` is a value unless `Name` is a concept, which the parser cannot know. */
export function markConstrainedParameters(library: Library, entity: Entity): void {
  for (const { template } of entity.declarations) {
    for (const parameter of template?.parameters ?? []) {
      if (parameter.kind !== 'value' || !isConstrained(library, entity, parameter)) continue;
      parameter.kind = 'type';
      parameter.constraint = { start: parameter.type.start, end: parameter.type.end - (parameter.pack ? 1 : 0) };
    }
  }
}

function isConstrained(library: Library, entity: Entity, { type, pack, name }: TemplateParameterSyntax): boolean {
  const { text } = library.unit.tokens;
  const { parts, end } = leadingName(library.unit, type);
  if (parts[0]?.at !== type.start || end !== type.end - (pack ? 1 : 0)) return false;
  const found = entitiesNamedBy(library, entity, type);
  if (found.length) return found[0]?.kind === 'concept';
  const written = parts.map((part) => part.name).join('::');
  if (isStandardConcept(written)) return true;
  if (!name || /^(::)?std::/.test(written) || templateParameterNamed(entity, parts[0].name)) return false;
  // A concept from outside: only a type stands where this parameter does.
  const typed = [entity.declaration.type, ...(entity.declaration.parameters ?? []).map((one) => one.type)];
  return (
    !BUILTIN_TYPES.has(written) &&
    typed.some((span) => span && text[leadingName(library.unit, span).parts[0]?.at ?? -1] === name)
  );
}
