import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Expansion, TranslationUnit } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';

const SLACK = 24;

/** True for a macro that stands for one type or value, and whose expansion says less to a reader than its name. */
export function readsBetterAsWritten(unit: TranslationUnit, use: Expansion): boolean {
  const { text, kind } = unit.tokens;
  if (use.end - use.start === 1) return kind[use.start] !== TokenKind.Identifier && use.written === use.name;
  let length = 0;
  for (let at = use.start; at < use.end; at++) length += text[at]?.length ?? 0;
  if (length <= use.written.length * 1.5 + SLACK) return false;
  const brackets = bracketsOf(unit);
  let at = use.start;
  for (; at < use.end; at = brackets.after(at)) if (/^[,;>)=]$/.test(text[at] ?? '')) return false;
  return at === use.end;
}
