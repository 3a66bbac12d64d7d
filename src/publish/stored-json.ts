import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../support/errors.ts';
import { requireFormat } from '../support/stored-format.ts';

/** Reads a file that an earlier build left in a site. A missing file is no fault; a damaged or newer one is. */
export function readStoredJson(path: string, what: string, newest: number): Record<string, unknown> | undefined {
  if (!existsSync(path)) return undefined;
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
  return requireFormat(stored, path, what, newest);
}
