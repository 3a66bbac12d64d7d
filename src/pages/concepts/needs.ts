// "What your type must provide": a template's stated constraints, and what was read from its body.
import { appendCode, type Code } from '../../model/code.ts';
import type { Place } from '../../model/place.ts';
import type { InferenceGap, InferredRequirement, InferredRequirements } from '../../model/requirements.ts';
import { wrapCode } from '../../model/code-layout.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Need, Row, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { aside, badge, cpp, folded, joined, link, note, someOf, table } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { parameterName } from '../symbols/comment-blocks.ts';
import { numbersOf, type Overload } from '../symbols/declarations.ts';
import { constraintsOf } from '../../model/constraints.ts';
import { NEED_WIDTH, statedRow } from './stated-row.ts';

/** Shared between the parameters. */
const MOST_OPEN_ROWS = 10;
const MOST_GAPS = 8;
const MOST_OPEN_PANELS = 2;

export const hasInferredNeeds = (overload: Overload): boolean => Boolean(overload.requirements?.rows.length);

/** A panel for each set of overloads that need the same. */
export function needsOf(context: PageContext, overloads: Overload[]): Block[] {
  const keyOf = (overload: Overload) =>
    JSON.stringify([
      [...constraintsOf(overload.signature)],
      overload.requirements?.rows.map((row) => [row.parameter, row.key, row.result, row.condition]),
    ]);
  const sets =
    overloads.length > 1
      ? [...groupBy(overloads, keyOf).values()]
      : overloads.map((overload) => [overload] as [Overload]);
  const panels = sets.map((set) => ({ set, blocks: panelOf(context, set[0]) })).filter(({ blocks }) => blocks.length);
  if (sets.length === 1) return panels[0]?.blocks ?? [];
  return panels.flatMap(({ set, blocks }, position) =>
    folded(
      [`${set.length > 1 ? 'Overloads' : 'Overload'} ${numbersOf(set)}`],
      blocks,
      position < (panels.length > MOST_OPEN_PANELS ? 1 : MOST_OPEN_PANELS),
    ),
  );
}

function panelOf(context: PageContext, overload: Overload): Block[] {
  const constraints = constraintsOf(overload.signature);
  const inferred = overload.requirements;
  const rows = groupBy(inferred?.rows ?? [], (row) => row.parameter);
  const gaps = groupBy(inferred?.gaps ?? [], (gap) => gap.parameter);
  if (!constraints.size && !rows.size) return [];
  const declared = (overload.signature.templateParameters ?? []).flatMap((parameter) => parameter.name ?? []);
  const parameters = new Set([...declared, ...constraints.keys(), ...rows.keys(), ...gaps.keys()]);
  const shared = context.index
    .conceptsConstraining((overload.call ?? overload.symbol).id)
    .filter((concept) => concept.form === 'synthesized');

  const mostOpen = Math.max(2, Math.floor(MOST_OPEN_ROWS / (rows.size || 1)));
  const needs = [...parameters].flatMap((parameter): Need[] => {
    const stated = (constraints.get(parameter) ?? []).map((condition) => statedRow(context.index, condition));
    const found = inferredRows(context, rows.get(parameter) ?? [], parameters);
    const all = [...stated, ...found];
    if (!all.length) return [];
    const rest = all.length > mostOpen + 1 ? all.splice(Math.max(mostOpen, stated.length)) : [];
    const blocks = [
      ...needTable(all),
      ...folded([`${rest.length} more`], needTable(rest)),
      ...gapBlocks(context, gaps.get(parameter) ?? []),
    ];
    const page = shared.find((concept) => concept.name === parameter);
    return [{ parameter, summary: page ? [link({ text: 'across the library', url: page.url })] : [], blocks }];
  });
  const legend = rows.size
    ? [note('Rows marked ', badge('inferred'), ' were read from the code; its author did not state them.')]
    : [];
  const unknown = [...gaps].filter(([parameter]) => !rows.has(parameter) && !constraints.has(parameter));
  const subjects = someOf(unknown.map(([parameter]) => [cpp(parameterName(parameter))]));
  const lost = gapBlocks(
    context,
    unknown.flatMap(([, places]) => places),
    ['Not known for ', ...subjects, ': the'],
  );
  return [{ type: 'needs', needs, footer: [...archetypeBlocks(inferred), ...lost, ...legend] }];
}

const needTable = (rows: Row[]) => table('requirements', ['Requirement', 'Meaning', 'Source'], rows);

function inferredRows(context: PageContext, rows: InferredRequirement[], parameters: Set<string>): Row[] {
  const rank = (row: InferredRequirement) => (row.onlyFor?.length ? 2 : 0) + (row.condition ? 1 : 0);
  return rows
    .toSorted((left, right) => rank(left) - rank(right))
    .map((row) => ({
      cells: [
        [{ type: 'cpp', code: wrapCode(withParameters(row.expression, parameters), NEED_WIDTH), block: true }],
        [...(row.result ? [row.result] : []), ...aside(joined(circumstancesOf(context, row, parameters), ' · '))],
        [...lineLink(context, row), ' ', badge('inferred')],
      ],
    }));
}

function circumstancesOf(context: PageContext, row: InferredRequirement, parameters: Set<string>): Text[] {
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

export function withParameters(expression: string, parameters: Set<string>): Code {
  const code: Code = [];
  for (const piece of expression.split(/(\w+)/))
    appendCode(code, piece && parameters.has(piece) ? { text: piece, role: 'template-parameter' } : piece);
  return code;
}

function gapBlocks(
  context: PageContext,
  gaps: InferenceGap[],
  lead: Text = [badge('partial list', 'warn'), ' The'],
): Block[] {
  const notes = gaps
    .slice(0, MOST_GAPS)
    .map((gap) => note(cpp(parameterName(gap.parameter)), `: ${gap.reason} · `, ...lineLink(context, gap)));
  if (gaps.length > notes.length) notes.push(note(`and ${gaps.length - notes.length} more`));
  return folded([...lead, ` analysis lost track in ${counted(gaps.length, 'place')}`], notes);
}

/** For templates of which nothing is known to be needed, though something may be. */
export function unknownNeeds(context: PageContext, overloads: Overload[]): Block[] {
  const unknown = overloads.filter(
    (overload) => !hasInferredNeeds(overload) && !constraintsOf(overload.signature).size,
  );
  const gaps = unknown.flatMap((overload) => overload.requirements?.gaps ?? []);
  const subject = unknown.length < overloads.length ? numbersOf(unknown) : 'it';
  return gapBlocks(context, gaps, [`What ${subject} needs of your type is not known: the`]);
}

/** The smallest types that it accepts, as a program to copy. */
export function archetypeBlocks(requirements: InferredRequirements | undefined): Block[] {
  if (!requirements?.archetype) return [];
  const { text, verifiedBy } = requirements.archetype;
  const state = verifiedBy ? badge(`verified by ${verifiedBy}`, 'ok') : badge('not verified');
  return folded(['Start from this type ', state], [{ type: 'program', text }]);
}
