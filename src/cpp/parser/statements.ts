import type { Declaration } from '../syntax.ts';
import type { Lead, Scope } from './context.ts';
import { declare, declareNamed, finish } from './context.ts';
import type { Cursor } from './cursor.ts';
import { skipUnknownMacro } from './functions.ts';
import { parseName } from './names.ts';
import { looksLikeMacro } from './words.ts';

/** Each of these starts after its keyword. */
export function parseNamespace(cursor: Cursor, scope: Scope, lead: Lead): void {
  cursor.skipAttributes(lead.attributes);
  if (cursor.peek() === '=') return parseDefinition(cursor, scope, lead, 'namespace-alias');
  const names: { name: string; at: number; inline: boolean }[] = [];
  do {
    const inline = cursor.take('inline') || lead.specifiers.includes('inline');
    const at = cursor.at;
    names.push(cursor.isName() ? { name: cursor.word(cursor.at++), at, inline } : { name: '', at, inline: true });
  } while (cursor.take('::'));
  while (cursor.skipAttributes() || skipUnknownMacro(cursor));
  if (cursor.word() !== '{') throw cursor.fault("'{'");

  let { members } = scope;
  const opened = names.map(({ name, at, inline }, index) => {
    const comments = index === names.length - 1 ? lead.comments : [];
    const own = { ...lead, comments, specifiers: inline ? ['inline'] : [] };
    const declaration = declare({ ...scope, members }, own, 'namespace', name, at);
    members = declaration.members = [];
    return declaration;
  });
  scope.parseBody({ members, access: 'public', exported: lead.exported || scope.exported }, names.length);
  for (const declaration of opened) declaration.span.end = cursor.at;
}

export function parseUsing(cursor: Cursor, scope: Scope, lead: Lead): void {
  if (cursor.isName() && (/^(=|\[|__attribute__)$/.test(cursor.peek()) || looksLikeMacro(cursor.peek())))
    return parseDefinition(cursor, scope, lead, 'alias');
  const keyword = cursor.word() === 'enum' ? 'enum' : undefined;
  const kind = cursor.take('namespace') || cursor.take('enum') ? 'using-directive' : 'using-declaration';
  let declaration: Declaration;
  do {
    const specifiers = cursor.take('typename') ? ['typename'] : [];
    const start = cursor.at;
    declaration = declareNamed(scope, { ...lead, specifiers }, kind, parseName(cursor));
    declaration.value = cursor.spanFrom(start);
    declaration.keyword = keyword;
    if (cursor.take('...')) declaration.suffix = cursor.spanFrom(cursor.at - 1);
    cursor.skipAttributes();
  } while (cursor.take(','));
  cursor.expect(';');
  finish(cursor, declaration);
}

/** `name = …;` */
export function parseDefinition(
  cursor: Cursor,
  scope: Scope,
  lead: Lead,
  kind: 'alias' | 'concept' | 'namespace-alias',
): void {
  // The Concepts TS wrote `concept bool name`.
  if (kind === 'concept') cursor.take('bool');
  if (!cursor.isName()) throw cursor.fault('a name');
  const at = cursor.at++;
  while (cursor.skipAttributes(lead.attributes) || skipUnknownMacro(cursor));
  cursor.expect('=');
  const value = cursor.skipValue();
  if (cursor.word() !== ';' && !cursor.startsLine()) throw cursor.fault("';'");
  const ended = cursor.take(';');
  const declaration = declare(scope, lead, kind, cursor.word(at), at);
  declaration.value = value;
  if (kind === 'alias') declaration.keyword = 'using';
  finish(cursor, declaration);
  if (!ended) throw cursor.fault("';'");
}

export function parseStaticAssert(cursor: Cursor, scope: Scope, lead: Lead): void {
  const at = cursor.at - 1;
  const value = cursor.skipBracket();
  cursor.take(';');
  const declaration = declare(scope, lead, 'static-assert', '', at);
  declaration.value = value;
  finish(cursor, declaration);
}
