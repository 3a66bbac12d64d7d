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
