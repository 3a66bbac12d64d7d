import { kindOf, SPACED, spellingOf } from '../lexer/spellings.ts';
import { LIMITS, refuse } from '../limits.ts';
import { ALTERNATIVE_TOKENS } from '../parser/words.ts';
import { TokenKind } from '../unit.ts';
import { FALSE, TRUE } from './expander.ts';

/** `intmax_t` or `uintmax_t`. */
interface Value {
  number: bigint;
  unsigned: boolean;
}

class Malformed extends Error {}

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((name) => [name, index + 1])));
const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ulz]*|u?i64)$/i;
const NO: Value = { number: 0n, unsigned: false };
const YES: Value = { number: 1n, unsigned: false };

/** Whether the expanded operand of an `#if` holds, or what is wrong with it. */
export function evaluateCondition(tokens: Int32Array): boolean | string {
  if (tokens.length === 1) {
    const only = tokens[0]! & ~SPACED;
    if (only === TRUE || only === FALSE) return only === TRUE;
  }
  try {
    return new Evaluator(tokens).whole();
  } catch (error) {
    if (error instanceof Malformed) return error.message;
    throw error;
  }
}

class Evaluator {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: Int32Array) {}

  whole(): boolean {
    const value = this.list(true);
    if (this.at < this.tokens.length) throw this.unexpected();
    return value.number !== 0n;
  }

  private unexpected(): Malformed {
    return new Malformed(this.at < this.tokens.length ? `unexpected "${this.peek()}"` : 'it ends too early');
  }

  /** The next operator, with `>>` and `>=` put together again. */
  private peek(): string {
    if (this.at >= this.tokens.length) return '';
    const text = spellingOf(this.tokens[this.at]!);
    if (text !== '>') return ALTERNATIVE_TOKENS.get(text) ?? text;
    const next = this.tokens[this.at + 1] ?? SPACED;
    return !(next & SPACED) && /^[>=]$/.test(spellingOf(next)) ? text + spellingOf(next) : text;
  }

  private accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  /** `live` is false in an operand that `&&`, `||` or `?:` leaves out, where dividing by zero is no fault. */
  private list(live: boolean): Value {
    let value = this.conditional(live);
    while (this.accept(',')) value = this.conditional(live);
    return value;
  }

  private conditional(live: boolean): Value {
    const test = this.binary(1, live);
    if (!this.accept('?')) return test;
    this.descend();
    const holds = test.number !== 0n;
    const first = this.list(live && holds);
    if (!this.accept(':')) throw this.unexpected();
    const second = this.conditional(live && !holds);
    this.depth--;
    return wrap((holds ? first : second).number, first.unsigned || second.unsigned);
  }

  private descend(): void {
    if (++this.depth > LIMITS.macroNesting) refuse('a condition is nested too deeply', LIMITS.macroNesting);
  }

  private binary(lowest: number, live: boolean): Value {
    let left = this.unary(live);
    for (;;) {
      const operator = this.peek();
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowest) return left;
      this.at += operator === '>>' || operator === '>=' ? 2 : 1;
      const decided = operator === (left.number === 0n ? '&&' : '||');
      const right = this.binary(precedence + 1, live && !decided);
      if (right.number !== 0n || (operator !== '/' && operator !== '%')) left = apply(operator, left, right);
      else if (live) throw new Malformed('it divides by zero');
    }
  }

  private unary(live: boolean): Value {
    const text = this.peek();
    const kind = kindOf(this.tokens[this.at] ?? 0);
    if (text.length === 1 && '(!-+~'.includes(text)) {
      this.at++;
      this.descend();
      const value = text === '(' ? this.list(live) : this.unary(live);
      this.depth--;
      if (text === '(' && !this.accept(')')) throw this.unexpected();
      if (text === '!') return truth(value.number === 0n);
      return text === '-' || text === '~' ? wrap(text === '-' ? -value.number : ~value.number, value.unsigned) : value;
    }
    if (kind === TokenKind.Punctuator || kind === TokenKind.String) throw this.unexpected();
    this.at++;
    if (kind === TokenKind.Number) return integerValue(text);
    if (kind === TokenKind.Character) return characterValue(text);
    this.skipArguments();
    return truth(text === 'true');
  }

  /** A call of a macro whose header is missing counts as 0, like any unknown name. */
  private skipArguments(): void {
    if (!this.accept('(')) return;
    for (let depth = 1; depth > 0 && this.at < this.tokens.length; this.at++) {
      const text = spellingOf(this.tokens[this.at]!);
      depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    }
  }
}

const truth = (holds: boolean): Value => (holds ? YES : NO);

function wrap(number: bigint, unsigned: boolean): Value {
  return { number: unsigned ? BigInt.asUintN(64, number) : BigInt.asIntN(64, number), unsigned };
}

const COMPARISONS: Record<string, (a: bigint, b: bigint) => boolean> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function apply(operator: string, left: Value, right: Value): Value {
  if (operator === '<<' || operator === '>>') {
    const count = right.number > 64n ? 64n : right.number < -64n ? -64n : right.number;
    return wrap(operator === '<<' ? left.number << count : left.number >> count, left.unsigned);
  }
  const unsigned = left.unsigned || right.unsigned;
  const a = unsigned ? BigInt.asUintN(64, left.number) : left.number;
  const b = unsigned ? BigInt.asUintN(64, right.number) : right.number;
  const compare = COMPARISONS[operator];
  return compare ? truth(compare(a, b)) : wrap(ARITHMETIC[operator]!(a, b), unsigned);
}

const integers = new Map<string, Value>();

function integerValue(text: string): Value {
  const known = integers.get(text);
  if (known) return known;
  const [, digits, suffix] = INTEGER.exec(text.replaceAll("'", '')) ?? [];
  if (digits === undefined) throw new Malformed(`${text} is not an integer`);
  const number = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const value = wrap(number, /u/i.test(suffix!) || number >= 2n ** 63n);
  integers.set(text, value);
  return value;
}

function characterValue(text: string): Value {
  const inner = text.slice(text.indexOf("'") + 1, text.lastIndexOf("'"));
  let code = inner.codePointAt(0) ?? 0;
  if (/^\\[xuU][\da-fA-F]{1,8}$/.test(inner)) code = parseInt(inner.slice(2), 16);
  else if (/^\\[0-7]{1,3}$/.test(inner)) code = parseInt(inner.slice(1), 8);
  else if (inner.length > 1 && inner[0] === '\\') code = ESCAPES[inner[1]!] ?? inner.charCodeAt(1);
  return { number: text[0] === "'" ? BigInt.asIntN(8, BigInt(code)) : BigInt(code), unsigned: false };
}
