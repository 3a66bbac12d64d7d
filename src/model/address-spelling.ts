// Published links depend on every rule and constant in this file.

const LONGEST_SEGMENT = 64;
const PAGE_TAG_LENGTH = 4;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

// prettier-ignore
const OPERATOR_WORDS = new Map(Object.entries({
  '+': 'plus', '-': 'minus', '*': 'star', '/': 'slash', '%': 'percent', '^': 'xor', '&': 'amp', '|': 'pipe',
  '~': 'tilde', '!': 'not', '=': 'assign', '<': 'lt', '>': 'gt', '<=': 'le', '>=': 'ge', '==': 'eq', '!=': 'ne',
  '<=>': 'spaceship', '&&': 'and', '||': 'or', '<<': 'shl', '>>': 'shr', '++': 'inc', '--': 'dec', ',': 'comma',
  '+=': 'plus-assign', '-=': 'minus-assign', '*=': 'star-assign', '/=': 'slash-assign', '%=': 'percent-assign',
  '^=': 'xor-assign', '&=': 'amp-assign', '|=': 'pipe-assign', '<<=': 'shl-assign', '>>=': 'shr-assign',
  '->': 'arrow', '->*': 'arrow-star', '()': 'call', '[]': 'subscript', 'new': 'new', 'new[]': 'new-array',
  'delete': 'delete', 'delete[]': 'delete-array', 'co_await': 'co_await',
}));

/** Digits and small letters that stand for `text`: FNV-1a, then mixed so that every digit depends on every bit. */
export function tagOf(text: string, length = PAGE_TAG_LENGTH): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0).toString(36).padStart(length, '0').slice(-length);
}

/** `operator<<` as `operator-shl`. Any other name stays as it is. */
export function inWords(name: string): string {
  if (name.startsWith('~')) return 'destructor';
  if (!/^operator\W/.test(name)) return name;
  const sign = name.slice('operator'.length).replaceAll(' ', '');
  if (sign.startsWith('""')) return `operator-literal-${sign.slice(2)}`;
  const word = OPERATOR_WORDS.get(sign);
  return word ? `operator-${word}` : name;
}

/** Text that needs no escape in an address or an `id`. */
export function slugOf(text: string): string {
  if (text.length <= LONGEST_SEGMENT && /^\w+$/.test(text)) return text;
  const slug = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-')
    .slice(0, LONGEST_SEGMENT)
    .replace(/^[.-]+|[.-]+$/g, '');
  return slug || 'unnamed';
}

/** A slug that every system takes as the name of a file or a folder. */
export function segmentOf(text: string): string {
  return slugOf(text).replace(WINDOWS_DEVICE, '$1_');
}

/**
 * The page of a C++ name. It depends on that name alone, so no other symbol can move it. A name in the `plain` case
 * is spelled as it is; every other gets a tag, which keeps `Functor` from `functor` on a disk that ignores case.
 */
export function pageOfName(folder: string, path: string[], plain: 'lower' | 'upper' = 'lower'): string {
  const words = path.map(inWords);
  const segments = words.map(segmentOf);
  const written = words.join('/');
  const spelled = segments.join('/');
  const isPlain = written === (plain === 'lower' ? spelled.toLowerCase() : spelled.toUpperCase());
  const name = segments.pop() ?? '';
  const tag = isPlain && name.toLowerCase() !== 'index' ? '' : `-${tagOf(path.join('::'))}`;
  return [folder, ...segments.map((segment) => segment.toLowerCase()), `${name}${tag}.html`].join('/');
}
