import type { ChangeReason } from '../model/change.ts';
import { plainText, type Code } from '../model/code.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { ApiView } from './api-view.ts';

/** A symbol in its version. */
export class Side {
  constructor(
    readonly view: ApiView,
    readonly symbol: ApiSymbol,
  ) {}

  get parts(): ApiSymbol['parts'] {
    return this.symbol.parts;
  }

  words(...codes: (Code | undefined)[]): string[] {
    return this.view.words(
      this.symbol,
      codes.flatMap((code) => code ?? []),
    );
  }

  /** Equal for code that means the same. */
  key(...codes: (Code | undefined)[]): string {
    return this.words(...codes).join(' ');
  }
}

/** Finds the differences of one sort between two versions of a symbol. */
export type Rule = (old: Side, now: Side) => Iterable<ChangeReason>;

export const breaks = (text: string): ChangeReason => ({ text, breaking: true });
export const harmless = (text: string): ChangeReason => ({ text, breaking: false });

export function quoted(...codes: (Code | string | undefined)[]): string {
  return `\`${codes.map((code) => (typeof code === 'string' ? code : plainText(code))).join('')}\``;
}
