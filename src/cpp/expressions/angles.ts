import type { Stream } from './stream.ts';

const NONE = -1;
/** Bounds the cost of each `<` in a long run of comparisons. */
const LONGEST_ARGUMENTS = 4000;
const ENDS_ARGUMENTS = new Set(['', ';', ')', ']', '}', '=', '+=', '-=', 'return']);
const JOINS_COMPARISONS = new Set(['&&', '||', '?', 'and', 'or']);

/** The `>` that would close the `<` at `open` if that opened template arguments, or -1. */
export function closingAngle(stream: Stream, open: number): number {
  let closer = (stream.angles ??= new Map<number, number>()).get(open);
  if (closer === undefined) {
    closer = scan(stream, open, false);
    if (closer === NONE && !looksLikeComparison(stream, open)) closer = scan(stream, open, true);
    stream.angles.set(open, closer);
  }
  return closer < stream.end ? closer : NONE;
}

function looksLikeComparison({ tokens }: Stream, at: number): boolean {
  return tokens.spaced[at] === 1 && tokens.spaced[at + 1] === 1;
}

/** A declared value takes no arguments, and neither does the `value` of a trait. */
export function mayTakeArguments(stream: Stream, name: number): boolean {
  const before = stream.word(name - 1);
  if (before === '::') return stream.word(name) !== 'value' || stream.word(name - 2) !== '>';
  return before === '.' || before === '->' || before === 'template' || !stream.values.has(stream.word(name));
}

function scan(stream: Stream, open: number, spacedCompare: boolean): number {
  const { spaced } = stream.tokens;
  let depth = 1;
  for (let at = open + 1, steps = 0; steps < LONGEST_ARGUMENTS; at++, steps++) {
    const word = stream.word(at);
    if (word === '<') {
      const opens = stream.isName(at - 1) ? mayTakeArguments(stream, at - 1) : stream.word(at - 1).endsWith('_cast');
      if (opens && !(spacedCompare && looksLikeComparison(stream, at))) depth++;
    } else if (word === '>') {
      if (stream.word(at + 1) === '=' && !spaced[at + 1] && spaced[at]) at++;
      else if (--depth === 0) return at;
    } else if (word === '(' || word === '[' || word === '{') {
      at = stream.closer(at);
      if (at < 0) return NONE;
    } else if (ENDS_ARGUMENTS.has(word)) return NONE;
    else if (depth === 1 && JOINS_COMPARISONS.has(word) && spaced[at] && !/^[>,]$/.test(stream.word(at + 1))) {
      // In `a < b && c > d` the author spaced both signs alike, or compared with a known value.
      if (looksLikeComparison(stream, open) || stream.values.has(stream.word(open + 1))) return NONE;
    }
  }
  return NONE;
}
