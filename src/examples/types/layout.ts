import { inline, piecesOf, type Pieces } from './pieces.ts';

const WIDTH = 72;
const INDENT = '  ';

function laidOut(pieces: Pieces, indent: string): string {
  let text = '';
  pieces.forEach((piece, index) => {
    const column = text.includes('\n') ? text.length - text.lastIndexOf('\n') - 1 : indent.length + text.length;
    const flat = typeof piece === 'string' ? piece : inline([piece]);
    const next = pieces[index + 1];
    const fits = column + flat.length + (typeof next === 'string' ? next.length : 0) <= WIDTH;
    // Breaking a short list, as in `a_long_name<int>`, would gain nothing.
    if (typeof piece === 'string' || fits || flat.length < 16) {
      text += flat;
      return;
    }
    const inner = indent + INDENT;
    const items = piece.items.map((item) => inner + laidOut(item, inner));
    text += `${piece.open}\n${items.join(',\n')}\n${indent}${piece.close}`;
  });
  return text.trim();
}

/** A type on one line when it fits, else with each argument on a line of its own. */
export function layOutType(type: string): string {
  return laidOut(piecesOf(type), '');
}
