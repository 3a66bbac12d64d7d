import type { ChangeReason } from '../model/change.ts';
import { plainText, type Code, type CodePart } from '../model/code.ts';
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

type Codes = (Code | undefined)[];

export function areSameType(old: Side, before: Codes, now: Side, after: Codes): boolean {
  const plainKey = (side: Side, codes: Codes) =>
    side.key(...codes.map((code) => side.view.withoutAliases(side.symbol, code)));
  return old.key(...before) === now.key(...after) || plainKey(old, before) === plainKey(now, after);
}

/** A type that is deduced, hidden or worked out by a metafunction may be the same under another spelling. */
export function isComputed(side: Side, codes: Codes): boolean {
  const usesAliasTemplate = (part: CodePart) => {
    const target = side.view.symbolOf(part);
    return target?.kind === 'alias' && target.parts.templateParameters !== undefined;
  };
  const isMarked = /\b(auto|decltype|unspecified)\b|> :: type\b|_t </.test(side.key(...codes));
  return isMarked || codes.some((code) => code?.some(usesAliasTemplate));
}

/** Finds the differences of one sort between two versions of a symbol. */
export type Rule = (old: Side, now: Side) => Iterable<ChangeReason>;

export const breaks = (text: string): ChangeReason => ({ text, breaking: true });
export const harmless = (text: string): ChangeReason => ({ text, breaking: false });

export function quoted(...codes: (Code | string | undefined)[]): string {
  return `\`${codes.map((code) => (typeof code === 'string' ? code : plainText(code))).join('')}\``;
}
