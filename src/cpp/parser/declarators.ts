import type { Declaration } from '../syntax.ts';
import type { Span } from '../unit.ts';
import type { Lead, Scope } from './context.ts';
import { declareNamed, finish } from './context.ts';
import type { Cursor } from './cursor.ts';
import { parseFunctionBody, parseFunctionTail, skipUnknownMacro } from './functions.ts';
import type { Name } from './names.ts';
import { parseName, startsName } from './names.ts';
import { holdsArguments, parseParameters } from './parameters.ts';
import type { Specifiers } from './specifiers.ts';
import { lacksSemicolon, parseSpecifiers } from './specifiers.ts';
import { isCv, isPointerMark, looksLikeMacro, SPECIFIERS } from './words.ts';

interface Declarator {
  name: Name;
  /** The `*`, `&` and `(` before the name. */
  prefix: Span;
  /** How many of the parentheses in `prefix` are still open. */
  depth: number;
}

/** Reads functions, variables, typedefs, classes and enumerations: all that starts with specifiers. */
export function parseSimpleDeclaration(cursor: Cursor, scope: Scope, lead: Lead): void {
  const specifiers = parseSpecifiers(cursor, scope, lead);
  const { declared, type } = specifiers;
  if (declared) {
    const alone = cursor.take(';') || !(startsName(cursor) || isPointerMark(cursor.word()) || cursor.word() === '(');
    if (alone || lacksSemicolon(cursor)) return finish(cursor, declared);
  } else if (type && cursor.take(';')) return;

  const unnamedMembers = declared?.members;
  for (let own = lead; ; own = { ...lead, comments: cursor.leadingComments(cursor.at) }) {
    if (type && cursor.word() === ':') {
      // A bit-field without a name only pads.
      cursor.skipUntil((word) => word === ',');
      if (cursor.take(',')) continue;
      return;
    }
    const { declaration, ended } = parseDeclarator(cursor, scope, own, specifiers);
    const more = !ended && cursor.take(',');
    // The declaration is whole even so, and its author may be typing the next.
    const missing = !ended && !more && !cursor.take(';');
    if (missing && !cursor.startsLine()) {
      scope.members.pop();
      throw cursor.fault("';'");
    }
    if (ended) cursor.take(';');
    finish(cursor, declaration);
    // In `struct band { … } safe;` the comment above is the type's, and one after it is the variable's own.
    const after = declared?.name ? declaration.comments.filter(({ trailing }) => trailing) : [];
    if (after.length) declaration.comments = after;
    if (declared && !declared.name) settleUnnamed(scope, declared, declaration, unnamedMembers);
    if (missing) throw cursor.fault("';'");
    if (!more) return;
  }
}

/**
 * `typedef struct { … } point;` declares what users know as the class `point`.
 * The members of `struct { … } point;` are the variable's, unlike those of an anonymous union.
 */
function settleUnnamed(scope: Scope, declared: Declaration, user: Declaration, members?: Declaration[]): void {
  if (user.kind === 'alias' && !user.declarator && !user.suffix) {
    Object.assign(declared, { name: user.name, at: user.at, comments: user.comments });
    scope.members.pop();
  } else if (declared.kind === 'class') {
    declared.members = [];
    if (user.kind === 'variable') user.members = members;
  }
}

function parseDeclarator(
  cursor: Cursor,
  scope: Scope,
  lead: Lead,
  { type }: Specifiers,
): { declaration: Declaration; ended: boolean } {
  const { name, prefix, depth } = parsePrefix(cursor, lead);
  cursor.skipAttributes(lead.attributes);
  if (
    cursor.peek() === '(' &&
    cursor.word(cursor.brackets.after(cursor.at + 1)) !== ';' &&
    looksLikeMacro(cursor.word())
  )
    cursor.at++;
  const isTypedef = lead.specifiers.includes('typedef');
  const callable = name.form !== 'plain' || scope.className !== undefined;
  const isFunction =
    !isTypedef && cursor.word() === '(' && (callable || !holdsArguments(cursor, cursor.brackets.inside(cursor.at)));
  if (!isFunction && !type) throw cursor.fault('a declaration');
  const parameters = isFunction ? parseParameters(cursor, cursor.skipBracket()) : undefined;
  const tail = {};
  let endsInMacro = isFunction && parseFunctionTail(cursor, tail, lead.attributes);
  const suffix = parseSuffix(cursor, depth, isTypedef);

  const declaration = declareNamed(scope, lead, isTypedef ? 'alias' : isFunction ? 'function' : 'variable', name);
  const isSpecial = name.form === 'destructor' || name.last.name === (name.qualifier.at(-1)?.name ?? scope.className);
  if (name.target) declaration.type = name.target;
  else if (type && !(isFunction && isSpecial)) {
    const joined = type.end === prefix.start;
    declaration.type = joined ? { start: type.start, end: prefix.end } : type;
    if (!joined && prefix.end > prefix.start) declaration.declarator = prefix;
  }
  if (suffix.end > suffix.start) declaration.suffix = suffix;
  if (isTypedef) declaration.keyword = 'typedef';
  if (!parameters) {
    parseInitializer(cursor, declaration);
    return { declaration, ended: false };
  }
  if (depth) endsInMacro = parseFunctionTail(cursor, {});
  Object.assign(declaration, tail);
  declaration.parameters = parameters;
  if (lead.explicitCondition) declaration.explicitCondition = lead.explicitCondition;
  if (!declaration.type && declaration.trailingReturn && !isSpecial) declaration.kind = 'guide';
  // `override` after a trailing return type lies outside the span of the qualifiers.
  const unlisted = /^(override|final)$/.test(cursor.peek(-1)) && declaration.qualifiers?.end !== cursor.at;
  if (unlisted && !lead.specifiers.includes('virtual')) declaration.specifiers = ['virtual', ...lead.specifiers];
  const hasBody = parseFunctionBody(cursor, declaration);
  return { declaration, ended: hasBody || (endsInMacro && cursor.word() !== ',') };
}

function parsePrefix(cursor: Cursor, lead: Lead): Declarator {
  const prefix = { start: cursor.at, end: cursor.at };
  let depth = 0;
  for (;;) {
    cursor.skipAttributes(lead.attributes);
    const word = cursor.word();
    if (isPointerMark(word) || isCv(word)) prefix.end = ++cursor.at;
    else if (SPECIFIERS.has(word)) lead.specifiers.push(cursor.word(cursor.at++));
    else if (word === '(') {
      depth++;
      cursor.at++;
    } else if (looksLikeMacro(word) && startsDeclarator(cursor, cursor.at + 1)) cursor.at++;
    else {
      const name = parseName(cursor);
      if (name.form === 'member-pointer') continue;
      // Parentheses right around a name, as in `(max)(a, b)`, only keep a macro away.
      for (let open = name.at - 1; depth && cursor.word() === ')' && open >= prefix.end; open--, depth--) cursor.at++;
      return { name, prefix, depth };
    }
  }
}

function startsDeclarator(cursor: Cursor, token: number): boolean {
  const word = cursor.word(token);
  return isPointerMark(word) || word === 'operator' || (cursor.isName(token) && !looksLikeMacro(word));
}

/** Reads array bounds, and closes the parentheses of a pointer to a function or an array. */
function parseSuffix(cursor: Cursor, open: number, isTypedef: boolean): Span {
  const start = cursor.at;
  for (let depth = open; ;) {
    const word = cursor.word();
    if (word === ')' && depth) {
      depth--;
      cursor.at++;
    } else if (word === '[' && cursor.peek() !== '[') cursor.skipBracket();
    else if (word === '(' && (open || isTypedef)) {
      cursor.skipBracket();
      parseFunctionTail(cursor, {});
    } else if (depth) throw cursor.fault("')'");
    else return cursor.spanFrom(start);
  }
}

function parseInitializer(cursor: Cursor, declaration: Declaration): void {
  while (cursor.skipAttributes() || skipUnknownMacro(cursor));
  if (cursor.word() === ':') declaration.qualifiers = cursor.skipUntil((word) => /^[,={]$/.test(word));
  const start = cursor.at;
  if (cursor.take('=')) declaration.value = cursor.skipValue((word) => word === ',' && !declaration.template);
  else if (cursor.word() === '{' || cursor.word() === '(') {
    cursor.skipBracket();
    declaration.value = cursor.spanFrom(start);
  }
}
