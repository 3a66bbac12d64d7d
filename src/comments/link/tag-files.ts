import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Parser } from 'htmlparser2';
import { decodeText } from '../../support/decode.ts';
import type { Model } from '../../model/model.ts';
import type { CommentContext } from '../context.ts';

export interface ExternalName {
  url: string;
  /** That of a page, a group or a section. */
  title?: string;
}

/** An element of a tag file that stands for something, with the text of its children. */
interface Entry {
  tag: string;
  kind: string;
  fields: Partial<Record<string, string>>;
}

export interface ExternalNames {
  /** What the tag files of other projects name, by qualified name or label. */
  externalNames: ReadonlyMap<string, ExternalName>;
}

export function readTagFiles({ options, reporter }: Pick<CommentContext, 'options' | 'reporter'>): ExternalNames {
  const names = new Map<string, ExternalName>();
  for (const { file, url } of options.tagFiles) {
    const fault = (cause: string) => reporter.report('missing-file', { file: basename(file), line: 1 }, cause);
    try {
      const xml = decodeText(readFileSync(file));
      if (!xml.includes('<tagfile')) fault('this is not a Doxygen tag file');
      else readTagFile(xml, url && !url.endsWith('/') ? `${url}/` : url, names);
    } catch (error) {
      fault(`cannot read this tag file: ${(error as NodeJS.ErrnoException).code ?? 'unknown cause'}`);
    }
  }
  return { externalNames: names };
}

function readTagFile(xml: string, base: string, names: Map<string, ExternalName>): void {
  const add = (name: string | undefined, page: string | undefined, anchor?: string, title?: string) => {
    if (!name || !page || names.has(name)) return;
    const url = `${base}${/\.\w+$/.test(page) ? page : `${page}.html`}${anchor ? `#${anchor}` : ''}`;
    // A tag file comes from elsewhere, and with no base its addresses could have any scheme.
    if (/^(?:https?:|[^:]*(?:[/#]|$))/i.test(url)) names.set(name, { url, title });
  };
  const open: Entry[] = [];
  let text = '';

  const finish = ({ tag, kind, fields }: Entry) => {
    const { name, filename, anchorfile, anchor, title, file } = fields;
    const compound = open[0];
    if (tag === 'compound') add(name, filename, undefined, title);
    else if (tag === 'docanchor') add(text, file, text, title);
    else {
      const isScope = !/^(?:file|group|page)$/.test(compound?.kind ?? '');
      if (!isScope && compound?.kind !== 'file') return;
      const scope = isScope && kind !== 'friend' ? `${compound?.fields.name}::` : '';
      const enumeration = open[1]?.fields.name;
      const member = tag === 'enumvalue' ? `${enumeration}::${text}` : name;
      add(scope + member, anchorfile ?? file, anchor);
    }
  };
  const isEntry = (tag: string) => /^(?:compound|member|docanchor|enumvalue)$/.test(tag);
  const handlers = {
    onopentag(tag: string, attributes: Record<string, string>) {
      text = '';
      if (isEntry(tag)) open.push({ tag, kind: attributes.kind ?? '', fields: { ...attributes } });
    },
    ontext: (part: string) => (text += part),
    onclosetag(tag: string) {
      const entry = isEntry(tag) ? open.pop() : open.at(-1);
      if (entry && isEntry(tag)) finish(entry);
      else if (entry) entry.fields[tag] ??= text.trim();
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
}

/** Gives each outside name in the model's code the address that a tag file has for it. */
export function linkExternalNames({
  externalNames,
  symbols,
  concepts,
}: ExternalNames & Pick<Model, 'symbols' | 'concepts'>): void {
  if (externalNames.size === 0) return;
  const waiting: object[] = [symbols, concepts];
  for (let value = waiting.pop(); value; value = waiting.pop()) {
    const found = 'external' in value && typeof value.external === 'string' && externalNames.get(value.external);
    if (found) Object.assign(value, { url: found.url });
    for (const [key, inner] of Object.entries(value) as [string, unknown][]) {
      if (typeof inner === 'object' && inner && key !== 'comment') waiting.push(inner);
    }
  }
}
