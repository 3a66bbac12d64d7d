import { IntList } from '../lexer/int-list.ts';
import { CLOSE, COMMA, COMMENT, FLAG_BITS, intern, OPEN, PAINTED, SPACED, spellingOf } from '../lexer/spellings.ts';
import { LIMITS, refuse } from '../limits.ts';
import { TokenKind } from '../unit.ts';
import { MacroState, type MacroTable } from './macro-table.ts';
import { operandOf, type Replacement, spacingOf } from './macro.ts';
import { BOUNDS_PER_ARGUMENT, Substituter } from './substitute.ts';

/** The file from which a macro's use takes its arguments. */
export interface Feed {
  /** 0 at the end of the file. */
  nextToken(): number;
  atParenthesis(): boolean;
}

export interface ExpanderHost {
  /** The value of `__LINE__`, `__has_include(…)` and the like; `operand` reads the parentheses that follow. */
  builtin(id: number, operand: () => Int32Array | undefined): number | undefined;
  warn(message: string): void;
}

const DEFINED = intern('defined');
export const FALSE = intern('0', TokenKind.Number) << FLAG_BITS;
export const TRUE = intern('1', TokenKind.Number) << FLAG_BITS;

/**
 * Expands macros on two stacks of integers, without allocating.
 * `pending` holds what is still to be scanned, last token first; the complement of a macro's name marks the end
 * of its replacement. `work` holds results, and above them the arguments of the calls under way.
 */
export class Expander {
  readonly work = new IntList();
  private readonly pending = new IntList();
  private readonly bounds = new IntList();
  private readonly substituter = new Substituter(this.work, this.bounds);
  /** The part of `pending` that belongs to outer scans. */
  private floor = 0;
  private feed: Feed | undefined;
  private inCondition = false;
  private depth = 0;
  private made = 0;

  constructor(
    private readonly macros: MacroTable,
    private readonly host: ExpanderHost,
  ) {
    macros.set(DEFINED, undefined, MacroState.ConditionOnly);
  }

  /** Appends to `work` what the macro name `token` becomes, with the arguments that `feed` gives it. */
  expandUse(token: number, feed: Feed): void {
    this.made = 0;
    this.pending.push(token);
    this.scan(0, feed);
  }

  /** The expansion of a directive's operand. */
  expandAll(tokens: Int32Array, inCondition: boolean): Int32Array {
    const start = this.work.length;
    const outer = this.inCondition;
    if (this.depth === 0) this.made = 0;
    this.inCondition = inCondition;
    this.scanRange(tokens, 0, tokens.length);
    this.inCondition = outer;
    return this.work.take(start);
  }

  private scanRange(tokens: Int32Array, start: number, end: number): void {
    const floor = this.pending.length;
    this.pushBack(tokens, start, end);
    this.scan(floor, undefined);
  }

  private pushBack(tokens: Int32Array, start: number, end: number): void {
    const items = this.reserve(end - start);
    let top = this.pending.length;
    for (let at = end - 1; at >= start; at--) items[top++] = tokens[at]!;
    this.pending.length = top;
  }

  private reserve(count: number): Int32Array {
    this.made += count + 1;
    if (this.made > LIMITS.expansionTokens) refuse('a macro makes too many tokens', LIMITS.expansionTokens);
    return this.pending.reserve(count);
  }

  private scan(floor: number, feed: Feed | undefined): void {
    const { pending, work, macros, floor: outerFloor, feed: outerFeed } = this;
    if (++this.depth > LIMITS.macroNesting) refuse('macro calls are nested too deeply', LIMITS.macroNesting);
    this.floor = floor;
    this.feed = feed;
    while (pending.length > floor) {
      const token = pending.items[--pending.length]!;
      if (token < 0) {
        this.release(~token);
        continue;
      }
      const state = macros.stateOf(token >> FLAG_BITS);
      if (state === MacroState.Undefined || token & PAINTED) work.push(token);
      else if (state === MacroState.Busy) work.push(token | PAINTED);
      else if (!this.replace(token, state)) work.push(token);
    }
    this.floor = outerFloor;
    this.feed = outerFeed;
    this.depth--;
  }

  private release(id: number): void {
    if (this.macros.states[id] === MacroState.Busy) this.macros.states[id] = MacroState.Defined;
  }

  /** The next token, unexpanded; 0 when there is none. */
  private next(): number {
    const { pending } = this;
    while (pending.length > this.floor) {
      const token = pending.items[--pending.length]!;
      if (token < 0) this.release(~token);
      else return this.macros.stateOf(token >> FLAG_BITS) === MacroState.Busy ? token | PAINTED : token;
    }
    return this.feed ? this.feed.nextToken() : 0;
  }

  private atParenthesis(): boolean {
    const { items } = this.pending;
    for (let at = this.pending.length - 1; at >= this.floor; at--) {
      const token = items[at]!;
      if (token >= 0 && !(token & COMMENT)) return token >> FLAG_BITS === OPEN;
    }
    return this.feed ? this.feed.atParenthesis() : false;
  }

  private replace(token: number, state: number): boolean {
    const id = token >> FLAG_BITS;
    if (state !== MacroState.Defined) {
      if (state === MacroState.Builtin) return this.replaceBuiltin(token);
      if (!this.inCondition) return false;
      if (id === DEFINED) return this.replaceDefined();
    }
    const macro = this.macros.get(id)!.replacement;
    const { work, bounds, pending } = this;
    const start = work.length;
    const firstBound = bounds.length;
    if (macro.arity >= 0) {
      if (!this.atParenthesis()) return false;
      const closed = this.collect(macro.variadic ? macro.arity : 0x7fffffff);
      if (!closed || !this.fits(macro, firstBound)) {
        this.host.warn(
          closed
            ? `${spellingOf(token)} takes ${macro.arity} argument${macro.arity === 1 ? '' : 's'}, so this use is not expanded`
            : `the arguments of ${spellingOf(token)} are never closed`,
        );
        this.pushBack(work.items, start, work.length);
        pending.push(token | PAINTED);
        work.length = start;
        bounds.length = firstBound;
        return true;
      }
      for (const parameter of macro.expanded) this.expandArgument(firstBound + parameter * BOUNDS_PER_ARGUMENT);
    }
    pending.push(~id);
    const bottom = pending.length;
    if (macro.plain) this.pushPlain(macro.steps, firstBound);
    else {
      const result = work.length;
      this.substituter.run(macro, firstBound, 0, macro.steps.length);
      this.pushBack(work.items, result, work.length);
    }
    const top = pending.length - 1;
    if (top >= bottom) pending.items[top] = (pending.items[top]! & ~SPACED) | (token & SPACED);
    else if (top > this.floor && pending.items[top - 1]! > 0) pending.items[top - 1]! |= token & SPACED;
    if (this.macros.states[id] === MacroState.Defined) this.macros.states[id] = MacroState.Busy;
    work.length = start;
    bounds.length = firstBound;
    return true;
  }

  /** Copies a call's parentheses to `work`, and notes the bounds of at most `most` arguments. */
  private collect(most: number): boolean {
    const { work } = this;
    let token = this.next();
    while (token & COMMENT) token = this.next();
    work.push(token);
    let start = work.length;
    let count = 1;
    for (let depth = 0; (token = this.next()) !== 0;) {
      work.push(token);
      const id = token >> FLAG_BITS;
      if (id > COMMA) continue;
      if (id === OPEN) depth++;
      else if (depth > 0) depth -= id === CLOSE ? 1 : 0;
      else if (id === CLOSE || count++ < most) {
        this.addArgument(start, work.length - 1);
        if (id === CLOSE) return true;
        start = work.length;
      }
    }
    return false;
  }

  private addArgument(start: number, end: number): void {
    const { bounds } = this;
    const items = bounds.reserve(BOUNDS_PER_ARGUMENT);
    items[bounds.length] = items[bounds.length + 2] = start;
    items[bounds.length + 1] = items[bounds.length + 3] = end;
    bounds.length += BOUNDS_PER_ARGUMENT;
  }

  private fits(macro: Replacement, firstBound: number): boolean {
    const { items, length } = this.bounds;
    const count = (length - firstBound) / BOUNDS_PER_ARGUMENT;
    if (count === macro.arity) return true;
    if (macro.arity === 0) return count === 1 && items[firstBound] === items[firstBound + 1];
    if (!macro.variadic || count !== macro.arity - 1) return false;
    this.addArgument(0, 0);
    return true;
  }

  private expandArgument(bound: number): void {
    const { work, bounds, macros } = this;
    const start = bounds.items[bound]!;
    const end = bounds.items[bound + 1]!;
    let at = start;
    while (at < end && !macros.has(work.items[at]! >> FLAG_BITS)) at++;
    if (at === end) return;
    bounds.items[bound + 2] = work.length;
    this.scanRange(work.items, start, end);
    bounds.items[bound + 3] = work.length;
  }

  private pushPlain(steps: Int32Array, firstBound: number): void {
    const { pending } = this;
    this.reserve(steps.length);
    for (let at = steps.length - 1; at >= 0; at--) {
      const code = steps[at]!;
      if (code >= 0) {
        pending.push(code);
        continue;
      }
      const bound = firstBound + operandOf(code) * BOUNDS_PER_ARGUMENT;
      const start = this.bounds.items[bound + 2]!;
      const end = this.bounds.items[bound + 3]!;
      if (start === end) continue;
      this.pushBack(this.work.items, start, end);
      pending.items[pending.length - 1] = (this.work.items[start]! & ~SPACED) | spacingOf(code);
    }
  }

  private replaceDefined(): boolean {
    let name = this.next();
    if (name >> FLAG_BITS === OPEN) {
      name = this.next();
      this.next();
    }
    this.work.push(this.macros.has(name >> FLAG_BITS) ? TRUE : FALSE);
    return true;
  }

  private replaceBuiltin(token: number): boolean {
    const value = this.host.builtin(token >> FLAG_BITS, () => {
      if (!this.atParenthesis()) return undefined;
      const start = this.work.length;
      const firstBound = this.bounds.length;
      const closed = this.collect(1);
      this.bounds.length = firstBound;
      return this.work.take(start).subarray(1, closed ? -1 : undefined);
    });
    if (value) this.work.push(value | (token & SPACED));
    return value !== undefined;
  }
}
