import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { KEYWORDS, SPECIFIERS } from '../../cpp/parser/words.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';

export interface WrittenPart {
  /** Empty for a leading `::`. */
  name: string;
  at: number;
  /** The token of the `<` that opens its arguments. */
  open?: number;
}

export interface WrittenName {
  parts: WrittenPart[];
  end: number;
}

const BEFORE_TYPE_NAME = new Set([...SPECIFIERS, 'const', 'volatile', 'typename', 'struct', 'class', 'union', 'enum']);

/** The qualified name that starts at `start`. It has no parts when none does. */
export function nameAt(unit: TranslationUnit, start: number, limit: number): WrittenName {
  const { text, kind } = unit.tokens;
  const parts: WrittenPart[] = [];
  let end = start;
  for (let at = start; at < limit; at = end) {
    if (text[at] === '::') {
      if (text[++at] === 'template') at++;
    } else if (parts.length) break;
    const name = text[at] ?? '';
    if (at >= limit || kind[at] !== TokenKind.Identifier || KEYWORDS.has(name)) break;
    if (at > start && !parts.length) parts.push({ name: '', at: start });
    const closer = text[at + 1] === '<' ? bracketsOf(unit).closer(at + 1) : -1;
    const hasArguments = closer > 0 && closer < limit;
    parts.push({ name, at, open: hasArguments ? at + 1 : undefined });
    end = hasArguments ? closer + 1 : at + 1;
  }
  return { parts, end };
}

/** The name in a type such as `const typename a::b<T>::c&`. */
export function leadingName(unit: TranslationUnit, { start, end }: Span): WrittenName {
  let at = start;
  while (at < end && BEFORE_TYPE_NAME.has(unit.tokens.text[at] ?? '')) at++;
  return nameAt(unit, at, end);
}

export function argumentsOf(unit: TranslationUnit, part: WrittenPart | undefined): Span[] {
  const brackets = bracketsOf(unit);
  return part?.open === undefined ? [] : brackets.split(brackets.inside(part.open));
}
