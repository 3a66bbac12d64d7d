import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from './errors.ts';

/** Windows-1252 differs from Latin-1 only from 0x80 to 0x9f, and some Node versions decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * A file's text, without its byte-order mark and with `\n` for each line end.
 * A mark decides the encoding; then UTF-16's zero bytes; then `encoding`; then UTF-8 if valid, else Windows-1252,
 * which is a guess.
 */
export function decodeText(bytes: Uint8Array, encoding?: string, onGuess?: () => void): string {
  return normalizeText(decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), encoding, onGuess));
}

export function normalizeText(text: string): string {
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

function decode(bytes: Buffer, encoding: string | undefined, onGuess: (() => void) | undefined): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.toString('utf8', 3);
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const decoder = encoding ? decoderFor(encoding) : undefined;
  if (decoder?.encoding === 'windows-1252') return fromWindows1252(bytes.toString('latin1'));
  if (decoder && decoder.encoding !== 'utf-8') return decoder.decode(bytes);
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  onGuess?.();
  // Run by run, since one name that was pasted into a UTF-8 file should not spoil the rest of it.
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString('utf8') : fromWindows1252(run);
  });
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 64);
  let even = 0;
  let odd = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) even++;
    if (bytes[2 * pair + 1] === 0) odd++;
  }
  if (odd > pairs / 2 && even < pairs / 8) return 'utf-16le';
  return even > pairs / 2 && odd < pairs / 8 ? 'utf-16be' : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding.replace(/^latin-(\d)$/i, 'latin$1'));
  } catch {
    throw new InputError(`unknown encoding "${encoding}"; try UTF-8, UTF-16LE, ISO-8859-1, Windows-1252 or Shift_JIS`);
  }
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}
