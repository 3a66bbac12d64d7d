import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diffModels } from '../../diff/diff-models.ts';
import { readModel } from '../../diff/read-model.ts';
import { FIXED_PAGES } from '../../model/address.ts';
import type { Change } from '../../model/change.ts';
import type { Prose } from '../../model/comment.ts';
import type { Model } from '../../model/model.ts';
import type { ProsePage } from '../../pages/plan.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { MODEL_FILE } from '../write-model.ts';

const SECTIONS: [title: string, holds: (change: Change) => boolean][] = [
  ['Removed', ({ type }) => type === 'removed'],
  ['Changed in a way that may break code', ({ type, breaking }) => type === 'changed' && breaking],
  ['Deprecated', ({ type }) => type === 'deprecated'],
  ['Added', ({ type }) => type === 'added'],
  ['Changed compatibly', ({ type, breaking }) => type === 'changed' && !breaking],
];

const element = (tag: string, ...children: Prose[]): Prose => ({ type: 'element', tag, children });

/** What a version changed in the API since the one published in `out` as `before`. */
export function changesPage(model: Model, out: string, before: string | undefined): ProsePage {
  const page = (...body: Prose[]): ProsePage => ({
    url: FIXED_PAGES.changes,
    title: 'Changes',
    body,
    navigation: true,
  });
  if (before === undefined) return page(element('p', 'This is the first published version.'));
  const stored = join(out, before, MODEL_FILE);
  if (!existsSync(stored))
    return page(element('p', `Version ${before} has no ${MODEL_FILE} to compare this one with.`));

  const changes = diffModels(readModel(stored), model);
  if (changes.length === 0) return page(element('p', `The API is the same as in version ${before}.`));
  const breaks = changes.filter(({ breaking }) => breaking).length;
  const sections = SECTIONS.flatMap(([title, holds]): Prose[] => {
    const items = changes.filter(holds).map((change) => itemOf(change, before));
    if (items.length === 0) return [];
    const id = title.toLowerCase().replaceAll(' ', '-');
    return [
      { type: 'heading', level: 2, id, children: [title] },
      { type: 'element', tag: 'ul', children: items },
    ];
  });
  const summary = `${counted(changes.length, 'change')} since version ${before}; ${breaks || 'none'} may break code that uses it.`;
  return page(element('p', summary), ...sections);
}

function itemOf({ name, kind, url, oldUrl, before, after, reasons }: Change, oldVersion: string): Prose {
  const address = url ?? (oldUrl && `../${oldVersion}/${oldUrl}`);
  const title = element('code', name);
  const link: Prose = address ? { type: 'link', target: { kind: 'external', url: address }, children: [title] } : title;
  const both = before && after && before !== after ? `// ${oldVersion}\n${before}\n// now\n${after}` : undefined;
  const text = both ?? after ?? before;
  const signature: Prose[] = text ? [{ type: 'code', language: 'cpp', text, place: { file: '', line: 0 } }] : [];
  const why = reasons.map((reason) =>
    element('li', ...reason.text.split('`').map((part, at) => (at % 2 ? element('code', part) : part))),
  );
  return element(
    'li',
    element('p', link, ` (${kind})`),
    ...(why.length > 0 ? [element('ul', ...why)] : []),
    ...signature,
  );
}
