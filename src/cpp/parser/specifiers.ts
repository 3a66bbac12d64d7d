import type { Declaration } from '../syntax.ts';
import type { Span } from '../unit.ts';
import { TokenKind } from '../unit.ts';
import { parseTypeDeclaration } from './classes.ts';
import { addComments, type Lead, type Scope } from './context.ts';
import type { Cursor } from './cursor.ts';
import type { Name } from './names.ts';
import { parseName, startsName } from './names.ts';
import { opensDeclarator } from './parameters.ts';
import { BUILTIN_TYPES, CLASS_KEYS, isCv, isPointerMark, looksLikeMacro, SPECIFIERS, TYPE_OPERATORS } from './words.ts';

type Role = 'type' | 'macro call' | 'noise' | 'declarator';

/** Of two names in capitals, as in `HRESULT WINAPI`, this is the one that is no type. */
const DECORATION = /(?:API|CALL|DECL|EXPORT|INLINE|CONSTEXPR|ENTRY)$/;

export interface Specifiers {
  type?: Span;
  /** The class or enumeration that is declared among them. */
  declared?: Declaration;
}

/** Reads up to the first declarator. Of two names where one type fits, one is a macro that was not defined. */
export function parseSpecifiers(cursor: Cursor, scope: Scope, lead: Lead): Specifiers {
  const found: Specifiers = {};
  const first = cursor.at;
  let typed: 'no' | 'by name' | 'by macro' | 'surely' = 'no';
  const extend = (start: number): void => {
    found.type = { start: found.type?.start ?? start, end: cursor.at };
  };
  for (;;) {
    cursor.skipAttributes(lead.attributes);
    const start = cursor.at;
    const word = cursor.word();
    if (start > first && !found.declared) addComments(cursor, lead);
    if (SPECIFIERS.has(word)) parseSpecifier(cursor, lead);
    else if (isCv(word) || word === 'typename' || BUILTIN_TYPES.has(word)) {
      if (typed === 'by macro' && !isCv(word)) [found.type, typed] = [undefined, 'no'];
      if (BUILTIN_TYPES.has(word)) typed = 'surely';
      cursor.at++;
      extend(start);
    } else if (CLASS_KEYS.has(word) || word === 'enum') {
      if (found.declared) return found;
      if (typed !== 'no') [found.type, typed] = [undefined, 'no'];
      found.declared = parseTypeDeclaration(cursor, scope, lead);
      if (!found.declared) extend(start);
      else {
        const { at, name } = found.declared;
        found.type = { start: name ? at : start, end: name ? at + 1 : start + 1 };
        typed = 'surely';
        if (lacksSemicolon(cursor)) return found;
      }
    } else if (word !== 'requires' && (startsName(cursor) || TYPE_OPERATORS.has(word))) {
      const name = parseName(cursor);
      const role: Role = name.form === 'plain' ? roleOf(cursor, scope, name, typed, lead) : 'declarator';
      if (role === 'declarator') {
        cursor.at = start;
        return found;
      }
      const macro = isMacroName(name);
      if (cursor.word() === '(' && role !== 'type') cursor.skipBracket();
      if (role === 'noise') continue;
      skipPseudoCode(cursor);
      // A pack's element, `Ts...[0]`.
      if (cursor.peek() === '[' && cursor.take('...')) cursor.skipBracket();
      if (typed !== 'no') found.type = undefined;
      typed = macro || role === 'macro call' ? 'by macro' : 'by name';
      extend(start);
    } else return found;
  }
}

/** After a class's body: whether the next line starts another declaration rather than naming a variable of it. */
export function lacksSemicolon(cursor: Cursor): boolean {
  if (!cursor.startsLine() || cursor.word() === ';') return false;
  let at = cursor.at;
  while (SPECIFIERS.has(cursor.word(at)) || isCv(cursor.word(at)) || isPointerMark(cursor.word(at))) at++;
  return !cursor.isName(at) || !/^[;,=[{]$/.test(cursor.word(at + 1));
}

function parseSpecifier(cursor: Cursor, lead: Lead): void {
  const word = cursor.word();
  cursor.at++;
  if (word === 'extern' && cursor.unit.tokens.kind[cursor.at] === TokenKind.String) cursor.at++;
  else if (!lead.specifiers.includes(word)) lead.specifiers.push(word);
  if (word === 'explicit' && cursor.word() === '(') lead.explicitCondition = cursor.skipBracket();
}

/** Documentation branches write types such as `implementation-defined`. */
function skipPseudoCode(cursor: Cursor): void {
  while (cursor.word() === '-' && cursor.isWord(cursor.at + 1)) cursor.at += 2;
}

function isMacroName({ qualifier, last }: Name): boolean {
  return !qualifier.length && !last.arguments && looksLikeMacro(last.name);
}

/** Tells what a name is, with the cursor just after it. */
function roleOf(cursor: Cursor, scope: Scope, name: Name, typed: string, lead: Lead): Role {
  if (TYPE_OPERATORS.has(name.last.name)) return 'type';
  const next = cursor.word();
  const open = typed === 'no' || typed === 'by macro';
  if (next === '(') {
    const after = cursor.brackets.after(cursor.at);
    const follows = cursor.word(after);
    const wraps = /^[([;=,]$/.test(follows) && (follows === '(' || follows === '[' || !isMacroName(name));
    if (open && wraps && opensDeclarator(cursor, cursor.at)) return 'type';
    if (typed === 'no' && follows === ';' && lead.specifiers.includes('typedef')) return 'type';
    if (name.last.name === (name.qualifier.at(-1)?.name ?? scope.className) && follows !== '(') return 'declarator';
    if (open && follows === '(') return 'type';
    if (typed === 'no') return follows === '->' || name.qualifier.length ? 'declarator' : 'macro call';
    const nameFollows = follows !== 'requires' && startsName(cursor, after) && !looksLikeMacro(follows);
    if (isMacroName(name) && nameFollows && !/^(override|final)$/.test(follows)) return open ? 'macro call' : 'noise';
    return typed === 'by macro' && isMacroName(name) && cursor.startsLine(name.at) ? 'macro call' : 'declarator';
  }
  if (typed === 'no') return 'type';
  const continues = cursor.isWord() || isPointerMark(next) || next === '~';
  if (!continues || next.startsWith('__attribute') || next === '__asm__') return 'declarator';
  if (typed === 'by macro') return isMacroName(name) && DECORATION.test(name.last.name) ? 'noise' : 'type';
  if (isMacroName(name)) return 'noise';
  if (looksLikeMacro(next)) return 'declarator';
  // With a keyword next, a `;` is missing.
  if (typed === 'surely') return cursor.startsLine() ? 'declarator' : 'noise';
  return cursor.isWord() && !cursor.isName() && !isCv(next) && next !== 'operator' ? 'declarator' : 'type';
}
