import { existsSync } from 'node:fs';
import { readSettingsText } from '../config/settings-text.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Header } from '../model/header.ts';
import { diskError } from '../support/disk-errors.ts';
import { InputError } from '../support/errors.ts';
import { grouped } from '../support/grouped.ts';
import { replaceFile } from '../support/replace-file.ts';
import { isRecord, requireFormat } from '../support/stored-format.ts';

const BASELINE_FORMAT_VERSION = 1;

export interface KnownFault {
  file: string;
  name: string;
  message: string;
  count: number;
}

const firstLine = (message: string): string => message.split('\n', 1)[0] ?? '';

/** Lines, counts and hints change with edits that mend nothing. */
function keyOf({ file, name, message }: Omit<KnownFault, 'count'>): string {
  return JSON.stringify([
    file,
    name,
    firstLine(message)
      .replace(/; did you mean .*/, '')
      .replace(/\b\d+\b/g, '0'),
  ]);
}

const isKnownFault = (value: unknown): value is KnownFault =>
  isRecord(value) &&
  Number.isInteger(value.count) &&
  ['file', 'name', 'message'].every((key) => typeof value[key] === 'string');

export function readBaseline(path: string): KnownFault[] {
  if (!existsSync(path)) throw new InputError(`there is no baseline at ${path}; --update-baseline writes one`);
  let stored: unknown;
  try {
    stored = JSON.parse(readSettingsText(path, 'the baseline'));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`${path} is not valid JSON: ${error.message}`) : error;
  }
  const { faults } = requireFormat(stored, path, 'baseline', BASELINE_FORMAT_VERSION);
  if (Array.isArray(faults) && faults.every(isKnownFault)) return faults;
  throw new InputError(`${path} is not a tparam baseline: "faults" must list a file, name, message and count for each`);
}

function knownFaults(diagnostics: Diagnostic[]): KnownFault[] {
  return [...grouped(diagnostics, keyOf)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, [one, ...more]]) =>
      one ? [{ file: one.file, name: one.name, message: firstLine(one.message), count: more.length + 1 }] : [],
    );
}

/** One fault a line, in a fixed order, so that the file merges well. */
export function baselineText(diagnostics: Diagnostic[]): string {
  const lines = knownFaults(diagnostics).map((fault) => `\n    ${JSON.stringify(fault)}`);
  return `{\n  "formatVersion": ${BASELINE_FORMAT_VERSION},\n  "faults": [${lines.join(',')}\n  ]\n}\n`;
}

/** It replaces nothing but another baseline. */
export function writeBaseline(path: string, diagnostics: Diagnostic[]): KnownFault[] {
  if (existsSync(path)) readBaseline(path);
  try {
    replaceFile(path, baselineText(diagnostics));
  } catch (error) {
    throw diskError(`the baseline ${path}`, error);
  }
  return knownFaults(diagnostics);
}

/** The faults that the baseline does not know, and how many of its own are gone. */
export function compareWithBaseline(diagnostics: Diagnostic[], known: KnownFault[]) {
  const left = new Map<string, number>();
  for (const fault of known) left.set(keyOf(fault), (left.get(keyOf(fault)) ?? 0) + fault.count);
  const fresh = diagnostics.filter((diagnostic) => {
    const key = keyOf(diagnostic);
    const count = left.get(key) ?? 0;
    if (count > 0) left.set(key, count - 1);
    return count <= 0;
  });
  return { fresh, known: diagnostics.length - fresh.length, mended: [...left.values()].reduce((a, b) => a + b, 0) };
}

/** A baseline may know a header by its local name. */
export function withTodaysNames(known: KnownFault[], headers: Header[]): KnownFault[] {
  const names = new Map(headers.map(({ file, localName = file }) => [localName, file]));
  for (const { file } of headers) names.set(file, file);
  return known.map((fault) => ({ ...fault, file: names.get(fault.file) ?? fault.file }));
}
