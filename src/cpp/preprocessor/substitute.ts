import { COMMENT_KIND, Cursor } from '../lexer/cursor.ts';
import type { IntList } from '../lexer/int-list.ts';
import { COMMA, COMMENT, FLAG_BITS, intern, kindOf, SPACED, spellingOf } from '../lexer/spellings.ts';
import { LIMITS, refuse } from '../limits.ts';
import { TokenKind } from '../unit.ts';
import { operandOf, type Replacement, spacingOf, Step, stepOf } from './macro.ts';

/** For each argument, `bounds` holds where it starts and ends in `work` as written, then as expanded. */
export const BOUNDS_PER_ARGUMENT = 4;

/** Builds the replacement of a macro that has `#`, `##` or `__VA_OPT__`, at the end of `work`. */
export class Substituter {
  /** Boost.Preprocessor pastes the same few pairs millions of times. */
  private readonly pasted = new Map<number, Map<number, number>>();

  constructor(
    private readonly work: IntList,
    private readonly bounds: IntList,
  ) {}

  run(macro: Replacement, firstBound: number, from: number, to: number): void {
    const { work } = this;
    const { steps } = macro;
    /** Where the left operand of a `##` starts. */
    let left = work.length;
    let pasting = false;
    for (let at = from; at < to; at++) {
      const code = steps[at]!;
      const start = work.length;
      if (code >= 0) work.push(code);
      else if (stepOf(code) === Step.Paste) {
        pasting = true;
        continue;
      } else {
        at += this.append(macro, firstBound, at);
        if (work.length > start) work.items[start] = (work.items[start]! & ~SPACED) | spacingOf(code);
        if (pasting && start > left && work.items[start - 1]! >> FLAG_BITS === COMMA && isRest(macro, code)) {
          // GNU's `, ## __VA_ARGS__` drops the comma when no arguments follow it.
          if (work.length === start) work.length--;
          pasting = false;
        }
      }
      if (!pasting) left = start;
      else if (start > left && work.length > start) this.paste(start);
      pasting = false;
    }
  }

  /** Returns how many further steps it took. */
  private append(macro: Replacement, firstBound: number, at: number): number {
    const { work } = this;
    const step = stepOf(macro.steps[at]!);
    const operand = operandOf(macro.steps[at]!);
    const start = work.length;
    const optional = step === Step.Optional || step === Step.StringizedOptional;
    const parameter = optional ? macro.arity - 1 : operand;
    const bound = firstBound + parameter * BOUNDS_PER_ARGUMENT + (optional || step === Step.Expanded ? 2 : 0);
    const from = this.bounds.items[bound]!;
    const to = this.bounds.items[bound + 1]!;
    if (!optional) {
      if (start + to - from > LIMITS.expansionTokens) refuse('a macro makes too many tokens', LIMITS.expansionTokens);
      const items = work.reserve(to - from);
      for (let index = from; index < to; index++) {
        if (step === Step.Expanded || !(items[index]! & COMMENT)) items[work.length++] = items[index]!;
      }
    } else if (to > from) this.run(macro, firstBound, at + 1, at + 1 + operand);
    if (step === Step.Stringized || step === Step.StringizedOptional) work.push(stringize(work.take(start)));
    return optional ? operand : 0;
  }

  /** Joins the token at `right` to the one before it. Two that make no token stay apart. */
  private paste(right: number): void {
    const { items } = this.work;
    const first = items[right - 1]!;
    const id = this.joined(first, items[right]!);
    if (id < 0) return;
    items[right - 1] = (id << FLAG_BITS) | (first & SPACED);
    const end = --this.work.length;
    for (let at = right; at < end; at++) items[at] = items[at + 1]!;
  }

  private joined(left: number, right: number): number {
    let byRight = this.pasted.get(left >> FLAG_BITS);
    if (!byRight) this.pasted.set(left >> FLAG_BITS, (byRight = new Map<number, number>()));
    let id = byRight.get(right >> FLAG_BITS);
    if (id === undefined) {
      const text = withinLimit(spellingOf(left) + spellingOf(right));
      const cursor = new Cursor(text, 0, text.length);
      id = cursor.next() && cursor.end === text.length && cursor.kind !== COMMENT_KIND ? intern(text, cursor.kind) : -1;
      byRight.set(right >> FLAG_BITS, id);
    }
    return id;
  }
}

function isRest(macro: Replacement, code: number): boolean {
  return macro.variadic && stepOf(code) === Step.Raw && operandOf(code) === macro.arity - 1;
}

function stringize(tokens: Int32Array): number {
  let text = '';
  for (const token of tokens) {
    if (token & COMMENT) continue;
    if (token & SPACED && text) text += ' ';
    const quoted = kindOf(token) === TokenKind.String || kindOf(token) === TokenKind.Character;
    text = withinLimit(text + (quoted ? spellingOf(token).replace(/["\\]/g, '\\$&') : spellingOf(token)));
  }
  return intern(`"${text}"`, TokenKind.String) << FLAG_BITS;
}

function withinLimit(text: string): string {
  return text.length > LIMITS.tokenLength ? refuse('a macro makes too long a token', LIMITS.tokenLength) : text;
}
