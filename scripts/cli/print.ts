import { codeOf, diskError } from '../../src/support/disk-errors.ts';

let hasReaderLeft = false;

/**
 * A reader such as `head` may leave before the output ends. That changes neither the work nor the exit code, and nor does
 * a log that cannot be written. `print` reports any other fault of stdout.
 */
export function surviveClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

/** Writes a result to stdout no faster than it is read, so that a large one never piles up in memory. */
export async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    if (hasReaderLeft) return;
    const error = await new Promise((settle) => process.stdout.write(piece, settle));
    hasReaderLeft = ['EPIPE', 'ECONNRESET'].includes(codeOf(error) ?? '');
    if (error && !hasReaderLeft) throw diskError('the standard output', error);
  }
}
