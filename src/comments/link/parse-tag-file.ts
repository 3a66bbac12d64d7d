import { Parser } from 'htmlparser2';

/** An element of a tag file that stands for something: a `compound`, `member`, `enumvalue` or `docanchor`. */
export interface TagEntry {
  tag: string;
  /** Its attributes, and the text of its plain children. */
  fields: Partial<Record<string, string>>;
  text: string;
  bases: string[];
  children: TagEntry[];
}

const ENTRY_TAGS = new Set(['compound', 'member', 'docanchor', 'enumvalue']);

export function parseTagFile(xml: string): TagEntry[] {
  const top: TagEntry[] = [];
  const open: TagEntry[] = [];
  let text = '';
  const handlers = {
    onopentag(tag: string, attributes: Record<string, string>) {
      text = '';
      if (!ENTRY_TAGS.has(tag)) return;
      const entry = { tag, fields: { ...attributes }, text: '', bases: [], children: [] };
      (open.at(-1)?.children ?? top).push(entry);
      open.push(entry);
    },
    ontext: (part: string) => (text += part),
    onclosetag(tag: string) {
      const entry = ENTRY_TAGS.has(tag) ? open.pop() : open.at(-1);
      if (!entry) return;
      if (ENTRY_TAGS.has(tag)) entry.text = text.trim();
      else if (tag === 'base') entry.bases.push(text.trim());
      else entry.fields[tag] ??= text.trim();
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  return top;
}
