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

const LONGEST_NAMING = 400;
const FILE_IN_DEFINITION = /<([\w./-]+\.[a-z+]{1,3})>|"([\w./-]+\.[a-z+]{1,3})"/g;

/** The files that definitions name, for a computed `#include`: `#define ITERATE() <lib/detail/loop.hpp>`. */
export function namesInDefinitions({ code, directives }: Source): HeaderName[] {
  const names: HeaderName[] = [];
  for (const { kind, operand, end } of directives) {
    const text = kind === DirectiveKind.Define ? code.slice(operand, end) : '';
    if (text.length > LONGEST_NAMING || !text.includes('.')) continue;
    for (const [, angled, quoted] of text.matchAll(FILE_IN_DEFINITION)) {
      names.push({ name: angled ?? quoted!, angled: angled !== undefined });
    }
  }
  return names;
}
