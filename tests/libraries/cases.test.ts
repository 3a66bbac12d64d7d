import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { libraryAt } from '../support/library.ts';

/** Constructs that trip other generators. The expected values are model-labelled. */
const FOLDER = join(import.meta.dirname, '../fixtures/cases');
const squeeze = (text: string) => text.replace(/\s+/g, '');
const cases = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.hpp') ? [file.slice(0, -4)] : []));

it.each(cases)('reads the case %s', (name) => {
  const expected = JSON.parse(readFileSync(join(FOLDER, `${name}.expect.json`), 'utf8'));
  const { symbols } = libraryAt([join(FOLDER, `${name}.hpp`)]).model;
  const named = (wanted: string) => symbols.filter((symbol) => squeeze(symbol.qualifiedName) === squeeze(wanted));
  for (const absent of expected.absent ?? []) expect(named(absent), absent).toEqual([]);
  for (const wanted of expected.symbols) {
    const same = named(wanted.name).filter(({ kind }) => kind === wanted.kind);
    const all = (field: 'brief' | 'signature') => same.map((symbol) => squeeze(symbol[field])).join('\n');
    expect(same, wanted.name).toHaveLength(wanted.count);
    if (wanted.brief) expect(all('brief')).toContain(squeeze(wanted.brief));
    for (const part of wanted.signature ?? []) expect(all('signature')).toContain(squeeze(part));
  }
});
