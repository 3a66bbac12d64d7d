import type { MacroDefinition } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import type { Signature } from '../../model/declaration.ts';
import type { Entity, Library, Pass } from '../library.ts';
import type { Bindings } from '../lookup/types.ts';
import { markConstrainedParameters } from './constraints.ts';
import { joinedDeclaration } from './joined.ts';
import { signatureOf } from './parts.ts';

/** A longer body is machinery, which the source listing shows better. */
const LONGEST_MACRO_BODY = 120;

export const writeSignatures: Pass = (library) => {
  for (const entity of library.entities) {
    markConstrainedParameters(library, entity);
    if (!entity.hidden) writeSignature(library, entity);
  }
};

export function writeSignature(library: Library, entity: Entity, bindings?: Bindings): void {
  const { symbol, macro } = entity;
  if (macro) return void (symbol.parts = macroSignature(macro));
  const declaration = joinedDeclaration(entity);
  const changed = { concealed: false };
  const conceal = entity.symbol.internal ? undefined : (): void => void (changed.concealed = true);
  symbol.parts = signatureOf(library, entity, declaration, { conceal, bindings });
  if (changed.concealed) symbol.asWritten = signatureOf(library, entity, declaration, { bindings });
  const { text, kind } = library.unit.tokens;
  for (const { start, end } of declaration.attributes ?? []) {
    const words = text.slice(start, end);
    if (!words.some((word) => /^_*deprecated_*$/.test(word))) continue;
    const strings = words.filter((_, index) => kind[start + index] === TokenKind.String);
    symbol.deprecated = strings.map((word) => word.slice(word.indexOf('"') + 1, -1).replace(/\\(.)/g, '$1')).join('');
  }
}

function macroSignature({ parameters, body }: MacroDefinition): Signature {
  const parts: Signature = { keyword: '#define' };
  if (parameters) parts.parameters = parameters.map((name) => ({ type: [], name }));
  if (body) parts.value = [body.length > LONGEST_MACRO_BODY ? '/* … */' : body];
  return parts;
}
