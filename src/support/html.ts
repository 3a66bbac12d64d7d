/** Markup, as opposed to text. The `html` tag makes it; call the constructor only for what a library has rendered. */
export class Html {
  constructor(readonly source: string) {}

  toString(): string {
    return this.source;
  }
}

/** A string is text. `false` and `undefined` stand for nothing. */
export type HtmlPart = Html | string | number | false | undefined | readonly HtmlPart[];

/** Escapes each value that is not `Html`, for an element's text or an attribute in double quotes. */
export function html(markup: TemplateStringsArray, ...values: HtmlPart[]): Html {
  let source = markup[0] as string;
  for (let at = 0; at < values.length; at++) source += sourceOf(values[at]) + markup[at + 1];
  return new Html(source);
}

function sourceOf(part: HtmlPart): string {
  if (typeof part === 'string') return escaped(part);
  if (part instanceof Html) return part.source;
  if (typeof part === 'number') return String(part);
  let source = '';
  if (part) for (const each of part) source += sourceOf(each);
  return source;
}

const SPECIAL = /[&<>"]/;

/** Each page calls it thousands of times, and `replace` is slower. */
function escaped(text: string): string {
  let at = text.search(SPECIAL);
  if (at < 0) return text;
  let source = '';
  let copied = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 38 ? '&amp;' : code === 34 ? '&quot;' : '';
    if (!entity) continue;
    source += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return source + text.slice(copied);
}
