import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { MODEL_FORMAT_VERSION, type Model } from '../model/model.ts';
import { decodeText } from '../support/decode.ts';
import { InputError } from '../support/errors.ts';
import { isRecord, requireFormat } from '../support/stored-format.ts';

const LARGEST_READ_WHOLE = 2 ** 28;
const PIECE_BYTES = 2 ** 20;
const TEXT_FIELDS = ['id', 'name', 'qualifiedName', 'kind', 'signature'];

/** Reads what `tparam extract` printed. A file too large for one string must keep its layout of one item a line. */
export function readModel(path: string, largestReadWhole = LARGEST_READ_WHOLE): Model {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`cannot read ${path}: no such file`);
  let stored: unknown;
  try {
    stored = stats.size > largestReadWhole ? parseByLine(path) : JSON.parse(decodeText(readFileSync(path)));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`${path} is not valid JSON: ${error.message}`) : error;
  }
  const { symbols, headers } = requireFormat(stored, path, 'model', MODEL_FORMAT_VERSION);
  if (!Array.isArray(symbols) || !Array.isArray(headers)) {
    throw new InputError(`${path} is not a tparam model: it lacks the lists "symbols" and "headers"`);
  }
  const damaged = symbols.findIndex(
    (symbol) =>
      !isRecord(symbol) || !isRecord(symbol.parts) || TEXT_FIELDS.some((key) => typeof symbol[key] !== 'string'),
  );
  if (damaged >= 0) throw new InputError(`${path} is damaged: symbols[${damaged}] is not a whole symbol`);
  return stored as Model;
}

function parseByLine(path: string): unknown {
  const fields = new Map<string, unknown>();
  let list: unknown[] | undefined;
  for (const written of linesOf(path)) {
    const line = written.trim().replace(/,$/, '');
    if (line === ']') list = undefined;
    else if (list) list.push(JSON.parse(line));
    else if (line === '}') return Object.fromEntries(fields);
    else if (line !== '{') {
      const [, key, value = ''] = /^"(\w+)": (.*)$/s.exec(line) ?? [];
      if (key === undefined) throw new SyntaxError('a model this large must be laid out as `tparam extract` prints it');
      fields.set(key, value === '[' ? (list = []) : JSON.parse(value));
    }
  }
  throw new SyntaxError('it ends too early');
}

function* linesOf(path: string): Generator<string> {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(PIECE_BYTES);
    const decoder = new StringDecoder();
    let rest = '';
    for (let size; (size = readSync(descriptor, bytes)) > 0;) {
      const lines = decoder.write(bytes.subarray(0, size)).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      if (rest.length > LARGEST_READ_WHOLE) throw new SyntaxError('it has a line that is too long to read');
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    closeSync(descriptor);
  }
}
