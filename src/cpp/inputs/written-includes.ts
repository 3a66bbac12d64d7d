import { DirectiveKind } from '../lexer/outline.ts';
import { type HeaderName, headerNameAt, type Source } from '../lexer/source.ts';

const known = new WeakMap<Source, HeaderName[]>();

/** Every `#include` that spells its file out, in whatever branch it stands. */
export function writtenIncludes(source: Source): HeaderName[] {
  let names = known.get(source);
  if (!names) {
    names = [];
    for (const { kind, operand } of source.directives) {
      const name = kind === DirectiveKind.Include && headerNameAt(source.code, operand);
      if (name) names.push(name);
    }
    known.set(source, names);
  }
  return names;
}
