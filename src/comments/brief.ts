import type { Comment, Prose } from '../model/comment.ts';
import { element, isElement, plainProse } from '../model/prose.ts';

const ABBREVIATION =
  /(?:\b(?:e\.g|i\.e|eg|ie|cf|vs|viz|resp|approx|a\.k\.a|w\.r\.t|s\.t|al|Dr|Mr|Ms|Fig|Eq|Sec)|\.\.)\.$/;

/** Where the first sentence of `text` ends, outside any parentheses; -1 when it goes on. */
function sentenceEnd(text: string, state: { depth: number }): number {
  for (const match of text.matchAll(/[()]|[.!?](?= )/g)) {
    const end = match.index + 1;
    if (match[0] === '(') state.depth++;
    else if (match[0] === ')') state.depth = Math.max(0, state.depth - 1);
    else if (state.depth === 0 && endsSentence(text.slice(Math.max(0, end - 12), end), text[end + 1] ?? '')) return end;
  }
  return -1;
}

function endsSentence(before: string, next: string): boolean {
  if (ABBREVIATION.test(before)) return false;
  return !/[a-z]/.test(next) || !/(?:etc\.|[!?]| \.)$/.test(before);
}

/** Inline prose, cut after its first sentence. */
export function splitSentence(inline: Prose[]): [first: Prose[], rest: Prose[]] {
  const state = { depth: 0 };
  for (const [index, node] of inline.entries()) {
    if (isElement(node, 'br') && index > 0) return [inline.slice(0, index), inline.slice(index + 1)];
    const end = typeof node === 'string' ? sentenceEnd(node, state) : -1;
    if (typeof node !== 'string' || end < 0) continue;
    const rest = [node.slice(end).trimStart(), ...inline.slice(index + 1)].filter(Boolean);
    return [[...inline.slice(0, index), node.slice(0, end)], rest];
  }
  return [inline, []];
}

export function paragraphText(node: Prose | undefined): Prose[] | undefined {
  return typeof node === 'object' && node.type === 'element' && node.tag === 'p' ? node.children : undefined;
}

export function asParagraph(inline: Prose[]): Prose[] {
  return inline.length > 0 ? [element('p', inline)] : [];
}

/** Takes the first sentence out of blocks. Notes may stand before it, but no heading, list or code. */
export function takeFirstSentence(blocks: Prose[]): { sentence: Prose[]; rest: Prose[] } {
  const index = blocks.findIndex((node) => !isAside(node));
  const inline = paragraphText(blocks[index]);
  if (!inline) return { sentence: [], rest: blocks };
  const [sentence, rest] = splitSentence(inline);
  return { sentence, rest: [...blocks.slice(0, index), ...asParagraph(rest), ...blocks.slice(index + 1)] };
}

function isAside(node: Prose): boolean {
  return typeof node !== 'string' && (node.type === 'callout' || node.type === 'anchor' || isElement(node, 'div'));
}

/** The text after `\returns` as a sentence. */
export function asReturning([first = '', ...others]: Prose[]): Prose[] {
  if (typeof first !== 'string') return ['Returns ', first, ...others];
  return [`Returns ${first.replace(/^(?:An?|The|True|False|Whether)\b/, (word) => word.toLowerCase())}`, ...others];
}

/** The brief as plain text. For a comment that has none, its result or its deprecation says most. */
export function plainBrief(comment: Comment | undefined): string {
  if (!comment || comment.brief.length > 0) return plainProse(comment?.brief);
  const returned = takeFirstSentence(comment.returns ?? []).sentence;
  if (returned.length > 0) return plainProse(asReturning(returned));
  const reason = plainProse(takeFirstSentence(comment.deprecated ?? []).sentence);
  return reason && `Deprecated: ${reason}`;
}
