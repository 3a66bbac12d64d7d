import { TokenKind } from '../unit.ts';
import { parseStructuredBinding } from './bindings.ts';
import { isAccess } from './classes.ts';
import { addComments, type Lead, type Scope } from './context.ts';
import type { Cursor } from './cursor.ts';
import { parseSimpleDeclaration } from './declarators.ts';
import { parseFunctionBody } from './functions.ts';
import { parseModuleLine } from './modules.ts';
import { opensDeclarator } from './parameters.ts';
import { parseDefinition, parseNamespace, parseStaticAssert, parseUsing } from './statements.ts';
import { parseTemplateHead } from './templates.ts';
import { looksLikeMacro } from './words.ts';

const STARTS_DECLARATION =
  /^(template|namespace|using|typedef|static_assert|public|protected|private|export|extern|concept|[};]|)$/;

/** Reads one member of a namespace or a class. */
export function parseMember(cursor: Cursor, scope: Scope): void {
  if (cursor.take(';') || parseLabel(cursor, scope) || parseModuleLine(cursor, scope) || takeStrayBody(cursor, scope))
    return;
  const lead: Lead = {
    start: cursor.at,
    heads: [],
    comments: cursor.leadingComments(cursor.at),
    specifiers: [],
    attributes: [],
  };
  for (;;) {
    const before = cursor.at;
    if (cursor.word() === 'template' && cursor.peek() === '<') {
      cursor.at++;
      lead.heads.push(parseTemplateHead(cursor));
    } else if (cursor.take('export')) lead.exported = true;
    else if (!cursor.skipAttributes(lead.attributes)) {
      const macro = skipLeadingMacros(cursor, scope);
      if (macro === 'statement') return;
      if (macro === 'none') break;
    }
    if (cursor.at > before) addComments(cursor, lead);
  }
  if (lead.heads.length || !cursor.take(';')) parseByKeyword(cursor, scope, lead);
}

function parseByKeyword(cursor: Cursor, scope: Scope, lead: Lead): void {
  if (cursor.word() === 'inline' && cursor.peek() === 'namespace') lead.specifiers.push(cursor.word(cursor.at++));
  const block = () => scope.parseBody({ ...scope, exported: lead.exported || scope.exported });
  const linkage = cursor.word() === 'extern' && cursor.unit.tokens.kind[cursor.at + 1] === TokenKind.String;
  if (linkage && /^(\{|template|namespace|using)$/.test(cursor.peek(2))) {
    cursor.at += 2;
    if (cursor.word() === '{') block();
  } else if (cursor.word() === '{' && cursor.peek(-1) === 'export') block();
  else if (cursor.take('namespace')) parseNamespace(cursor, scope, lead);
  else if (cursor.take('using')) parseUsing(cursor, scope, lead);
  else if (cursor.take('static_assert') || cursor.take('_Static_assert')) parseStaticAssert(cursor, scope, lead);
  else if (lead.heads.length && cursor.isWord(cursor.at + 1) && cursor.take('concept'))
    parseDefinition(cursor, scope, lead, 'concept');
  else if (declaresNothing(cursor)) cursor.skipUntil(() => false);
  else if (!parseStructuredBinding(cursor, scope, lead)) parseSimpleDeclaration(cursor, scope, lead);
}

/** An explicit instantiation, or a list of types that are friends. */
function declaresNothing(cursor: Cursor): boolean {
  const word = cursor.word();
  if (word !== 'friend') return word === 'template' || (word === 'extern' && cursor.peek() === 'template');
  let at = cursor.at + 1;
  while (cursor.isWord(at) || /^(::|<|,|\.\.\.)$/.test(cursor.word(at))) at = cursor.brackets.after(at);
  return cursor.word(at) === ';';
}

/** A documentation branch may end a head with `;`, before the body that it shares with the real head. */
function takeStrayBody(cursor: Cursor, scope: Scope): boolean {
  const last = scope.members.at(-1);
  const word = cursor.word();
  if ((word !== '{' && word !== ':') || last?.span.end !== cursor.at || last.body) return false;
  if (last.kind === 'function') return parseFunctionBody(cursor, last);
  if (word === '{') cursor.skipBracket();
  return word === '{';
}

function parseLabel(cursor: Cursor, scope: Scope): boolean {
  if (scope.className === undefined) return false;
  const word = cursor.word();
  // Frameworks add words of their own: `public slots:`, `signals:`.
  const colon = cursor.peek() === ':' ? 1 : isAccess(word) && cursor.peek(2) === ':' ? 2 : 0;
  const isBitField =
    /^\d/.test(cursor.peek(2)) || (cursor.peek(3) === ';' && cursor.isName() && cursor.peek(2) !== '}');
  if (!colon || !(isAccess(word) || (cursor.isName() && !isBitField))) return false;
  scope.access = isAccess(word) ? word : /private/i.test(word) ? 'private' : 'public';
  cursor.passComments(cursor.at, cursor.at + colon + 1);
  cursor.at += colon + 1;
  return true;
}

/**
 * Steps over a macro whose definition was not found, where it cannot be a type. One that is a statement of its own
 * keeps the comment above it from the next declaration.
 */
function skipLeadingMacros(cursor: Cursor, scope: Scope): 'none' | 'specifier' | 'statement' {
  const word = cursor.word();
  if (!cursor.isName() || word === scope.className) return 'none';
  const afterRun = afterMacros(cursor);
  if (
    afterRun > cursor.at + 1 &&
    looksLikeMacro(cursor.peek()) &&
    /^(template|namespace|using|typedef|\})$/.test(cursor.word(afterRun))
  ) {
    cursor.at = afterRun;
    return cursor.peek(-1) === ')' || cursor.word() === '}' ? 'statement' : 'specifier';
  }
  const called = cursor.peek() === '(';
  const after = called ? cursor.brackets.after(cursor.at + 1) : cursor.at + 1;
  const next = cursor.word(after);
  if (called && after === cursor.at + 2) return 'none';
  const isCall = called && next === ';' && !opensDeclarator(cursor, cursor.at + 1);
  if (!looksLikeMacro(word) && !isCall && !/^(template|namespace)$/.test(next)) return 'none';
  const { line } = cursor.unit.tokens;
  const apart = (line[after] ?? 0) - (line[after - 1] ?? 0) > 1 || cursor.leadingComments(after).length > 0;
  const standsAlone = cursor.startsLine(after) && (cursor.isWord(after) || next === '~' || next === '[');
  const isType = !called && /^[(;=,[]$/.test(cursor.word(after + 1)) && cursor.isName(after) && !looksLikeMacro(next);
  if (called && next === '{') {
    cursor.at = cursor.brackets.after(after);
    return 'statement';
  }
  const leadsConstructor = next === scope.className || cursor.leadingComments(after).length > 0;
  if (!STARTS_DECLARATION.test(next) && !(standsAlone && (!isType || leadsConstructor))) return 'none';
  cursor.at = after;
  return apart || /^(public|protected|private|[};]|)$/.test(next) ? 'statement' : 'specifier';
}

/** The token after a run of names and calls that are spelled as macros are. */
function afterMacros(cursor: Cursor): number {
  let at = cursor.at;
  for (let count = 0; count < 8 && looksLikeMacro(cursor.word(at)); count++) {
    at = cursor.word(at + 1) === '(' ? cursor.brackets.after(at + 1) : at + 1;
  }
  return at;
}
