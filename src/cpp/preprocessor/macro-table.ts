import { resized } from '../lexer/int-list.ts';
import type { Macro } from './macro.ts';

export const MacroState = {
  Undefined: 0,
  Defined: 1,
  /** Its replacement is being rescanned. */
  Busy: 2,
  /** It has a value in an `#if` and stays as written in code, like `INT_MAX`. */
  ConditionOnly: 3,
  /** The preprocessor computes it. */
  Builtin: 4,
} as const;

/** The macros of one run, by the number of their name's spelling. */
export class MacroTable {
  /** Looked at for every token, hence a flat array. */
  states = new Uint8Array(1 << 16);
  private readonly macros = new Map<number, Macro>();
  /** Defined by the user: headers neither redefine nor undefine them. */
  private readonly locked = new Set<number>();
  private readonly saved = new Map<number, { macro: Macro | undefined; state: number }[]>();

  stateOf(id: number): number {
    return id < this.states.length ? this.states[id]! : MacroState.Undefined;
  }

  has(id: number): boolean {
    return this.stateOf(id) !== MacroState.Undefined;
  }

  get(id: number): Macro | undefined {
    return this.macros.get(id);
  }

  set(id: number, macro: Macro | undefined, state: number = macro ? MacroState.Defined : MacroState.Undefined): void {
    if (this.locked.has(id)) return;
    if (id >= this.states.length) this.states = resized(this.states, id * 2);
    this.states[id] = state;
    if (macro) this.macros.set(id, macro);
  }

  lock(id: number): void {
    this.locked.add(id);
  }

  push(id: number): void {
    const stack = this.saved.get(id) ?? [];
    stack.push({ macro: this.macros.get(id), state: this.stateOf(id) });
    this.saved.set(id, stack);
  }

  pop(id: number): void {
    const saved = this.saved.get(id)?.pop();
    if (saved) this.set(id, saved.macro, saved.state);
  }
}
