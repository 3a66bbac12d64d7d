// The rows that were read from a template's body, folded away beneath its answer.
import { wrapCode } from '../../model/code-layout.ts';
import type { Place } from '../../model/place.ts';
import type { InferredRequirement, InferredRequirements } from '../../model/requirements.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Text } from '../blocks.ts';
import { aside, cpp, folded, joined, link, note, someOf, table } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { withParameters } from './need-words.ts';

const ROW_WIDTH = 44;

/** With no parameter, the rows of all. */
export function evidenceBlocks(
  context: PageContext,
  { rows: all, gaps }: InferredRequirements,
  parameter: string | undefined,
  parameters: ReadonlySet<string>,
  footer: Block[] = [],
): Block[] {
  const rank = (row: InferredRequirement) => (row.onlyFor?.length ? 2 : 0) + (row.condition ? 1 : 0);
  const rows = all
    .filter((row) => !parameter || row.parameter === parameter)
    .sort((left, right) => rank(left) - rank(right))
    .map((row) => ({
      cells: [
        [{ type: 'cpp', code: wrapCode(withParameters(row.expression, parameters), ROW_WIDTH), block: true } as const],
        [...(row.result ? [row.result] : []), ...aside(joined(circumstancesOf(context, row, parameters), ' · '))],
        lineLink(context, row),
      ],
    }));
  if (!rows.length) return [];
  const unread = gaps.filter((gap) => gap.parameter === parameter).map((gap) => lineLink(context, gap));
  const places = joined(unread.filter(({ length }) => length));
  return folded(
    [`${counted(rows.length, 'use')} in the code`],
    [
      ...table('requirements', ['Requirement', 'Meaning', 'Source'], rows),
      ...(places.length ? [note('Not followed further: ', ...places)] : []),
      ...footer,
    ],
  );
}

function circumstancesOf(context: PageContext, row: InferredRequirement, parameters: ReadonlySet<string>): Text[] {
  const all: Text[] = [];
  if (row.condition) all.push(['only if ', cpp(withParameters(row.condition, parameters))]);
  if (row.onlyFor?.length) all.push(['only for ', ...someOf(row.onlyFor.map((text) => [cpp([{ text }])]))]);
  if (row.onConst) all.push(['on a const object']);
  if (row.via) all.push(['through ', viaText(context, row.via)]);
  if (row.unlessSpecialized) all.push(['unless you specialize ', viaText(context, row.unlessSpecialized)]);
  return all;
}

function viaText({ index }: PageContext, qualifiedName: string): Text[number] {
  const symbol = index.endingIn(qualifiedName).find((candidate) => candidate.qualifiedName === qualifiedName);
  return cpp([symbol ? { text: symbol.name, id: symbol.id } : qualifiedName.split('::').slice(-2).join('::')]);
}

export function lineLink(context: PageContext, place: Place): Text {
  const source = context.sourceLink(place);
  const isOwnFile = context.index.symbolsByPage.get(context.url)?.[0].file === place.file;
  return source ? [link(isOwnFile ? { ...source, text: `line ${place.line}` } : source)] : [];
}
