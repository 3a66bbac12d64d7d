import { InputError } from './errors.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Refuses parsed JSON that carries no format version, or a newer one than this tparam knows. */
export function requireFormat(stored: unknown, path: string, what: string, newest: number): Record<string, unknown> {
  if (!isRecord(stored) || typeof stored.formatVersion !== 'number') {
    throw new InputError(`${path} is not a tparam ${what}: it has no "formatVersion"`);
  }
  if (stored.formatVersion > newest) {
    throw new InputError(
      `${path} has format version ${stored.formatVersion}, and this tparam reads up to ${newest}; update tparam`,
    );
  }
  return stored;
}
