import type { Declaration } from '../../cpp/syntax.ts';
import { LONGEST_MACRO_BODY, type MacroDefinition } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import { plainText } from '../../model/code.ts';
import type { Signature } from '../../model/declaration.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { Bindings } from '../../sema/lookup/types.ts';
import { textOf } from '../../sema/text.ts';
import { markConstrainedParameters } from './constraints.ts';
import { joinedDeclaration } from './joined.ts';
import { signatureOf } from './parts.ts';
import { withConstraints } from './sfinae.ts';
import type { Has } from '../../sema/annotations.ts';
import type { ListedLibrary } from '../hide/index.ts';

export function writeSignatures({ library }: { library: ListedLibrary }): Has<'signatures'> {
  for (const entity of library.entities) {
    markConstrainedParameters(library, entity);
    if (!entity.hidden) Object.assign(entity.symbol, describe(library, entity));
  }
  return { hasSignatures: true };
}

/** The declaration as a page shows it and, where that differs, as it was written. */
export function describe(
  library: ListedLibrary,
  entity: Entity,
  bindings?: Bindings,
  adopter?: Entity,
): Pick<ApiSymbol, 'parts' | 'asWritten' | 'deprecated' | 'contracts'> {
  if (entity.macro) return { parts: macroSignature(entity.macro) };
  const declaration = joinedDeclaration(entity);
  const changed = { concealed: false };
  const style = {
    bindings,
    adopter,
    conceal: library.showsInternals ? undefined : (): void => void (changed.concealed = true),
  };
  const plain = signatureOf(library, entity, declaration, style);
  const constrained = withConstraints(library, entity, declaration, plain, style);
  const described: ReturnType<typeof describe> = { parts: constrained ?? plain };
  const written = changed.concealed ? signatureOf(library, entity, declaration, { bindings }) : undefined;
  const spelled = (parts: Signature) => plainText(layOutSignature([entity.name], parts));
  if (written && spelled(written) !== spelled(plain)) described.asWritten = written;
  else if (constrained) described.asWritten = plain;
  const deprecated = deprecationOf(library, declaration);
  if (deprecated !== undefined) described.deprecated = deprecated;
  if (declaration.contracts)
    described.contracts = declaration.contracts.map((one) => ({
      ...one,
      condition: textOf(library.unit, one.condition),
    }));
  return described;
}

function deprecationOf({ unit }: Library, { attributes = [] }: Declaration): string | undefined {
  for (const { start, end } of attributes) {
    const words = unit.tokens.text.slice(start, end);
    if (!words.some((word) => /^_*deprecated_*$/.test(word))) continue;
    const strings = words.filter((_, index) => unit.tokens.kind[start + index] === TokenKind.String);
    return strings.map((word) => word.slice(word.indexOf('"') + 1, -1).replace(/\\(.)/g, '$1')).join('');
  }
  return undefined;
}

function macroSignature({ parameters, body }: MacroDefinition): Signature {
  const parts: Signature = { keyword: '#define' };
  if (parameters) parts.parameters = parameters.map((name) => ({ type: [], name }));
  if (body) parts.value = [body.length > LONGEST_MACRO_BODY ? '/* … */' : body];
  return parts;
}
