import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../support/decode.ts';
import { InputError } from '../support/errors.ts';
import type { SettingsReporter } from './load-options.ts';

const MOST_MEGABYTES = 64;

/** The text of a configuration, a Doxyfile or a baseline, in any encoding. `what` names it in an error. */
export function readSettingsText(path: string, what: string, encoding?: string, onGuess?: () => void): string {
  const refusal = (cause: string) => new InputError(`cannot read ${what} ${path}: ${cause}`);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw refusal('no such file');
  if (!stats.isFile()) throw refusal('it is not a file');
  if (stats.size > MOST_MEGABYTES * 2 ** 20) throw refusal(`it is larger than ${MOST_MEGABYTES} MB`);
  const text = decodeText(readFileSync(path), encoding, onGuess);
  if (text.includes('\0')) throw refusal('it is not text');
  return text;
}

/** What to do when a file is neither UTF-8 nor UTF-16, and so does not say its code page. */
export const warnOfGuess = (file: string, reporter: SettingsReporter) => (): void =>
  reporter.report(
    'encoding',
    { file, line: 1 },
    'the file is not UTF-8, and is read as Windows-1252; save it as UTF-8',
  );
