import { keyOf } from './format.ts';

/** How well a name can match. The gaps between them are what a better entry can make up for. */
export const FIT = {
  exact: 200,
  sameKey: 160,
  prefix: 100,
  initials: 96,
  typo: 84,
  word: 78,
  substring: 56,
  initialsPrefix: 44,
} as const;

const SHORTEST_WITH_TYPO = 4;
const MOST_LENGTH_COST = 16;

/** Many short lines in one string, which `indexOf` searches far faster than a loop could. */
class Lines {
  private readonly text: string;
  private readonly starts: number[] = [];

  constructor(lines: string) {
    this.text = `\n${lines}\n`;
    for (let at = 0; at >= 0; at = this.text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  at(line: number): string {
    return this.text.slice(this.starts[line], (this.starts[line + 1] ?? 0) - 1);
  }

  /** Calls `visit` for the first occurrence of `part` in each line; a leading line end anchors it to the start. */
  find(part: string, visit: (line: number, column: number, length: number) => void): void {
    const skipped = part.startsWith('\n') ? 1 : 0;
    let line = 0;
    for (let at = this.text.indexOf(part); at >= 0;) {
      while ((this.starts[line + 1] ?? Infinity) <= at + skipped) line++;
      const start = this.starts[line] ?? 0;
      const end = (this.starts[line + 1] ?? Infinity) - 1;
      visit(line, at + skipped - start, end - start);
      at = this.text.indexOf(part, end);
    }
  }
}

/** Finds the names that a typed name may mean. */
export class NameMatcher {
  private readonly names: Lines;
  private readonly keys: Lines;
  private readonly initials: Lines;

  /** `names` has one name a line. */
  constructor(names: string) {
    this.names = new Lines(names);
    this.keys = new Lines(keyOf(names));
    this.initials = new Lines(
      names.replace(/(?<=[A-Za-z])[a-z]+|(?<=[A-Z])[A-Z]+(?![a-z])|[^A-Za-z\d\n]+/g, '').toLowerCase(),
    );
  }

  nameAt(index: number): string {
    return this.names.at(index);
  }

  /** The fit of each name that matches, by its index. */
  match(typed: string): Map<number, number> {
    const key = keyOf(typed);
    const fits = new Map<number, number>();
    if (!key) return fits;
    const offer = (index: number, fit: number) => {
      if (fit > (fits.get(index) ?? 0)) fits.set(index, fit);
    };

    // One or two letters are inside nearly every name.
    this.keys.find(key.length < 3 && /^\w+$/.test(key) ? `\n${key}` : key, (index, column, length) => {
      const cost = Math.min(length - key.length, MOST_LENGTH_COST);
      if (cost === 0) offer(index, fitOfSameKey(this.nameAt(index), typed));
      else if (column === 0) offer(index, FIT.prefix - cost);
      else offer(index, (startsWord(this.nameAt(index), column) ? FIT.word : FIT.substring) - cost);
    });
    if (/^[a-z\d]{2,}$/i.test(typed)) {
      this.initials.find(`\n${key}`, (index, _, length) => {
        offer(index, length === key.length ? FIT.initials : FIT.initialsPrefix - length);
      });
    }
    if (key.length >= SHORTEST_WITH_TYPO && /^[\p{L}\d]+$/u.test(key)) this.findTypos(key, offer);
    return fits;
  }

  /** One slip leaves the start or the end of a name as it was, and only names with either need a closer look. */
  private findTypos(key: string, offer: (index: number, fit: number) => void): void {
    const half = (key.length - 1) >> 1;
    const check = (index: number, _: number, length: number) => {
      if (Math.abs(length - key.length) <= 1 && isOneSlipApart(key, this.keys.at(index))) offer(index, FIT.typo);
    };
    this.keys.find(`\n${key.slice(0, half)}`, check);
    this.keys.find(`${key.slice(half + 1)}\n`, check);
  }
}

function fitOfSameKey(name: string, typed: string): number {
  const written = typed.replace(/(?<=\W) | (?=\W)/g, '');
  if (name === written || name === written.replaceAll(' ', '_')) return FIT.exact;
  return name.toLowerCase() === written.toLowerCase() ? FIT.sameKey + 8 : FIT.sameKey;
}

/** Whether the letter at `column` of the key starts a word of the name. */
function startsWord(name: string, column: number): boolean {
  let at = 0;
  for (let passed = 0; at < name.length; at++) if (name[at] !== '_' && name[at] !== ' ' && passed++ === column) break;
  return /^(?:[^A-Za-z].|.[^A-Za-z]|[a-z][A-Z])/.test(name.slice(at - 1, at + 1));
}

/** A letter added, dropped or changed, or two neighbours swapped. */
export function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
  if (a.slice(at + 1) === b.slice(at + 1)) return true;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
