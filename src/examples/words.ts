import { scanText, type RawToken } from '../cpp/scan.ts';

export interface Word extends RawToken {
  text: string;
}

/** The tokens of a piece of C++, without its comments and its preprocessor lines. */
export function wordsOf(code: string): Word[] {
  const words: Word[] = [];
  let directiveEnd = 0;
  for (const token of scanText(code)) {
    if (token.kind === 'directive') {
      const lineEnd = /(?<!\\)\n|$/g;
      lineEnd.lastIndex = token.start;
      directiveEnd = lineEnd.exec(code)?.index ?? code.length;
    }
    if (token.start < directiveEnd || token.kind === 'comment' || token.kind === 'doc-comment') continue;
    words.push({ ...token, text: code.slice(token.start, token.end) });
  }
  return words;
}

const PAIRS: Record<string, [partner: string, step: number]> = {
  '(': [')', 1],
  '[': [']', 1],
  '{': ['}', 1],
  '<': ['>', 1],
  ')': ['(', -1],
  ']': ['[', -1],
  '}': ['{', -1],
  '>': ['<', -1],
};

/** The index of the bracket that pairs with the one at `index`, in either direction. */
export function partnerOf(words: Word[], index: number): number | undefined {
  const bracket = words[index]?.text ?? '';
  if (bracket.length !== 1 || !PAIRS[bracket]) return undefined;
  const [partner, step] = PAIRS[bracket];
  const isAngle = '<>'.includes(bracket);
  let depth = 0;
  for (let at: number | undefined = index; at !== undefined && words[at]; at += step) {
    const text = words[at]?.text;
    if (text === bracket) depth++;
    else if (text === partner && --depth === 0) return at;
    else if (isAngle && (text === ';' || text === (step > 0 ? ')' : '('))) return undefined;
    // A comparison inside parentheses is no bracket.
    else if (isAngle && text === (step > 0 ? '(' : ')')) at = partnerOf(words, at);
    if (at === undefined) return undefined;
  }
  return undefined;
}

/** The line that an offset is on, from 0. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length - 1;
}

export function offsetOfLine(text: string, line: number): number {
  return text.split('\n', line).reduce((offset, { length }) => offset + length + 1, 0);
}
