import { plainText } from '../model/code.ts';
import type { Model } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { grouped } from '../support/grouped.ts';
import type { Reporter } from '../support/reporter.ts';

export interface Share {
  documented: number;
  total: number;
  /** Rounded down to a tenth, so that 100 means all. */
  percent: number;
}

export interface Coverage extends Share {
  headers: (Share & { file: string })[];
}

/** Measures how many symbols have a comment, and reports those that have none. */
export function measureCoverage({ symbols }: Model, reporter: Reporter): Coverage {
  const byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
  const find = (id: string | undefined) => (id === undefined ? undefined : byId.get(id));
  const standIns = grouped(symbols, (symbol) => symbol.foldedInto ?? symbol.typeOfObject);
  const isDocumented = ({ id, comment, calls = [] }: ApiSymbol): boolean =>
    comment !== undefined ||
    (standIns.get(id) ?? []).some((other) => other.comment) ||
    calls.some((call) => find(call.id)?.comment);
  const isExcused = (symbol: ApiSymbol): boolean => {
    for (let scope: ApiSymbol | undefined = symbol; scope; scope = find(scope.parent)) {
      const isFolded = (scope.foldedInto ?? scope.typeOfObject) !== undefined;
      if (isFolded || (!symbol.comment && find(scope.primary)?.comment)) return true;
    }
    return !symbol.comment && needsNoComment(symbol);
  };

  const counted = symbols.filter((symbol) => symbol.kind !== 'namespace' && !isExcused(symbol));
  const shareOf = (list: ApiSymbol[]): Share => {
    const documented = list.filter(isDocumented).length;
    return {
      documented,
      total: list.length,
      percent: list.length ? Math.floor((documented * 1000) / list.length) / 10 : 100,
    };
  };
  for (const symbol of counted) {
    if (!isDocumented(symbol)) reporter.report('undocumented', symbol, `${nameOf(symbol)} has no comment`);
  }
  const headers = [...grouped(counted, ({ file }) => file)].map(([file, list]) => ({ file, ...shareOf(list) }));
  return { ...shareOf(counted), headers: headers.sort((a, b) => (a.file < b.file ? -1 : 1)) };
}

function needsNoComment({ kind, name, parts, brings }: ApiSymbol): boolean {
  if (kind === 'guide' || brings || !/^[\p{L}_$]/u.test(name)) return true;
  return (
    kind === 'function' &&
    (/^(default|delete)\b/.test(plainText(parts.value)) || /\boverride\b/.test(plainText(parts.suffix)))
  );
}

/** With what tells it from its overloads, so that a baseline can too. */
function nameOf({ kind, qualifiedName, parts }: ApiSymbol): string {
  const pattern = parts.templateArguments?.map(plainText).join(', ');
  const parameters = kind === 'function' ? parts.parameters?.map(({ type }) => plainText(type)).join(', ') : undefined;
  return `${qualifiedName}${pattern === undefined ? '' : `<${pattern}>`}${parameters === undefined ? '' : `(${parameters})`}`;
}
