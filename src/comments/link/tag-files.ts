import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { decodeText } from '../../support/decode.ts';
import type { Model } from '../../model/model.ts';
import type { CommentContext, Topics } from '../context.ts';
import { ExternalIndex } from './external-index.ts';
import { parseTagFile } from './parse-tag-file.ts';

export interface ExternalNames {
  /** What the tag files of other projects name. */
  externalNames: ExternalIndex;
}

export function readTagFiles({ options, reporter }: Pick<CommentContext, 'options' | 'reporter'>): ExternalNames {
  const externalNames = new ExternalIndex();
  for (const { file, url } of options.tagFiles) {
    const fault = (cause: string) => reporter.report('missing-file', { file: basename(file), line: 1 }, cause);
    try {
      const xml = decodeText(readFileSync(file));
      if (!xml.includes('<tagfile')) fault('this is not a Doxygen tag file');
      else externalNames.add(parseTagFile(xml), url && !url.endsWith('/') ? `${url}/` : url);
    } catch (error) {
      fault(`cannot read this tag file: ${(error as NodeJS.ErrnoException).code ?? 'unknown cause'}`);
    }
  }
  return { externalNames };
}

/** Puts each guide's labels in the model, from which the site's own tag file is written. */
export function listGuideLabels({ guideLabels }: Pick<Topics, 'guideLabels'>): void {
  for (const [label, guide] of guideLabels) {
    if (label !== guide.id && !guide.labels?.includes(label)) (guide.labels ??= []).push(label);
  }
}

/** Gives each outside name in the model's code the address that a tag file has for it. */
export function linkExternalNames({
  externalNames,
  symbols,
  concepts,
}: ExternalNames & Pick<Model, 'symbols' | 'concepts'>): void {
  if (externalNames.isEmpty) return;
  const waiting: object[] = [symbols, concepts];
  for (let value = waiting.pop(); value; value = waiting.pop()) {
    const found = 'external' in value && typeof value.external === 'string' && externalNames.find(value.external);
    if (found) Object.assign(value, { url: found.url });
    for (const [key, inner] of Object.entries(value) as [string, unknown][]) {
      if (typeof inner === 'object' && inner && key !== 'comment') waiting.push(inner);
    }
  }
}
