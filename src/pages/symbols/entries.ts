import { diagramsOf } from '../../graphs/diagrams/site-diagrams.ts';
import { pageOf } from '../../model/address.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { cpp, diagramBlocks, fields, link, paragraph, table, text } from '../compose.ts';
import { memberNeedsOf } from '../concepts/needs.ts';
import type { PageContext } from '../context.ts';
import { contractFields, deprecation, deprecationNotice, seeAlso, templateParameterTable } from './comment-blocks.ts';
import { commentKey, declarationOf, overloadsOf, type Overload } from './declarations.ts';

/** All that the comment of these overloads says, for the inside of an entry. */
export function describeOverloads(overloads: Overload[], withBrief = true): Block[] {
  const { comment, symbol } = overloads.find((overload) => overload.comment) ?? overloads[0] ?? {};
  if (!symbol) return [];
  const signatures = overloads.map((overload) => overload.signature);
  return [
    ...deprecation(symbol, comment),
    ...text([...(withBrief ? paragraph(comment?.brief) : []), ...(comment?.details ?? [])]),
    ...fields([
      { label: 'Template parameters', blocks: templateParameterTable(signatures, comment, true) },
      ...contractFields(comment),
      { label: 'See also', blocks: seeAlso(comment) },
    ]),
  ];
}

/** Declarations, each run of them followed by the comment that they share. */
export function overloadEntries(context: PageContext, overloads: Overload[], withNeeds = true): Block[] {
  const runs: { key: string; overloads: Overload[] }[] = [];
  for (const overload of overloads) {
    const key = overloads.length > 1 ? commentKey(overload) : '';
    const last = runs.at(-1);
    if (last?.key === key) last.overloads.push(overload);
    else runs.push({ key, overloads: [overload] });
  }
  return runs.map((run) => ({
    type: 'entry',
    declarations: run.overloads.map((overload) => declarationOf(context, overload)),
    blocks: [...describeOverloads(run.overloads), ...(withNeeds ? memberNeedsOf(context, run.overloads) : [])],
  }));
}

/** The entries of a scope's members; `inside` gives what a nested class holds. */
export function memberEntries(
  context: PageContext,
  members: ApiSymbol[],
  inside: (nested: ApiSymbol) => Block[],
): Block[] {
  const all = [...groupBy(members, (member) => (member.kind === 'function' ? member.name : member)).values()].flatMap(
    (named) => {
      const [first] = named;
      const entries = overloadEntries(context, overloadsOf(context, named));
      const last = entries.at(-1);
      if (last?.type !== 'entry') return entries;
      if (first.kind === 'class' || first.kind === 'variable') last.blocks = last.blocks.concat(inside(first));
      else if (first.kind === 'enum') last.blocks = last.blocks.concat(enumeratorTable(context, first));
      else if (first.kind === 'function') last.blocks = last.blocks.concat(symbolDiagrams(context, named, true));
      last.blocks = last.blocks.concat(fields([{ label: 'Used in examples', blocks: exampleUses(named) }]));
      return entries;
    },
  );
  return withBareOnesJoined(all);
}

/** Declarations that have nothing under them share one box. */
export function withBareOnesJoined(entries: Block[]): Block[] {
  const joined: Block[] = [];
  for (const entry of entries) {
    const last = joined.at(-1);
    if (last?.type === 'entry' && entry.type === 'entry' && !last.blocks.length && !entry.blocks.length)
      for (const declaration of entry.declarations) last.declarations.push(declaration);
    else joined.push(entry);
  }
  return joined;
}

export function enumeratorTable(context: PageContext, enumeration: ApiSymbol): Block[] {
  const rows = context.index.membersOf(enumeration.id).map((enumerator) => {
    const { comment, parts, name } = enumerator;
    const description: Text = [
      ...paragraph(comment?.brief),
      ...(comment?.details ?? []),
      ...deprecationNotice(enumerator, comment),
    ];
    return {
      anchors: context.claim([enumerator]),
      cells: [[cpp([{ text: name, declared: true }])], parts.value ? [cpp(parts.value)] : [], description],
    };
  });
  return table('parameters', ['Enumerator', 'Value', 'Description'], rows);
}

export function symbolDiagrams(context: PageContext, symbols: ApiSymbol[], collapsed = false): Block[] {
  return diagramBlocks(diagramsOf(context.index.model).ofSymbols(symbols), collapsed);
}

export function exampleUses(symbols: ApiSymbol[]): Block[] {
  const uses = groupBy(
    symbols.flatMap((symbol) => symbol.examples ?? []),
    (use) => pageOf(use.url),
  );
  return [...uses.values()].flatMap(([{ title, section, url }]) =>
    text([link({ text: section ? `${title}: ${section}` : title, url })]),
  );
}
