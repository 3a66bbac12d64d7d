// Reads the plain values that a Python file assigns at its top level. Nothing in the file is run.

export type Literal = string | boolean | (Literal | undefined)[] | Map<string, Literal | undefined>;

const DEEPEST_NESTING = 16;
const STRING = String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?`;
const TOKEN = new RegExp(String.raw`#.*|\\\n|[a-z]{0,2}(?:${STRING})|\w+|\n[ \t]*|\+=|==|\S`, 'gi');
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A name whose value is computed is there, with no value. */
export function pythonLiterals(text: string): Map<string, Literal | undefined> {
  const values = new Map<string, Literal | undefined>();
  for (const [name = '', sign, ...rest] of statementsOf(text)) {
    const method = sign === '.' ? rest.shift() : undefined;
    if (sign !== '=' && sign !== '+=' && method !== 'append' && method !== 'extend') continue;
    const value = new LiteralReader(rest, values).whole();
    const known = values.get(name);
    if (sign === '=') values.set(name, value);
    else if (Array.isArray(known)) values.set(name, known.concat(method === 'append' ? [value] : value));
    else if (typeof known === 'string' && typeof value === 'string') values.set(name, known + value);
  }
  return values;
}

/** The tokens of each statement that is not indented. */
function statementsOf(text: string): string[][] {
  const statements: string[][] = [];
  let statement: string[] = [];
  let depth = 0;
  for (const [token] of `\n${text}`.matchAll(TOKEN)) {
    if (token.startsWith('\n') && depth === 0) {
      statement = [];
      if (token === '\n') statements.push(statement);
    }
    if (/^[#\n\\]/.test(token)) continue;
    statement.push(token);
    depth = Math.max(0, depth + Number('([{'.includes(token)) - Number(')]}'.includes(token)));
  }
  return statements;
}

class LiteralReader {
  private at = 0;

  constructor(
    private readonly tokens: string[],
    private readonly known: ReadonlyMap<string, Literal | undefined>,
  ) {}

  whole(): Literal | undefined {
    return this.item(0);
  }

  /** A value up to the next comma, colon or closing bracket; nothing when there is more to it than a literal. */
  private item(depth: number): Literal | undefined {
    let value = this.primary(depth);
    for (let token = this.tokens[this.at]; token && !',:)]}'.includes(token); token = this.tokens[this.at]) {
      const next = this.primary(depth);
      // Strings that stand side by side are one.
      value = typeof value === 'string' && typeof next === 'string' && /["']/.test(token) ? value + next : undefined;
    }
    return value;
  }

  private primary(depth: number): Literal | undefined {
    const token = this.tokens[this.at++] ?? '';
    const closer = Object.hasOwn(CLOSERS, token) && depth < DEEPEST_NESTING ? CLOSERS[token] : undefined;
    if (closer) return this.collection(closer, depth + 1);
    if (token === 'True' || token === 'False') return token === 'True';
    const [, prefix = '', quote] = /^([a-z]{0,2})("""|'''|"|')/i.exec(token) ?? [];
    // Only a short text is taken from another name, so that no chain of names doubles a value.
    if (!quote) return [this.known.get(token)].find((value) => typeof value === 'string' && value.length < 200);
    const text = token.slice(prefix.length + quote.length, -quote.length);
    if (/f/i.test(prefix) && text.includes('{')) return undefined;
    const unescape = (written: string, sign: string) =>
      ({ n: '\n', t: '\t', '\n': '' })[sign] ?? (/["'\\]/.test(sign) ? sign : written);
    return /r/i.test(prefix) ? text : text.replace(/\\([^])/g, unescape);
  }

  private collection(closer: string, depth: number): Literal | undefined {
    const items: (Literal | undefined)[] = [];
    let separator: string | undefined = ',';
    let count = 0;
    while (separator === ',' || separator === ':') {
      if (this.tokens[this.at] !== closer) items.push(this.item(depth));
      separator = this.tokens[this.at++];
      count++;
    }
    if (closer !== '}') return closer === ')' && count === 1 && items.length === 1 ? items[0] : items;
    return new Map(
      items.flatMap((key, index) =>
        index % 2 === 0 && typeof key === 'string' ? [[key, items[index + 1]] as const] : [],
      ),
    );
  }
}
