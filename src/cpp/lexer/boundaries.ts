/* Where each kind of token ends. All of these take the offset of its first character. */

const WORD = new Uint8Array(128);
for (const char of 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$') WORD[char.charCodeAt(0)] = 1;

const NEWLINE = 10;
const QUOTE = 34;
const APOSTROPHE = 39;
const DOT = 46;
const BACKSLASH = 92;
const RAW_PREFIX = /(?<![\w$])(?:u8|[uUL])?R$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
/** Controls count as space, as do the no-break space and a stray byte-order mark. */
export const isSpace = (code: number): boolean => code <= 32 || code === 0xa0 || code === 0xfeff;
export const isWordPart = (code: number): boolean => (code < 128 ? WORD[code] === 1 : !isSpace(code));

export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isWordPart(text.charCodeAt(at))) at++;
  return at;
}

export function numberEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isWordPart(code) || code === DOT) continue;
    if (code === APOSTROPHE && at + 1 < text.length && isWordPart(text.charCodeAt(at + 1))) continue;
    const before = text.charCodeAt(at - 1) | 32;
    const isExponentSign = (code === 43 || code === 45) && (before === 101 || before === 112);
    if (!isExponentSign) break;
  }
  return at;
}

/** From the opening quote, without a suffix. A quote that its line does not close stands alone. */
export function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  if (quote === QUOTE && start > 0 && text.charCodeAt(start - 1) === 82) {
    const end = rawStringEnd(text, start);
    if (end > 0) return end;
  }
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === NEWLINE) break;
    if (code === BACKSLASH) at++;
  }
  return start + 1;
}

function rawStringEnd(text: string, quote: number): number {
  if (!RAW_PREFIX.test(text.slice(Math.max(0, quote - 4), quote))) return -1;
  RAW_OPENING.lastIndex = quote;
  const opening = RAW_OPENING.exec(text);
  if (!opening) return -1;
  const closing = `)${opening[1]}"`;
  const at = text.indexOf(closing, RAW_OPENING.lastIndex);
  return at < 0 ? text.length : at + closing.length;
}

export function isLiteralPrefix(text: string, start: number, end: number): boolean {
  return end - start <= 3 && /^(?:u8|[uUL])?R?$/.test(text.slice(start, end));
}

export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

/** The end of the comment that starts at this slash, or `start` when none does. */
export function commentEnd(text: string, start: number): number {
  const second = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
  if (second === 47) return lineEnd(text, start);
  if (second !== 42) return start;
  const end = text.indexOf('*/', start + 2);
  return end < 0 ? text.length : end + 2;
}

/** `>` always stands alone, so that the parser need not split `>>`. */
export function punctuatorEnd(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
  const third = start + 2 < text.length ? text.charCodeAt(start + 2) : 0;
  switch (first) {
    case 58: // :
    case 35: // #
      return start + (second === first ? 2 : 1);
    case 60: // <
      if (second === 60) return start + (third === 61 ? 3 : 2);
      return start + (second !== 61 ? 1 : third === 62 ? 3 : 2);
    case 45: // -
      if (second === 62) return start + (third === 42 ? 3 : 2);
      return start + (second === first || second === 61 ? 2 : 1);
    case 43: // +
    case 38: // &
    case 124: // |
      return start + (second === first || second === 61 ? 2 : 1);
    case 61: // =
    case 33: // !
    case 42: // *
    case 47: // /
    case 37: // %
    case 94: // ^
      return start + (second === 61 ? 2 : 1);
    case DOT:
      return start + (second === DOT && third === DOT ? 3 : second === 42 ? 2 : 1);
    default:
      return start + 1;
  }
}
