import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { libraryAt } from '../support/library.ts';

const FOLDER = join(import.meta.dirname, '../fixtures/oracle');
const libraries: Record<string, { headers: string }> = JSON.parse(readFileSync(join(FOLDER, 'libraries.json'), 'utf8'));
const keyOf = (name: string, kind: string) => `${kind} ${name.replace(/\s+/g, '')}`;
const letters = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');

/** Clang lists some of what the comments mark `\internal` or `INTERNAL ONLY`, or a documentation macro hides; tparam leaves it out. */
const ALLOWED_LOSSES: Record<string, { names: number; briefs: number }> = {
  proto: { names: 4, briefs: 0 },
  'range-v3': { names: 7, briefs: 0 },
  eigen: { names: 21, briefs: 1 },
};

it.each(Object.entries(libraries))("finds Clang's names and briefs in %s", (name, { headers }) => {
  const library = libraryAt([join('/usr/include', headers)]);
  const briefs = new Map<string, string>();
  for (const { qualifiedName, kind, brief } of library.model.symbols) {
    briefs.set(keyOf(qualifiedName, kind), `${briefs.get(keyOf(qualifiedName, kind)) ?? ''} ${letters(brief)}`);
  }
  const lines = readFileSync(join(FOLDER, `${name}.tsv`), 'utf8')
    .split('\n')
    .slice(1)
    .filter(Boolean);
  const rows = lines
    .map((line) => line.split('\t'))
    .map(([qualified, kind, , brief]) => ({ key: keyOf(qualified, kind), brief }));
  const lostNames = rows.filter(({ key }) => !briefs.has(key)).map(({ key }) => key);
  const lostBriefs = rows
    .filter(({ key, brief }) => brief && !briefs.get(key)?.includes(letters(brief)))
    .map(({ key }) => key);
  const allowed = ALLOWED_LOSSES[name] ?? { names: 0, briefs: 0 };
  expect(lostNames.length, lostNames.join('\n')).toBeLessThanOrEqual(allowed.names);
  expect(lostBriefs.length, lostBriefs.join('\n')).toBeLessThanOrEqual(allowed.briefs);
  expect(
    [...briefs.keys()].filter((key) => /^function (.*::)?(if|return|requires|[A-Z0-9]+(_[A-Z0-9]+){2,})$/.test(key)),
  ).toEqual([]);
  expect(library.diagnostics.filter((fault) => fault.name === 'unparsed-declaration')).toEqual([]);
});
