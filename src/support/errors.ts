import type { Place } from '../model/place.ts';

/** Wrong usage, or input that cannot be used. The command prints it as one line and exits 2. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
    this.name = 'InputError';
  }
}

/** For what is read only to look for hints: input that cannot be used gives none. */
export function unlessUnusable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) return undefined;
    throw error;
  }
}
