import { declare, type Scope } from './context.ts';
import type { Cursor } from './cursor.ts';

/** Reads a `module` or an `import` line, if one is here. Only a line that names the file's own module is kept. */
export function parseModuleLine(cursor: Cursor, scope: Scope): boolean {
  const start = cursor.at;
  const exported = cursor.word() === 'export';
  const at = start + Number(exported);
  const word = cursor.word(at);
  if ((word !== 'module' && word !== 'import') || scope.className !== undefined) return false;
  let end = at + 1;
  while (cursor.word(end) && !/^[;({=*&]$/.test(cursor.word(end))) end++;
  if (cursor.word(end) !== ';') return false;
  cursor.at = end + 1;
  // `module name;` may also declare a variable, so it counts only on a line of its own at the top level.
  const isDeclaration = exported || (scope.isGlobal && cursor.startsLine(start));
  if (word === 'module' && isDeclaration && cursor.isWord(at + 1)) {
    const name = cursor.unit.tokens.text
      .slice(at + 1, end)
      .join('')
      .replace(/[:[].*/, '');
    declare(scope, { start, heads: [], comments: [], specifiers: [], attributes: [], exported }, 'module', name, at);
  }
  return true;
}
