/** UTF-8 takes at most this many for each unit of a string. */
const MOST_BYTES = 3;
const reused = Buffer.allocUnsafeSlow(1 << 20);

/** The bytes are valid until the next call. Measuring a text first would cost as much as encoding it. */
export function encoded(text: string): Uint8Array {
  return text.length * MOST_BYTES > reused.length ? Buffer.from(text) : reused.subarray(0, reused.write(text));
}

/** Joins small pieces, so that each write is worth its system call. Each result is valid until the next. */
export function* gathered(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  let filled = 0;
  for (const piece of pieces) {
    const isSmall = typeof piece === 'string' && piece.length * MOST_BYTES <= reused.length;
    if (filled > 0 && (!isSmall || filled + piece.length * MOST_BYTES > reused.length)) {
      yield reused.subarray(0, filled);
      filled = 0;
    }
    if (isSmall) filled += reused.write(piece, filled);
    else yield typeof piece === 'string' ? Buffer.from(piece) : piece;
  }
  yield reused.subarray(0, filled);
}
