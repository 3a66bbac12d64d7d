import type { Model } from './model.ts';

/** One character beyond Latin-1 doubles the size of a whole piece, and slows its encoding. */
const PIECE_LENGTH = 1 << 13;

/** The model as JSON, in pieces, since a large one fits in no string. Each item of a list is on a line of its own. */
export function* modelJson(model: Model): Generator<string> {
  let piece = '{';
  let separator = '\n';
  for (const [key, value] of Object.entries(model) as [string, unknown][]) {
    if (value === undefined) continue;
    piece += `${separator}"${key}": `;
    separator = ',\n';
    if (!Array.isArray(value) || value.length === 0) {
      piece += JSON.stringify(value);
      continue;
    }
    for (const [index, item] of value.entries()) {
      piece += `${index === 0 ? '[' : ','}\n${JSON.stringify(item)}`;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
    piece += '\n]';
  }
  yield `${piece}\n}\n`;
}
