// Two versions of tparam find different things in the same headers. None of that is a change of the API.
import { plainText } from '../model/code.ts';
import { isPreprocessedPart } from '../model/header-names.ts';
import type { Model } from '../model/model.ts';
import type { InferredRequirement } from '../model/requirements.ts';
import { layOutSignature } from '../model/signature-layout.ts';
import { digestOfId } from '../model/withheld.ts';
import type { Side } from './comparison.ts';
import { wordsOf } from './words.ts';

export const areReadAlike = (old: Model, now: Model): boolean => old.analysisVersion === now.analysisVersion;

/** The author's own words, whatever an analysis made of them. */
export const writtenText = ({ symbol }: Side): string =>
  plainText(layOutSignature([symbol.name], symbol.asWritten ?? symbol.parts)).replaceAll(' ', '');

/**
 * Some symbols are more the analysis's work than the author's: what a hidden base gives, the calls of a function
 * object, and all of them when the analyses took different branches. In a header in which no declaration has moved, a
 * difference in one of those is put down to the analysis.
 */
export function artefactTest(old: Model, now: Model): (side: Side) => boolean {
  if (areReadAlike(old, now)) return () => false;
  const lines = new Map(old.symbols.map(({ id, file, line }) => [id, { file, line }]));
  const edited = new Set<string>();
  for (const { id, kind, file, line, givenBy } of now.symbols) {
    const before = kind === 'namespace' || kind === 'macro' || givenBy ? undefined : lines.get(id);
    const isSameHeader = before && (file.endsWith(before.file) || before.file.endsWith(file));
    if (before && isSameHeader && before.line !== line) edited.add(file).add(before.file);
  }
  const hasVariants = ({ symbols }: Model): boolean =>
    symbols.some(({ kind, file }) => kind !== 'macro' && isPreprocessedPart(file));
  const branchesDiffer = old.skipsDocBranches !== now.skipsDocBranches || hasVariants(old) !== hasVariants(now);
  const headers = new Set(now.headers.flatMap(({ file, localName = file }) => [file, localName]));
  return ({ view, symbol }) => {
    const isWorkedOut = branchesDiffer || symbol.givenBy !== undefined || view.parentOf(symbol)?.calls !== undefined;
    // The first analysis listed no `using` declarations.
    if (symbol.brings && [old, now].some(({ analysisVersion }) => analysisVersion === undefined)) return true;
    return isWorkedOut && headers.has(symbol.file) && !edited.has(symbol.file);
  };
}

const MEMBER_USE = /^(?:typename )?(\w+)(?:\.|->|::)(\w+)(?:\([\w, ]*\))?$/;

/**
 * Any analysis sees a member of a parameter that a function's own body plainly names. One that the old model lacks,
 * with no gap, is new in the code.
 */
export function isSurelyNew({ parameter, expression, via, condition }: InferredRequirement, old: Side): boolean {
  const { rows = [], gaps = [] } = old.symbol.requirements ?? {};
  const isFreeFunction = old.symbol.kind === 'function' && old.view.parentOf(old.symbol)?.kind !== 'class';
  if (!isFreeFunction || via !== undefined || condition !== undefined || gaps.length > 0) return false;
  const [, object = '', member = ''] = MEMBER_USE.exec(expression) ?? [];
  const letters = (name: string) => name.replaceAll('_', '').toLowerCase();
  return letters(object) === letters(parameter) && !rows.some((row) => wordsOf(row.expression).includes(member));
}

/** What only one analysis knows to be excluded, as by a command that the other could not read, is still there. */
export function withoutWithheld(model: Model, other: Model): Model {
  if (areReadAlike(model, other) || !other.withheld) return model;
  const withheld = new Set(other.withheld);
  const gone = new Set<string | undefined>();
  // A parent stands before its members.
  for (const { id, parent } of model.symbols) if (gone.has(parent) || withheld.has(digestOfId(id))) gone.add(id);
  return { ...model, symbols: model.symbols.filter(({ id }) => !gone.has(id)) };
}
