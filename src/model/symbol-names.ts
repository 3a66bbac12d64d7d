import type { ApiSymbol } from './symbol.ts';

/** The qualified name that users type. */
export const shownName = (symbol: Pick<ApiSymbol, 'displayName' | 'qualifiedName'>): string =>
  symbol.displayName ?? symbol.qualifiedName;

/** Conversions too, but no function that only starts with the word, as `operator_count` does. */
export const isOperator = ({ name }: { name: string }): boolean => /^operator\b/.test(name);

export const isConversion = ({ name }: { name: string }): boolean =>
  /^operator (?!(new|delete|co_await|and|or|not|xor|bitand|bitor|compl)\b)/.test(name);
