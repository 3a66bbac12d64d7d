import { commentEnd, isDigit, isSpace, isWordPart, numberEnd, quotedEnd } from './boundaries.ts';

export const DirectiveKind = {
  Other: 0,
  If: 1,
  Ifdef: 2,
  Ifndef: 3,
  Elif: 4,
  Elifdef: 5,
  Elifndef: 6,
  Else: 7,
  Endif: 8,
  Define: 9,
  Undef: 10,
  Include: 11,
  IncludeNext: 12,
  Pragma: 13,
  Error: 14,
} as const;

const KIND_BY_NAME = new Map<string, number>([
  ...Object.entries(DirectiveKind).map(([name, kind]): [string, number] => [name.toLowerCase(), kind]),
  ['include_next', DirectiveKind.IncludeNext],
  ['import', DirectiveKind.Include],
]);

export interface Directive {
  kind: number;
  /** The offsets of the `#`, of what follows the directive's name, and of the line end. */
  start: number;
  operand: number;
  end: number;
  /** For a branch of a conditional, the index of the next branch or the `#endif`; else -1. */
  next: number;
}

export const opensConditional = (kind: number): boolean => kind >= DirectiveKind.If && kind <= DirectiveKind.Ifndef;
export const continuesConditional = (kind: number): boolean =>
  kind >= DirectiveKind.Elif && kind <= DirectiveKind.Endif;

const NOTABLE_IN_TEXT = /["'#/]/g;
const NOTABLE_IN_DIRECTIVE = /["'\n/]/g;
const DIRECTIVE_NAME = /(?:[ \t]|\/\*.*?\*\/)*(\w*)/y;
const ANGLED_NAME = /[ \t]*<[^>\n]*>/y;

/** Finds a text's directives without lexing what lies between them. The text has no line splices. */
export function outline(text: string): Directive[] {
  const directives: Directive[] = [];
  const open: Directive[] = [];
  /** The end of the last comment that had only space before it on its line. */
  let blankUntil = 0;
  for (let at = find(NOTABLE_IN_TEXT, text, 0); at < text.length; at = find(NOTABLE_IN_TEXT, text, at)) {
    const code = text.charCodeAt(at);
    if (code !== 35) {
      const end = skip(text, at);
      if (code === 47 && text.charCodeAt(at + 1) === 42 && startsLine(text, at, blankUntil)) blankUntil = end;
      at = end;
    } else if (startsLine(text, at, blankUntil)) {
      const directive = directiveAt(text, at);
      if (continuesConditional(directive.kind)) {
        const previous = open.pop();
        if (previous) previous.next = directives.length;
        if (previous && directive.kind !== DirectiveKind.Endif) open.push(directive);
      } else if (opensConditional(directive.kind)) open.push(directive);
      directives.push(directive);
      at = directive.end;
    } else at++;
  }
  return directives;
}

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

function startsLine(text: string, start: number, blankUntil: number): boolean {
  for (let at = start; at > blankUntil; at--) {
    const code = text.charCodeAt(at - 1);
    if (code === 10) return true;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** Steps over the comment or literal at a slash or a quote. */
function skip(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code === 47) return Math.max(commentEnd(text, at), at + 1);
  if (code === 39) {
    let word = at;
    while (word > 0 && isWordPart(text.charCodeAt(word - 1))) word--;
    if (isDigit(text.charCodeAt(word))) return Math.max(numberEnd(text, word), at + 1);
  }
  return quotedEnd(text, at);
}

function directiveAt(text: string, start: number): Directive {
  DIRECTIVE_NAME.lastIndex = start + 1;
  const kind = KIND_BY_NAME.get(DIRECTIVE_NAME.exec(text)?.[1] ?? '') ?? DirectiveKind.Other;
  const operand = DIRECTIVE_NAME.lastIndex;
  ANGLED_NAME.lastIndex = operand;
  let end = kind === DirectiveKind.Include && ANGLED_NAME.test(text) ? ANGLED_NAME.lastIndex : operand;
  while ((end = find(NOTABLE_IN_DIRECTIVE, text, end)) < text.length && text.charCodeAt(end) !== 10) {
    end = skip(text, end);
  }
  return { kind, start, operand, end, next: -1 };
}
