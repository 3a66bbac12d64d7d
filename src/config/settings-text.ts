import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../support/decode.ts';
import { InputError } from '../support/errors.ts';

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
