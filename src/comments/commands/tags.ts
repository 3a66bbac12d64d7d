import { Parser } from 'htmlparser2';

export const TAG =
  /<(\/?)([a-z][a-z\d]*)((?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^\s"'<>]+))?){0,20})\s*(\/?)>/iy;

export type Attributes = Partial<Record<string, string>>;

export function attributesOf(written: string): Attributes {
  let attributes: Attributes = {};
  if (written) new Parser({ onopentag: (_, found) => (attributes = found) }).end(`<span${written}>`);
  return attributes;
}

/**
 * The offsets of the tags that have a partner. That is what tells `<b>bold</b>` from `vector<B>`, and the XML command
 * `<value>` from a word in angle brackets.
 */
export function pairTags(text: string): Set<number> {
  const paired = new Set<number>();
  const open = new Map<string, number[]>();
  for (const match of text.matchAll(new RegExp(TAG, 'gi'))) {
    const [, closes, written = '', , closesItself] = match;
    const name = written.toLowerCase();
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (closesItself) paired.add(match.index);
    else if (!closes) starts.push(match.index);
    else if (starts.length > 0) paired.add(starts.pop() ?? 0).add(match.index);
  }
  return paired;
}
