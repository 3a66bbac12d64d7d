import type { Access } from '../../model/declaration.ts';
import type { BaseSyntax, Declaration } from '../syntax.ts';
import type { Span } from '../unit.ts';
import type { Lead, Scope } from './context.ts';
import { declare, declareNamed } from './context.ts';
import type { Cursor } from './cursor.ts';
import type { Name } from './names.ts';
import { parseName } from './names.ts';
import { commentsOfItem, splitDefault } from './parameters.ts';
import { looksLikeMacro } from './words.ts';

const LONGEST_PROSE = 60;

export function isAccess(word: string): word is Access {
  return word === 'public' || word === 'protected' || word === 'private';
}

/**
 * Reads a class or an enumeration from its keyword. Where that only names a type, as in `struct stat* buffer`,
 * it gives nothing and leaves the cursor after the keyword.
 */
export function parseTypeDeclaration(cursor: Cursor, scope: Scope, lead: Lead): Declaration | undefined {
  let keyword = cursor.word();
  const keywordAt = cursor.at++;
  const isEnum = keyword === 'enum';
  if (isEnum && (cursor.take('class') || cursor.take('struct'))) keyword = 'enum class';
  const afterKeyword = cursor.at;
  const attributes = [...lead.attributes];
  const { names, final } = parseHeadNames(cursor, attributes);
  const namedByMacro = cursor.peek(-1) === ')' && looksLikeMacro(cursor.word(afterKeyword));
  const defined = cursor.word() === '{' || cursor.word() === ':';
  const onlyMacrosLead = names.slice(0, -1).every((name) => looksLikeMacro(name.last.name));
  const forward = cursor.word() === ';' && onlyMacrosLead && !lead.specifiers.includes('typedef');
  if (!defined && !forward) {
    cursor.at = afterKeyword;
    return undefined;
  }

  const name = names.findLast((one) => !looksLikeMacro(one.last.name)) ?? names.at(-1);
  const own = { ...lead, attributes, specifiers: lead.specifiers.filter((word) => word === 'friend') };
  const kind = isEnum ? 'enum' : 'class';
  const declaration = name ? declareNamed(scope, own, kind, name) : declare(scope, own, kind, '', keywordAt);
  declaration.keyword = keyword;
  if (final) declaration.qualifiers = final;
  const access = keyword === 'class' ? 'private' : 'public';
  if (cursor.take(':')) {
    const clause = cursor.skipUntil((word) => word === '{');
    if (isEnum) declaration.type = clause;
    else declaration.bases = cursor.brackets.split(clause).map((base) => parseBase(cursor, base, access));
  }
  if (cursor.word() === '{') {
    const start = cursor.at;
    const comments = [...cursor.leadingComments(start), ...cursor.trailingComments(start, start + 1)];
    if (comments.length) declaration.comments = [...declaration.comments, ...comments];
    declaration.members = [];
    if (isEnum) parseEnumerators(cursor, { ...scope, members: declaration.members, access: 'public' });
    else if (holdsProse(cursor)) cursor.skipBracket();
    else scope.parseBody({ members: declaration.members, access, className: declaration.name });
    declaration.body = cursor.spanFrom(start);
    // A macro whose definition was not found makes its name; the members are not those of the scope around it.
    if (!name && !isEnum && (lead.heads.length || declaration.bases || namedByMacro)) declaration.members = [];
  }
  declaration.span.end = cursor.at;
  return declaration;
}

/** Documentation branches write `struct is_default { see documentation };`. */
function holdsProse(cursor: Cursor): boolean {
  if (cursor.unit.docMacros.length === 0 || !cursor.isWord(cursor.at + 1) || isAccess(cursor.peek())) return false;
  const inside = cursor.brackets.inside(cursor.at);
  if (inside.end - inside.start > LONGEST_PROSE) return false;
  return cursor.brackets.find(inside, ';') < 0 && cursor.brackets.find(inside, '{') < 0;
}

/** All but one of the names are macros whose definitions were not found. */
function parseHeadNames(cursor: Cursor, attributes: Span[]): { names: Name[]; final?: Span } {
  const names: Name[] = [];
  let final: Span | undefined;
  for (;;) {
    cursor.skipAttributes(attributes);
    if (names.length && cursor.word() === 'final' && cursor.peek() !== ';')
      final = { start: cursor.at, end: ++cursor.at };
    else if (cursor.peek() === '(' && looksLikeMacro(cursor.word())) {
      cursor.at++;
      cursor.skipBracket();
      if (cursor.word() === '<' && cursor.brackets.closeAngle(cursor.at, false) > 0) cursor.skipBracket();
    } else if (cursor.isName() || cursor.word() === '::') names.push(parseName(cursor));
    else return { names, final };
  }
}

function parseBase(cursor: Cursor, { start, end }: Span, implied: Access): BaseSyntax {
  const base: BaseSyntax = { type: { start, end }, access: implied, virtual: false };
  for (; base.type.start < end; base.type.start++) {
    const word = cursor.word(base.type.start);
    if (isAccess(word)) base.access = word;
    else if (word === 'virtual') base.virtual = true;
    else break;
  }
  return base;
}

function parseEnumerators(cursor: Cursor, scope: Scope): void {
  const inside = cursor.skipBracket();
  for (const item of cursor.brackets.split(inside)) {
    if (!cursor.isName(item.start) || cursor.word(item.start + 1) === '(') continue;
    const attributes: Span[] = [];
    cursor.at = item.start + 1;
    cursor.skipAttributes(attributes);
    const lead = { start: item.start, heads: [], comments: commentsOfItem(cursor, item), specifiers: [], attributes };
    const enumerator = declare(scope, lead, 'enumerator', cursor.word(item.start), item.start);
    enumerator.span = item;
    enumerator.value = splitDefault(cursor, item).fallback;
  }
  cursor.at = inside.end + 1;
}
