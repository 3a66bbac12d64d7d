const IGNORED = ' data-pagefind-ignore';
const INLINE_TAG = /<\/?(?:i|a|b|code|span|wbr|small|em|strong)\b[^>]*>/g;
/** Pagefind needs no element but the headings, by which it cuts a page into sections. These only end a sentence. */
const BLOCK_TAGS = /(?:<\/?(?:div|p|pre|section|header|details|[uod]l|li|d[td]|table|t[rdh]|thead|tbody)\b[^>]*>\s*)+/g;
const WORD_END = /[\p{L}\p{N}]/u;
/** A heading of ours with nothing to find under it, such as "Includes", would be a hit on most pages. */
const BARE_HEADING = /<h2 id="tp-[^>]*>[^<]*<\/h2> *(?=<h2|<\/article>)/g;

/**
 * The part of a rendered page that full-text search reads, or nothing when it has none. Pagefind would leave out and
 * flatten the same, but sending and parsing it all takes as long as the indexing does.
 */
export function indexedHtml(html: string): string | undefined {
  const mark = attributeAt(html, ' data-pagefind-body', 0);
  if (mark < 0) return undefined;
  const body = html.slice(html.lastIndexOf('<', mark), html.lastIndexOf('</article>') + '</article>'.length);
  let kept = '';
  let copied = 0;
  for (let at = attributeAt(body, IGNORED, 0); at >= 0; at = attributeAt(body, IGNORED, Math.max(copied, at + 1))) {
    const start = body.lastIndexOf('<', at);
    const end = endOfElement(body, start);
    if (end < 0) continue;
    kept += `${body.slice(copied, start)} `;
    copied = end;
  }
  return (kept + body.slice(copied)).replace(INLINE_TAG, '').replace(BLOCK_TAGS, stopOrSpace).replace(BARE_HEADING, '');
}

const stopOrSpace = (_: string, at: number, html: string): string => (WORD_END.test(html.charAt(at - 1)) ? '. ' : ' ');

/** Text has its `<` and `>` escaped, so the nearest of them tells whether the words stand in a tag. */
function attributeAt(html: string, attribute: string, from: number): number {
  let at = html.indexOf(attribute, from);
  while (at >= 0 && html.lastIndexOf('>', at) > html.lastIndexOf('<', at)) at = html.indexOf(attribute, at + 1);
  return at;
}

const tagPatterns = new Map<string, RegExp>();

function endOfElement(html: string, start: number): number {
  const name = html.slice(start + 1, html.indexOf(' ', start));
  const tags = tagPatterns.get(name) ?? new RegExp(`<(/?)${name}[ >]`, 'g');
  tagPatterns.set(name, tags);
  tags.lastIndex = start;
  for (let depth = 0, tag = tags.exec(html); tag; tag = tags.exec(html)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return -1;
}
