/** A type as a compiler prints it, split at its brackets and at nothing else, so that any type can be read. */
export type Pieces = (string | Bracketed)[];

export interface Bracketed {
  open: string;
  items: Pieces[];
  close: string;
}

const CLOSERS: Record<string, string> = { '<': '>', '(': ')', '{': '}' };
const LEXEME = /'(?:\\.|[^'\\])+'|"(?:\\.|[^"\\])*"|->|[<>(){},]|[^<>(){},'"-]+|./gs;
/** Deeper brackets stay plain text, which bounds the recursion of all that walks the pieces. */
const MOST_DEPTH = 200;

export function piecesOf(text: string): Pieces {
  const top: Bracketed = { open: '', items: [[]], close: '' };
  const open = [top];
  let tooDeep = 0;
  for (const [lexeme] of text.matchAll(LEXEME)) {
    const group = open.at(-1) ?? top;
    const item = group.items.at(-1) ?? [];
    if (CLOSERS[lexeme] && open.length <= MOST_DEPTH) {
      const inner: Bracketed = { open: lexeme, items: [[]], close: '' };
      item.push(inner);
      open.push(inner);
    } else if (!tooDeep && lexeme === CLOSERS[group.open]) {
      group.close = lexeme;
      open.pop();
    } else if (!tooDeep && lexeme === ',' && group !== top) {
      group.items.push([]);
    } else {
      if (CLOSERS[lexeme]) tooDeep++;
      else if (tooDeep && '>)}'.includes(lexeme)) tooDeep--;
      const last = item.at(-1);
      if (typeof last === 'string') item[item.length - 1] = last + lexeme;
      else if (last || lexeme.trim()) item.push(last ? lexeme : lexeme.trimStart());
    }
  }
  return top.items[0] ?? [];
}

export function inline(pieces: Pieces): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : piece.open + piece.items.map(inline).join(', ') + piece.close))
    .join('')
    .trim();
}

/** The arguments of the last template in a name such as `a<int>::b<char, 2> const&`. */
export function argumentsOf(pieces: Pieces): Pieces[] | undefined {
  const at = pieces.findLastIndex((piece) => typeof piece !== 'string');
  const group = pieces[at];
  if (typeof group !== 'object' || group.open !== '<' || inline(pieces.slice(at + 1)).includes('::')) return undefined;
  return group.items.filter((item) => item.length > 0);
}

/** `a::b` for `const a::b<char, 2>&`. */
export function templateNameOf(pieces: Pieces): string {
  const at = pieces.findLastIndex((piece) => typeof piece !== 'string');
  return inline(at < 0 ? pieces : pieces.slice(0, at)).replace(/^((const|volatile) )+/, '');
}
