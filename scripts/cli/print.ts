import { once } from 'node:events';

/** Writes a result to stdout no faster than it is read, so that a large one never piles up in memory. */
export async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  }
}
