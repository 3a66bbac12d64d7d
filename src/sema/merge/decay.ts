import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { isPointerMark, looksLikeMacro, TYPE_OPERATORS } from '../../cpp/parser/words.ts';
import type { ParameterSyntax } from '../../cpp/syntax.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';

/** The type of a parameter, parted at the place where its name stands or would stand. */
export function aroundName(unit: TranslationUnit, { type, name, suffix }: ParameterSyntax): [Span, Span | undefined] {
  const { text } = unit.tokens;
  if (name !== undefined || !/^[\])]$/.test(text[type.end - 1] ?? '')) return [type, suffix];
  const brackets = bracketsOf(unit);
  for (let at = type.start + 1; at < type.end; at = brackets.after(at)) {
    const before = text[at - 1] ?? '';
    if (text[at] !== '[' && (text[at] !== '(' || TYPE_OPERATORS.has(before) || looksLikeMacro(before))) continue;
    const place = text[at] === '(' && isPointerMark(text[at + 1] ?? '') ? brackets.closer(at) : at;
    return [
      { start: type.start, end: place },
      { start: place, end: type.end },
    ];
  }
  return [type, suffix];
}

/** Arrays and functions are passed as pointers, and a parameter's own `const` is no part of the function's type. */
export function decayed(beforeName: string, afterName: string): string {
  if (afterName.startsWith('(')) return `${beforeName}(*)${afterName}`;
  if (!afterName.startsWith('[')) return beforeName.replace(/const $/, '') + afterName;
  const rest = afterName.slice(afterName.indexOf(']') + 1);
  return rest.startsWith('[') ? `${beforeName}(*)${rest}` : `${beforeName}*${rest}`;
}
