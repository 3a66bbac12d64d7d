import type { Place } from '../model/place.ts';
import { InputError } from '../support/errors.ts';

/** Past any of these, reading stops with an `InputError`. docs/limits.md gives what Boost needs of each. */
export const LIMITS = {
  fileBytes: 64 * 2 ** 20,
  includeDepth: 200,
  /** How often one header, read from the top, may enter other files. */
  inclusions: 1_000_000,
  /** Macro calls inside the arguments of macro calls, and brackets in an `#if`. */
  macroNesting: 1000,
  /** Tokens that one use of a macro may make, those that are rescanned and dropped included. */
  expansionTokens: 50_000_000,
  /** Tokens that one use of a macro may leave. */
  expansionResult: 4_000_000,
  /** Characters in a token that `#` or `##` makes. */
  tokenLength: 1_000_000,
  /** Brackets of any kind inside each other. Later passes recurse this deep. */
  bracketNesting: 512,
  scopeNesting: 256,
  unitTokens: 100_000_000,
} as const;

/** Thrown where the place is not known; the preprocessor adds it. */
export class LimitExceeded extends Error {}

export function refuse(what: string, limit: number, place?: Place): never {
  const message = `${what} (the limit is ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')})`;
  throw place ? new InputError(message, place) : new LimitExceeded(message);
}
