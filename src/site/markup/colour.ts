// Colours C++ with short class names, which the stylesheet shares with Shiki's: k keyword, t built-in type,
// s string, n number, c comment, d directive, f function, p template parameter.
import { html, type Html, type HtmlPart } from '../../support/html.ts';

const KEYWORDS = `alignas alignof and asm break case catch class co_await co_return co_yield concept const consteval
  constexpr constinit const_cast continue decltype default delete do dynamic_cast else enum explicit export extern final
  for friend goto if inline mutable namespace new noexcept not operator or override private protected public register
  reinterpret_cast requires return sizeof static static_assert static_cast struct switch template this thread_local
  throw try typedef typeid typename union using virtual volatile while`;
const TYPES = 'auto bool char char8_t char16_t char32_t double float int long short signed unsigned void wchar_t';

const WORDS = new Map<string, Html>();
for (const [style, words] of Object.entries({ k: KEYWORDS, t: TYPES, n: 'true false nullptr' }))
  for (const word of words.split(/\s+/)) WORDS.set(word, styled(style, word));

const NAME = /[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*/y;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_STRING = /\w+"([^\s()\\]{0,16})\([^]*?\)\1"/y;
const INCLUDE = /#[ \t]*include[ \t]*(?:<[^>\n]*>|"[^"\n]*")/y;

/** What else gets a colour, by the characters that it can start with. */
const PATTERNS: [starts: string, style: string, pattern: RegExp][] = [
  ['/', 'c', /\/\/(?:[^\n\\]|\\[^])*|\/\*[^]*?(?:\*\/|$)/y],
  ['"\'', 's', /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.){1,12}'/y],
  ['0123456789', 'n', /\d(?:[\w.]|'\w)*/y],
  ['#', 'd', /#[ \t]*(?:define|undef|ifn?def|if|elif|else|endif|pragma|error|include)\b/y],
];
const PATTERN_BY_START = new Map(
  PATTERNS.flatMap(([starts, style, pattern]) => [...starts].map((start) => [start, { style, pattern }] as const)),
);
const TOKEN_START = /[\w/"'#]/g;

/** Where a match at `at` ends, or 0. Unlike `exec`, it makes no array, of which a library would need millions. */
function endOf(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : 0;
}

/** No element spans a line end, so that the result can be cut into lines. */
export function styled(style: string, text: string): Html {
  if (!text.includes('\n')) return html`<i class=${style}>${text}</i>`;
  return html`${text.split('\n').map((line, index) => [index > 0 && '\n', styled(style, line)])}`;
}

/** Gives the markup of a name, or of the header that an `#include` names; nothing leaves it plain. */
export type NameMarkup = (name: string, offset: number) => Html | undefined;

export function colourCpp(code: string, markName?: NameMarkup): Html {
  const parts: HtmlPart[] = [];
  let copied = 0;
  for (let end = endOf(TOKEN_START, code, 0); end; end = endOf(TOKEN_START, code, end)) {
    const start = end - 1;
    const first = code.charAt(start);
    const other = PATTERN_BY_START.get(first);
    const include = first === '#' && endOf(INCLUDE, code, start);
    let marked: HtmlPart;
    if (include) marked = includeHtml(code.slice(start, (end = include)), start, markName);
    else if (other) {
      const stop = endOf(other.pattern, code, start);
      if (stop) marked = styled(other.style, code.slice(start, (end = stop)));
    } else {
      const name = code.slice(start, (end = endOf(NAME, code, start)));
      const raw = code[end] === '"' && RAW_PREFIX.test(name) && endOf(RAW_STRING, code, start);
      marked = raw ? styled('s', code.slice(start, (end = raw))) : (WORDS.get(name) ?? markName?.(name, start));
    }
    if (marked === undefined) continue;
    parts.push(code.slice(copied, start), marked);
    copied = end;
  }
  return html`${parts}${code.slice(copied)}`;
}

function includeHtml(directive: string, offset: number, markName: NameMarkup | undefined): HtmlPart {
  const cut = directive.search(/[<"]/);
  const header = directive.slice(cut);
  return [styled('d', directive.slice(0, cut)), markName?.(header, offset) ?? styled('s', header)];
}
