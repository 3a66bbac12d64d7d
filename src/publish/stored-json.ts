import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../support/errors.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a file that an earlier build left in a site. A missing file is no fault; a damaged or newer one is. */
export function readStoredJson(path: string, formatVersion: number): Record<string, unknown> | undefined {
  if (!existsSync(path)) return undefined;
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
  if (!isRecord(stored) || typeof stored.formatVersion !== 'number') {
    throw new InputError(`${path} was not written by tparam; move it away, or choose another --out`);
  }
  if (stored.formatVersion > formatVersion) {
    throw new InputError(
      `${path} has format version ${stored.formatVersion}, and this tparam reads up to ${formatVersion}; update tparam`,
    );
  }
  return stored;
}
