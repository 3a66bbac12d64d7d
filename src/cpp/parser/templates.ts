import type { TemplateHead, TemplateParameterSyntax } from '../syntax.ts';
import type { Span } from '../unit.ts';
import type { Cursor } from './cursor.ts';
import { parseName, startsName } from './names.ts';
import { commentsOfItem, parseParameter, splitDefault } from './parameters.ts';
import { BUILTIN_TYPES, SPECIFIERS } from './words.ts';

const LONGEST_HEAD = 2000;
const JOINERS = /^(&&|\|\||and|or|==|!=)$/;

/** Reads from the `<` after `template`, with the `requires` clause that follows. */
export function parseTemplateHead(cursor: Cursor): TemplateHead {
  const parameters = parseTemplateParameters(cursor);
  for (const { kind, name } of parameters) {
    if (kind === 'value' && name && !cursor.valueNames.includes(name)) cursor.valueNames.push(name);
  }
  return cursor.take('requires') ? { parameters, requires: parseConstraint(cursor) } : { parameters };
}

export function parseTemplateParameters(cursor: Cursor): TemplateParameterSyntax[] {
  noteValueParameters(cursor);
  if (cursor.brackets.closeAngle(cursor.at, true) < 0) throw cursor.fault("this '<' to be closed");
  return cursor.brackets.split(cursor.skipBracket()).map((span) => parseTemplateParameter(cursor, span));
}

/** A default may compare an earlier parameter, `bool Small = Size < 8`, so these are needed before the list's end is. */
function noteValueParameters(cursor: Cursor): void {
  const end = Math.min(cursor.end, cursor.at + LONGEST_HEAD);
  for (let at = cursor.at + 1; at < end; at++) {
    const word = cursor.word(at);
    if (word === ';' || word === '{' || word === '(' || (word === 'template' && cursor.word(at - 1) === '>')) return;
    if (!cursor.isWord(at)) continue;
    if (cursor.word(at - 1) === '>' && SPECIFIERS.has(word)) return;
    const next = cursor.word(at + 1);
    if (next !== ',' && next !== '=' && next !== '>') continue;
    const type = cursor.word(cursor.word(at - 1) === '...' ? at - 2 : at - 1);
    if (type === 'typename' || type === 'class' || (!cursor.isWord(at - 1) && cursor.word(at - 1) !== '...')) continue;
    const integral = BUILTIN_TYPES.has(type) || /^(size|ptrdiff|u?int\w+)_t$/.test(type);
    if (integral && cursor.isName(at)) cursor.valueNames.push(word);
  }
}

function parseTemplateParameter(cursor: Cursor, span: Span): TemplateParameterSyntax {
  const { declared, fallback } = splitDefault(cursor, span);
  const isTemplate = cursor.word(span.start) === 'template';
  let at = isTemplate ? cursor.brackets.after(span.start + 1) : span.start;
  if (/^(class|typename)$/.test(cursor.word(at++))) {
    const pack = at < declared.end && cursor.word(at) === '...';
    if (pack) at++;
    if (at === declared.end || (at + 1 === declared.end && cursor.isName(at))) {
      const comments = commentsOfItem(cursor, span);
      return {
        kind: isTemplate ? 'template' : 'type',
        type: { start: span.start, end: at },
        name: at < declared.end ? cursor.word(at) : undefined,
        default: fallback,
        pack,
        comments: comments.length ? comments : undefined,
      };
    }
  }
  return { kind: 'value', ...parseParameter(cursor, span) };
}

/** Nothing marks the end of a `requires` clause: it runs as long as terms are joined. */
export function parseConstraint(cursor: Cursor): Span {
  const start = cursor.at;
  parseTerm(cursor);
  while (JOINERS.test(cursor.word())) {
    cursor.at++;
    parseTerm(cursor);
  }
  return cursor.spanFrom(start);
}

function parseTerm(cursor: Cursor): void {
  while (cursor.word() === '!' || cursor.word() === 'not') cursor.at++;
  if (cursor.take('requires')) {
    if (cursor.word() === '(') cursor.skipBracket();
    cursor.skipBracket();
  } else if (cursor.word() === '(') cursor.skipBracket();
  else {
    if (startsName(cursor)) parseName(cursor);
    else cursor.at++;
    if (cursor.word() === '(' && !cursor.unit.tokens.spaced[cursor.at]) cursor.skipBracket();
  }
}
