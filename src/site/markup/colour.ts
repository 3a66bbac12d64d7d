// Colours C++ with short class names, which the stylesheet shares with Shiki's: k keyword, t built-in type,
// s string, n number, c comment, d directive, f function, p template parameter.
import { escapeHtml } from '../../support/escape-html.ts';

const KEYWORDS = `alignas alignof and asm break case catch class co_await co_return co_yield concept const consteval
  constexpr constinit const_cast continue decltype default delete do dynamic_cast else enum explicit export extern final
  for friend goto if inline mutable namespace new noexcept not operator or override private protected public register
  reinterpret_cast requires return sizeof static static_assert static_cast struct switch template this thread_local
  throw try typedef typeid typename union using virtual volatile while`;
const TYPES = 'auto bool char char8_t char16_t char32_t double float int long short signed unsigned void wchar_t';

const WORDS = new Map<string, string>();
for (const [style, words] of Object.entries({ k: KEYWORDS, t: TYPES, n: 'true false nullptr' }))
  for (const word of words.split(/\s+/)) WORDS.set(word, styled(style, word));

/** Only what gets a colour or a link, or must be escaped; the text between is copied as it is. */
const TOKEN = new RegExp(
  [
    /(\/\/(?:[^\n\\]|\\[^])*|\/\*[^]*?(?:\*\/|$(?![^])))/,
    /((?:u8|[uUL])?R"(?<mark>[^\s()\\]{0,16})\([^]*?\)\k<mark>"|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.){1,12}')/,
    /([A-Za-z_]\w*(?:::[A-Za-z_]\w*)*)/,
    /(\d(?:[\w.]|'\w)*)/,
    /(#[ \t]*(?:include[ \t]*(<[^>\n]*>|"[^"\n]*")|(?:define|undef|ifn?def|if|elif|else|endif|pragma|error|include)\b))/,
    /[&<>]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

/** No element spans a line end, so that the result can be cut into lines. */
export function styled(style: string, text: string): string {
  const escaped = escapeHtml(text);
  return `<i class=${style}>${text.includes('\n') ? escaped.replaceAll('\n', `</i>\n<i class=${style}>`) : escaped}</i>`;
}

/** Gives the markup of a name, or of the header that an `#include` names; nothing leaves it plain. */
export type NameMarkup = (name: string, offset: number) => string | undefined;

export function colourCpp(code: string, markName?: NameMarkup): string {
  let html = '';
  let copied = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const { 0: token, 1: comment, 2: string, 4: name, 5: number, 6: directive, 7: header, index } = match;
    let marked: string | undefined;
    if (name) marked = WORDS.get(name) ?? markName?.(name, index);
    else if (comment) marked = styled('c', token);
    else if (string) marked = styled('s', token);
    else if (number) marked = styled('n', token);
    else if (header)
      marked = `${styled('d', token.slice(0, -header.length))}${markName?.(header, index) ?? styled('s', header)}`;
    else marked = directive ? styled('d', token) : escapeHtml(token);
    if (marked === undefined) continue;
    html += code.slice(copied, index) + marked;
    copied = index + token.length;
  }
  return html + code.slice(copied);
}
