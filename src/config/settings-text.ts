import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../support/decode.ts';
import { InputError } from '../support/errors.ts';
import type { SettingsReporter } from './load-options.ts';

const MOST_MEGABYTES = 64;

/** The text of a configuration, a Doxyfile or a baseline, in any encoding. `what` names it in an error. */
export function readSettingsText(path: string, what: string, encoding?: string): string {
  const refusal = (cause: string) => new InputError(`cannot read ${what} ${path}: ${cause}`);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw refusal('no such file');
  if (!stats.isFile()) throw refusal('it is not a file');
  if (stats.size > MOST_MEGABYTES * 2 ** 20) throw refusal(`it is larger than ${MOST_MEGABYTES} MB`);
  const text = decodeText(readFileSync(path), encoding);
  if (text.includes('\0')) throw refusal('it is not text');
  return text;
}

/** A file that is neither UTF-8 nor UTF-16 does not say its code page, so the reading may be wrong. */
export function warnOfGuess(path: string, file: string, reporter: SettingsReporter): void {
  const bytes = readFileSync(path);
  if (isUtf8(bytes) || bytes.includes(0)) return;
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  reporter.report(
    'encoding',
    { file, line },
    'this is not UTF-8, so the file is read as Windows-1252; save it as UTF-8',
  );
}
