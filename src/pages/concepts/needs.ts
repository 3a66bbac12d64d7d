// "What your type must provide": a template's stated constraints, and what was read from its body.
import type { Code } from '../../model/code.ts';
import type { Place } from '../../model/place.ts';
import type { InferenceGap, InferredRequirement, InferredRequirements } from '../../model/requirements.ts';
import { wrapCode } from '../../model/code-layout.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Need, Row, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { aside, badge, cpp, folded, link, note, someOf, table, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { numbersOf, type Overload } from '../symbols/declarations.ts';
import { constraintsOf } from './constraints.ts';
import { NEED_WIDTH, statedRow } from './stated-row.ts';

const MOST_OPEN_ROWS = 6;
const MOST_OPEN_PANELS = 2;

const requirementsOf = ({ symbol, call }: Overload): InferredRequirements | undefined =>
  call?.requirements ?? symbol.requirements;

export const hasInferredNeeds = (overload: Overload): boolean => Boolean(requirementsOf(overload)?.rows.length);

/** A panel for each set of overloads that need the same. */
export function needsOf(context: PageContext, overloads: Overload[]): Block[] {
  const keyOf = (overload: Overload) =>
    JSON.stringify([
      [...constraintsOf(overload.signature)],
      requirementsOf(overload)?.rows.map((row) => [row.parameter, row.key, row.result, row.condition]),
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
  const inferred = requirementsOf(overload);
  const rows = groupBy(inferred?.rows ?? [], (row) => row.parameter);
  const gaps = groupBy(inferred?.gaps ?? [], (gap) => gap.parameter);
  if (!constraints.size && !rows.size && !gaps.size) return [];
  const declared = (overload.signature.templateParameters ?? []).flatMap((parameter) => parameter.name ?? []);
  const parameters = new Set([...declared, ...constraints.keys(), ...rows.keys(), ...gaps.keys()]);
  const shared = context.index
    .conceptsConstraining((overload.call ?? overload.symbol).id)
    .filter((concept) => concept.form === 'synthesized');

  const needs = [...parameters].flatMap((parameter): Need[] => {
    const stated = (constraints.get(parameter) ?? []).map((condition) => statedRow(context.index, condition));
    const found = inferredRows(context, rows.get(parameter) ?? [], parameters);
    const all = [...stated, ...found];
    const rest = all.length > MOST_OPEN_ROWS + 2 ? all.splice(Math.max(MOST_OPEN_ROWS, stated.length)) : [];
    const blocks = [
      ...needTable(all),
      ...folded([`${rest.length} more`], needTable(rest)),
      ...gapBlocks(context, gaps.get(parameter) ?? []),
    ];
    const page = shared.find((concept) => concept.name === parameter);
    return blocks.length
      ? [{ parameter, summary: page ? [link({ text: 'across the library', url: page.url })] : [], blocks }]
      : [];
  });
  const legend = rows.size
    ? [note('Rows marked ', badge('inferred'), ' were read from the code; its author did not state them.')]
    : [];
  return [{ type: 'needs', needs, footer: [...archetypeBlocks(inferred, overload.symbol), ...legend] }];
}

const needTable = (rows: Row[]) => table('requirements', ['Requirement', 'Meaning', 'Source'], rows);

function inferredRows(context: PageContext, rows: InferredRequirement[], parameters: Set<string>): Row[] {
  const rank = (row: InferredRequirement) => (row.onlyFor?.length ? 2 : 0) + (row.condition ? 1 : 0);
  return rows
    .toSorted((left, right) => rank(left) - rank(right))
    .map((row) => ({
      cells: [
        [{ type: 'cpp', code: wrapCode(withParameters(row.expression, parameters), NEED_WIDTH), block: true }],
        [
          ...(row.result ? [row.result] : []),
          ...aside(row.onConst ? ['on a ', cpp(['const']), ' object'] : []),
          ...aside(row.via ? ['through ', viaText(context, row.via)] : []),
          ...aside(row.unlessSpecialized ? ['unless you specialize ', viaText(context, row.unlessSpecialized)] : []),
          ...aside(row.condition ? ['only if ', cpp(withParameters(row.condition, parameters))] : []),
          ...aside(row.onlyFor?.length ? ['only for ', ...someOf(row.onlyFor.map((name) => [cpp([name])]))] : []),
        ],
        [...lineLink(context, row), ' ', badge('inferred')],
      ],
    }));
}

function viaText({ index }: PageContext, qualifiedName: string): Text[number] {
  const name = qualifiedName.slice(qualifiedName.lastIndexOf(':') + 1);
  const symbol = index.named(name).find((candidate) => candidate.qualifiedName === qualifiedName);
  return cpp([symbol ? { text: name, id: symbol.id } : qualifiedName]);
}

export function lineLink(context: PageContext, place: Place): Text {
  const source = context.sourceLink(place);
  const isOwnFile = context.index.symbolsByPage.get(context.url)?.[0].file === place.file;
  return source ? [link(isOwnFile ? { ...source, text: `line ${place.line}` } : source)] : [];
}

function withParameters(expression: string, parameters: Set<string>): Code {
  return expression
    .split(/(\w+)/)
    .map((piece) => (piece && parameters.has(piece) ? { text: piece, role: 'template-parameter' } : piece));
}

function gapBlocks(context: PageContext, gaps: InferenceGap[]): Block[] {
  const notes = gaps.slice(0, MOST_OPEN_ROWS).map((gap) => note(gap.reason, ' · ', ...lineLink(context, gap)));
  if (gaps.length > notes.length) notes.push(note(`and ${gaps.length - notes.length} more`));
  return folded([badge('partial list', 'warn'), ` The analysis lost track in ${counted(gaps.length, 'place')}`], notes);
}

/** The smallest types that it accepts, as a program to copy. */
export function archetypeBlocks(requirements: InferredRequirements | undefined, place: Place): Block[] {
  if (!requirements?.archetype) return [];
  const { text: program, verifiedBy } = requirements.archetype;
  const state = verifiedBy ? badge(`verified by ${verifiedBy}`, 'ok') : badge('not compiled');
  const code = text([{ type: 'code', language: 'cpp', text: program, place: { file: place.file, line: place.line } }]);
  return folded(['Start from this type ', state], code);
}
