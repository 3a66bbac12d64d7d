import { TokenKind } from '../unit.ts';
import { resized } from './int-list.ts';

/*
 * Inside the preprocessor a token is one integer: the number of its spelling, shifted left by `FLAG_BITS`, and flags.
 * Spellings are numbered once for the process, so lexed files stay valid from one run to the next.
 */
export const FLAG_BITS = 4;
export const SPACED = 1;
/** It named a macro while that macro was being expanded, and is never expanded again. */
export const PAINTED = 2;
/** It was read from a file as part of a macro's arguments, so it has a place of its own. */
export const ARGUMENT = 4;
/** A documentation comment, which travels through macros like a token. */
export const COMMENT = 8;

export const spellings: string[] = [];
/** The `TokenKind` of each spelling. */
export const kinds: number[] = [];

let hashes = new Int32Array(1 << 15);
/** Open addressing; a slot holds a spelling's number plus one. */
let slots = new Int32Array(1 << 16);

/** The number of `text.slice(start, end)`, which is only cut out when it is new. */
export function internRange(text: string, start: number, end: number, kind: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash ^= hash >>> 15;
  const mask = slots.length - 1;
  const length = end - start;
  let slot = hash & mask;
  for (let id = slots[slot]! - 1; id >= 0; id = slots[(slot = (slot + 1) & mask)]! - 1) {
    if (hashes[id] !== hash) continue;
    const known = spellings[id]!;
    if (known.length !== length) continue;
    let same = 0;
    while (same < length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same === length) return id;
  }
  return add(text.slice(start, end), kind, hash, slot);
}

function add(text: string, kind: number, hash: number, slot: number): number {
  const id = spellings.length;
  spellings.push(text);
  kinds.push(kind);
  hashes[id] = hash;
  slots[slot] = id + 1;
  if (id + 1 === hashes.length) grow();
  return id;
}

function grow(): void {
  hashes = resized(hashes, hashes.length * 2);
  slots = new Int32Array(hashes.length * 2);
  const mask = slots.length - 1;
  for (let id = 0; id < spellings.length; id++) {
    let slot = hashes[id]! & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = id + 1;
  }
}

export function intern(text: string, kind: number = TokenKind.Identifier): number {
  return internRange(text, 0, text.length, kind);
}

const punctuator = (text: string): number => intern(text, TokenKind.Punctuator);

/** Spelling 0, so that the token 0 can mean "none". */
export const NOTHING = punctuator('');
export const OPEN = punctuator('(');
export const CLOSE = punctuator(')');
export const COMMA = punctuator(',');
export const OPEN_BRACE = punctuator('{');
export const CLOSE_BRACE = punctuator('}');
export const HASH = punctuator('#');
export const PASTE = punctuator('##');
export const ELLIPSIS = punctuator('...');

const shared: (string | undefined)[] = [];

/**
 * The spelling as the one string that V8 keeps for all property names and literals of that text. The stages compare
 * and look up words by the million, and two such strings are equal only if they are the same object.
 */
export function sharedSpelling(id: number): string {
  while (shared.length <= id) shared.push(undefined);
  return (shared[id] ??= Object.keys({ __proto__: null, [spellings[id]!]: 0 })[0]!);
}

export const spellingOf = (token: number): string => spellings[token >> FLAG_BITS]!;
export const kindOf = (token: number): number => kinds[token >> FLAG_BITS]!;

/** Tokens as one line of text, without comments. */
export function spell(tokens: Int32Array, start = 0, end = tokens.length): string {
  // Joined at once, since a macro's body is kept, and as a chain of pieces it would take many times the memory.
  const parts: string[] = [];
  for (let at = start; at < end; at++) {
    const token = tokens[at]!;
    if (token & COMMENT || token >> FLAG_BITS === NOTHING) continue;
    if (token & SPACED && parts.length > 0) parts.push(' ');
    parts.push(spellingOf(token));
  }
  return parts.join('');
}
