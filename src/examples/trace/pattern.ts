import type { TraceStep } from '../../model/example.ts';
import { offsetOfLine, partnerOf, wordsOf, type Word } from '../words.ts';

function startOfDeclaration(words: Word[], name: number): number {
  let first = name;
  while (first > 0) {
    const text = words[first - 1]?.text ?? '';
    const open = text === '}' || text === ')' ? partnerOf(words, first - 1) : undefined;
    const before = (open ?? 0) - 1;
    const keyword = words[before]?.text === ')' ? (partnerOf(words, before) ?? 0) - 1 : before;
    // Braces end the declaration before this one, unless they are those of a `requires` expression.
    if (open !== undefined && (text === ')' || words[keyword]?.text === 'requires')) first = open;
    else if (/^[;{}:]$/.test(text)) break;
    else first--;
  }
  return first;
}

/** The head of the definition whose name stands at a place, on one line. Lines and columns count from 1. */
export function patternAt(
  source: string,
  { line, column }: { line: number; column: number },
  name: string,
): { pattern: string; matched?: TraceStep['matched']; isAlias?: true } {
  const words = wordsOf(source);
  const offset = offsetOfLine(source, line - 1) + column - 1;
  let at = words.findIndex(({ start }) => start >= offset);
  // An alias template is placed at its `using`.
  if (words[at]?.text === 'using' || words[at - 1]?.text === 'using') return { pattern: '', isAlias: true };
  while (words[at + 1]?.text === '::') at += 2;
  if (words[at]?.text !== name) return { pattern: source.split('\n', line)[line - 1]?.trim() ?? '' };

  const opener = words[at + 1]?.text;
  const last = ((opener === '<' || opener === '(') && partnerOf(words, at + 1)) || at;
  const head = words.slice(startOfDeclaration(words, at), last + 1);
  const pattern = head.map(({ text, start }, index) => (start > (head[index - 1]?.end ?? start) ? ` ${text}` : text));
  const isExplicit = head[1]?.text === '<' && head[2]?.text === '>';
  return { pattern: pattern.join(''), matched: isExplicit ? 'explicit' : opener === '<' ? 'partial' : 'primary' };
}
