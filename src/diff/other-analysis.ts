// Two versions of tparam find different things in the same headers. None of that is a change of the API.
import { plainText } from '../model/code.ts';
import type { Model } from '../model/model.ts';
import type { InferredRequirement } from '../model/requirements.ts';
import { layOutSignature } from '../model/signature-layout.ts';
import type { Side } from './comparison.ts';

export const areReadAlike = (old: Model, now: Model): boolean => old.analysisVersion === now.analysisVersion;

/** Whether the author's own words are the same, whatever each analysis made of them. */
export function areWrittenAlike(old: Side, now: Side): boolean {
  const written = ({ symbol }: Side) => plainText(layOutSignature([symbol.name], symbol.asWritten ?? symbol.parts));
  return written(old) === written(now);
}

const MEMBER = /(?:\.|->|::)(?:template )?(\w+)/g;

/** Any analysis sees a member that a body names itself. One that the old model lacks, with no gap, is new in the code. */
export function isSurelyNew(row: InferredRequirement, old: Side): boolean {
  const { rows = [], gaps = [] } = old.symbol.requirements ?? {};
  if (row.via !== undefined || gaps.length > 0 || old.symbol.givenBy !== undefined) return false;
  const membersIn = ({ expression }: InferredRequirement) =>
    [...expression.replace(/\bstd::\w+/g, '').matchAll(MEMBER)].map(([, name]) => name);
  const known = new Set(rows.flatMap(membersIn));
  return membersIn(row).some((name) => !known.has(name));
}
