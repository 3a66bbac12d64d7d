import { DirectiveKind } from '../lexer/outline.ts';
import type { Source } from '../lexer/source.ts';

const HINT = /DOXYGEN|_DOCS?\b|DOCUMENTATION|QDOC|MRDOCS|STANDARDESE/i;
const DOC_MACRO =
  /DOXYGEN|^(?:\w+_)?(?:GENERATING|BUILDING)_(?:DOCS?|DOCUMENTATION)$|^[A-Z0-9_]+_DOCS$|_DOCUMENTATION_(?:BUILD|ONLY|PASS)$|^Q_(?:CLANG_)?QDOC$/i;
/** `LIB_NO_DOCS` and `LIB_NOT_DOXYGEN` mean the opposite. */
const NEGATED = /(?:^|_)(?:NO|NOT|WITHOUT)_(?:DOXYGEN|DOCS)/i;

/** The macros that the headers test to show a documentation tool something other than what a compiler sees. */
export function findDocMacros(sources: Source[]): string[] {
  const tested = new Set<string>();
  const defined = new Set<string>();
  for (const { code, directives } of sources) {
    for (const { kind, operand, end } of directives) {
      const tests = kind >= DirectiveKind.If && kind <= DirectiveKind.Elifndef;
      if (!tests && kind !== DirectiveKind.Define) continue;
      const text = code.slice(operand, tests ? end : Math.min(end, operand + 80));
      if (!HINT.test(text)) continue;
      const names = text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ').match(/[\w$]+\(?/g) ?? [];
      if (tests) for (const name of names) tested.add(name);
      // A default of 0 leaves the choice to the user; any other definition makes it the library's own affair.
      else if (names[1] !== '0') defined.add(names[0] ?? '');
    }
  }
  return [...tested]
    .filter((name) => DOC_MACRO.test(name) && !NEGATED.test(name) && !name.endsWith('(') && !defined.has(name))
    .sort();
}
