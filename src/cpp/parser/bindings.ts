import { declare, finish, type Lead, type Scope } from './context.ts';
import type { Cursor } from './cursor.ts';
import { commentsOfItem } from './parameters.ts';
import { isCv, isPointerMark, SPECIFIERS } from './words.ts';

/** Reads `auto [a, b] = …;`, if that is here, as one variable for each name. */
export function parseStructuredBinding(cursor: Cursor, scope: Scope, lead: Lead): boolean {
  const words: string[] = [];
  let open = cursor.at;
  for (
    let word;
    (word = cursor.word(open)) === 'auto' || SPECIFIERS.has(word) || isCv(word) || isPointerMark(word);
    open++
  )
    words.push(word);
  if (!words.includes('auto') || cursor.word(open) !== '[' || !cursor.isName(open + 1)) return false;

  const type = { start: cursor.at + words.findIndex((word) => !SPECIFIERS.has(word)), end: open };
  const specifiers = words.filter((word) => SPECIFIERS.has(word));
  cursor.at = open;
  const items = cursor.brackets.split(cursor.skipBracket());
  const close = cursor.at;
  cursor.take('=');
  const value = cursor.skipValue();
  cursor.expect(';');
  for (const item of items) {
    const own = commentsOfItem(cursor, item);
    const itemLead = { ...lead, specifiers, comments: own.length ? own : lead.comments };
    const declaration = declare(scope, itemLead, 'variable', cursor.word(item.start), item.start);
    const [declarator, suffix] = [
      { start: open, end: item.start },
      { start: item.start + 1, end: close },
    ];
    finish(cursor, Object.assign(declaration, { type, declarator, suffix, value }));
  }
  return true;
}
