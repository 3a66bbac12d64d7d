// Breaks C++ into lines by its structure: at the loosest operator first, then inside the outermost brackets.
import { appendCode, type Code, type CodePart } from './code.ts';

export const INDENT = 4;
const DEEPEST = 32;
/** Items no longer than this, as `A0, A1, A2`, share their lines. */
const SHORT_ITEM = 16;
const MARKS = /( (?:&&|\|\||[?:]) | (?:[<>]=?|<<|>>|<=>) |->|[,;] ?|[(<[{)>\]}])/;
const LOOSEST_FIRST = [' : ', ' ? ', ' || ', ' && '];
const CLOSERS = new Map(Object.entries({ '(': ')', '<': '>', '[': ']', '{': '}' }));

interface Group {
  open: string;
  items: Piece[][];
  close: string;
  length: number;
}

type Piece = CodePart | Group;

const isGroup = (piece: Piece | undefined): piece is Group => typeof piece === 'object' && 'items' in piece;
const lengthOf = (piece: Piece) => (typeof piece === 'string' || isGroup(piece) ? piece.length : piece.text.length);

function totalOf(pieces: Piece[], from = 0, to = pieces.length): number {
  let total = 0;
  for (let at = from; at < to; at++) total += lengthOf(pieces[at]!);
  return total;
}

function groupOf(open: string, items: Piece[][], close: string): Group {
  const length = items.reduce((sum, item) => sum + totalOf(item) + 2, open.length + close.length - 2);
  return { open, items, close, length };
}

function parse(code: Code): Piece[] {
  const top: Piece[] = [];
  const opened: { open: string; items: Piece[][] }[] = [];
  let item = top;
  const close = (mark: string) => {
    const { open, items } = opened.pop()!;
    item = opened.at(-1)?.items.at(-1) ?? top;
    item.push(groupOf(open, items, mark));
  };
  const addText = (piece: string) => {
    const inner = opened.at(-1);
    if (CLOSERS.has(piece) && opened.length < DEEPEST) opened.push({ open: piece, items: [(item = [])] });
    else if (inner && piece === ', ') inner.items.push((item = []));
    else if (inner && piece === CLOSERS.get(inner.open)) close(piece);
    else if (piece) item.push(piece);
  };
  for (const part of code) {
    if (typeof part !== 'string') item.push(part);
    else if (CLOSERS.has(part) || part === ', ') addText(part);
    else part.split(MARKS).forEach(addText);
  }
  while (opened.length) close('');
  return top;
}

function splitAt(pieces: Piece[], operator: string): Piece[][] {
  const terms: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece === operator) terms.push([]);
    else terms.at(-1)?.push(piece);
  }
  return terms;
}

export class Lines {
  readonly code: Code = [];
  column = 0;

  constructor(readonly width: number) {}

  add(code: Code): void {
    for (const part of code) this.put(part);
  }

  newLine(indent: number): void {
    const last = this.code.at(-1);
    if (typeof last === 'string') this.code[this.code.length - 1] = last.trimEnd();
    appendCode(this.code, `\n${' '.repeat(indent)}`);
    this.column = indent;
  }

  fits(length: number): boolean {
    return this.column + length <= this.width;
  }

  /** Adds code, and breaks it where it does not fit. `indent` is that of the line on which it starts. */
  wrap(code: Code, indent: number): void {
    if (this.width === Infinity || this.fits(totalOf(code))) this.add(code);
    else this.sequence(parse(code), indent, 0);
  }

  list(open: string, items: Code[], close: string): void {
    const isFlat = this.width === Infinity || this.fits(groupOf(open, items, close).length);
    this.group(groupOf(open, isFlat ? items : items.map(parse), close), 0, 0);
  }

  /** Adds pieces on one line, whatever their length. */
  flat(pieces: Piece[]): void {
    for (const piece of pieces) {
      if (!isGroup(piece)) this.put(piece);
      else {
        this.put(piece.open);
        piece.items.forEach((item, index) => {
          if (index) this.put(', ');
          this.flat(item);
        });
        this.put(piece.close);
      }
    }
  }

  private put(part: CodePart): void {
    appendCode(this.code, part);
    this.column += lengthOf(part);
  }

  /** `after` is the length of what must follow on the last line. */
  private sequence(pieces: Piece[], indent: number, after: number): void {
    if (this.fits(totalOf(pieces) + after)) return this.flat(pieces);
    const operator = LOOSEST_FIRST.find((candidate) => pieces.includes(candidate));
    if (operator) {
      const terms = splitAt(pieces, operator);
      const hasLead =
        this.column > indent || (typeof pieces[0] === 'string' && /^(?:requires|struct) /.test(pieces[0]));
      const hanging = hasLead ? indent + INDENT : indent;
      return terms.forEach((term, index) => {
        if (index) this.newLine(hanging);
        if (index) this.put(operator.trimStart());
        this.sequence(term, index ? hanging : indent, index === terms.length - 1 ? after : 0);
      });
    }
    pieces.forEach((piece, index) => {
      if (!isGroup(piece)) return this.put(piece);
      let end = index + 1;
      while (end < pieces.length && !isGroup(pieces[end])) end++;
      this.group(piece, indent, totalOf(pieces, index + 1, end) + (end === pieces.length ? after : 1));
    });
  }

  private group(group: Group, indent: number, after: number): void {
    const { open, items, close, length } = group;
    const inner = Math.min(indent + INDENT, Math.floor(this.width / 2));
    if (this.fits(length + after) || (items.length === 1 && length <= SHORT_ITEM)) return this.flat([group]);
    if (close === '}' && items.length === 1 && items[0]?.includes('; ')) return this.statements(items[0], indent);
    this.put(open);
    const isFilled = items.length > 3 && items.every((item) => totalOf(item) <= SHORT_ITEM);
    items.forEach((item, index) => {
      if (index) this.put(', ');
      const gainsRoom = index > 0 || this.column > inner;
      if (isFilled && index ? !this.fits(totalOf(item) + 1) : gainsRoom) this.newLine(inner);
      this.sequence(item, inner, index === items.length - 1 ? close.length + after : 1);
    });
    this.put(close);
  }

  /** The body of a `requires` expression, a statement to a line. */
  private statements(body: Piece[], indent: number): void {
    const statements = splitAt(body, '; ');
    this.put('{');
    statements.forEach((statement, index) => {
      const [first = '', ...rest] = statement;
      const trimmed = [typeof first === 'string' ? first.trimStart() : first, ...rest];
      if (!totalOf(trimmed) && index === statements.length - 1) return;
      this.newLine(indent + INDENT);
      this.sequence(trimmed, indent + INDENT, 1);
      if (index < statements.length - 1) this.put(';');
    });
    this.newLine(indent);
    this.put('}');
  }
}

export function wrapCode(code: Code, width: number): Code {
  if (totalOf(code) <= width) return code;
  const lines = new Lines(width);
  lines.wrap(code, 0);
  return lines.code;
}

/** The conditions that `&&` joins, each without the brackets around it. */
export function conjunctsOf(condition: Code): Code[] {
  const split = (pieces: Piece[]): Piece[][] => {
    const [only] = pieces;
    if (
      pieces.length === 1 &&
      isGroup(only) &&
      only.open === '(' &&
      only.items.length === 1 &&
      !only.items[0]?.includes('...')
    )
      return split(only.items[0] ?? []);
    return pieces.includes(' && ') && !pieces.includes(' || ') ? splitAt(pieces, ' && ').flatMap(split) : [pieces];
  };
  return split(parse(condition)).map(unparse);
}

/** The arguments of the first template that the code names. */
export function argumentsOf(code: Code): Code[] {
  const group = parse(code).find(isGroup);
  return group?.open === '<' ? group.items.map(unparse) : [];
}

function unparse(pieces: Piece[]): Code {
  const lines = new Lines(Infinity);
  lines.flat(pieces);
  return lines.code;
}
