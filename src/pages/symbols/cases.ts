import type { Code } from '../../model/code.ts';
import type { Signature } from '../../model/declaration.ts';
import { wrapCode } from '../../model/code-layout.ts';
import { element } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Row, Section, Text } from '../blocks.ts';
import { aside, folded, link, section, table } from '../compose.ts';
import { constraintsOf } from '../../model/constraints.ts';
import type { PageContext } from '../context.ts';
import { notesOf, overloadsOf, signatureCode } from './declarations.ts';
import { overloadEntries, withBareOnesJoined } from './entries.ts';
import { isMetafunction } from './listing.ts';
import { foldedMembers } from './members.ts';

const CELL_WIDTH = 44;
const MOST_OPEN_CASES = 24;

const cell = (code: Code): Text[number] => ({ type: 'cpp', code: wrapCode(code, CELL_WIDTH), block: true });

function resultOf(symbol: ApiSymbol): Text {
  if (symbol.kind === 'variable') return symbol.parts.value ? [cell(symbol.parts.value)] : [];
  if (!symbol.result) return symbol.incomplete ? [element('em', ['not defined'])] : [];
  const { member, code } = symbol.result;
  return [cell(member === 'base' ? code : [`${member} = `, ...code])];
}

/** The primary template reads as the case that takes anything. */
function patternOf({ templateArguments, templateParameters = [] }: Signature): Code[] {
  return (
    templateArguments ??
    templateParameters.map(({ name, pack }): Code => [
      { text: name ?? '_', role: 'template-parameter' },
      pack ? '...' : '',
    ])
  );
}

/** The members that a case's row does not already show. */
export function membersBesideResult(context: PageContext, symbol: ApiSymbol): ApiSymbol[] {
  return context.index
    .membersOf(symbol.id)
    .filter((member) => member.name !== symbol.result?.member || member.comment?.details.length);
}

function caseRow(context: PageContext, symbol: ApiSymbol, hasEntry: boolean): Row {
  const signature = symbol.family?.signature ?? symbol.parts;
  const isPrimary = !signature.templateArguments;
  const pattern = signatureCode(symbol.name, { templateArguments: patternOf(signature) }, CELL_WIDTH);
  const conditions = isPrimary ? [] : [...constraintsOf(signature).values()].flat();
  const beside = new Set(membersBesideResult(context, symbol));
  const results = context.index.membersOf(symbol.id).filter((member) => !beside.has(member));
  const source = context.sourceLink(symbol);
  const isRepeated = symbol.brief === context.index.symbol(symbol.primary)?.brief;
  return {
    anchors: context.claim(hasEntry ? results : [symbol, ...results]),
    cells: [
      [
        { type: 'cpp', code: pattern, block: true },
        ...conditions.map((condition) => cell(['requires ', ...condition])),
        ...aside(
          isPrimary
            ? ['the primary template']
            : [...notesOf(symbol), ...((isRepeated ? undefined : symbol.comment?.brief) ?? [])],
        ),
      ],
      [...resultOf(symbol), ...aside(results[0]?.comment?.brief ?? [])],
      hasEntry ? [link({ text: 'details', url: symbol.url })] : source ? [link({ ...source, text: 'source' })] : [],
    ],
  };
}

function specializationEntries(context: PageContext, symbol: ApiSymbol): Block[] {
  const entries = overloadEntries(context, overloadsOf(context, [symbol]));
  const [entry] = entries;
  if (entry?.type === 'entry')
    entry.blocks = entry.blocks.concat(foldedMembers(context, symbol, membersBesideResult(context, symbol)));
  return entries;
}

function caseBlocks(context: PageContext, primary: ApiSymbol, variants: ApiSymbol[]): Block[] {
  const detailed = new Set(
    variants.filter(
      (variant) => membersBesideResult(context, variant).length || variant.comment?.details.length || variant.asWritten,
    ),
  );
  const rows = [...variants, primary].map((symbol) => caseRow(context, symbol, detailed.has(symbol)));
  const cases = (shown: Row[]) => table('cases', ['For', 'Gives', 'Source'], shown);
  const rest =
    rows.length > MOST_OPEN_CASES * 1.5 ? rows.splice(MOST_OPEN_CASES, rows.length - MOST_OPEN_CASES - 1) : [];
  return [
    ...cases(rows),
    ...folded([counted(rest.length, 'more case')], cases(rest)),
    ...folded(
      [`${counted(detailed.size, 'case')} in full`],
      [...detailed].flatMap((symbol) => specializationEntries(context, symbol)),
    ),
  ];
}

/** Whether the template reads as a table of cases. */
export function hasCases(context: PageContext, primary: ApiSymbol): boolean {
  if (primary.kind === 'variable') return context.index.variantsOf(primary.id).length > 0;
  return isMetafunction(primary);
}

/** A metafunction's table of cases. */
export function caseSection(context: PageContext, primary: ApiSymbol): Section[] {
  if (!hasCases(context, primary)) return [];
  const variants = context.index.variantsOf(primary.id).filter((variant) => variant.kind !== 'guide');
  return variants.length ? section('Cases', caseBlocks(context, primary, variants), variants.length + 1) : [];
}

/** The specializations that are no cases, and the deduction guides. */
export function variantSections(context: PageContext, primary: ApiSymbol): Section[] {
  const variants = context.index.variantsOf(primary.id);
  const guides = variants.filter((variant) => variant.kind === 'guide');
  const specializations = hasCases(context, primary) ? [] : variants.filter((variant) => variant.kind !== 'guide');
  return [
    ...section('Deduction guides', overloadEntries(context, overloadsOf(context, guides))),
    ...specializationSection(context, specializations),
  ];
}

export function specializationSection(context: PageContext, specializations: ApiSymbol[]): Section[] {
  const entries = specializations.flatMap((symbol) => specializationEntries(context, symbol));
  return section('Specializations', withBareOnesJoined(entries), specializations.length);
}
