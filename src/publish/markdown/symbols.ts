import { anchorOf } from '../../model/address.ts';
import { asCalled } from '../../model/call-signature.ts';
import { plainText } from '../../model/code.ts';
import { publicFirst } from '../../model/member-order.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import { markdownOfComment } from './comment.ts';
import type { Links } from './links.ts';
import { markdownOfNeeds } from './requirements.ts';
import { anchor, blocks, code, escaped, fenced, heading, labelled, link, list } from './syntax.ts';

const SIGNATURE_WIDTH = 100;

/** A list of links with briefs. Overloads and specializations are one item. */
export function listOfSymbols(symbols: ApiSymbol[], urlOf: (symbol: ApiSymbol) => string): string {
  const items = [...grouped(symbols, shownName)].map(([name, [first, ...others]]) => {
    const brief = first?.brief || others.find((other) => other.brief)?.brief;
    return first ? link(code(name), urlOf(first)) + (brief ? `: ${escaped(brief)}` : '') : '';
  });
  return list(items.sort());
}

/** The entries of the symbols that share one page, each member under its class. */
export function markdownOfEntries(symbols: ApiSymbol[], byId: Map<string, ApiSymbol>, links: Links): string {
  const own = [...grouped(symbols, ({ url }) => url).values()].flatMap(
    (same) => same.find(({ foldedInto }) => !foldedInto) ?? [],
  );
  const ids = new Set(own.map(({ id }) => id));
  const members = grouped(own, ({ parent }) => (parent !== undefined && ids.has(parent) ? parent : undefined));
  const entry = (symbol: ApiSymbol, level: number): string => {
    const id = anchorOf(symbol.url);
    const pattern = symbol.parts.templateArguments
      ? `<${symbol.parts.templateArguments.map(plainText).join(', ')}>`
      : '';
    const inherited = (symbol.inherited ?? []).map(({ from, members: names }) => {
      const listed = listOfSymbols(
        names.flatMap((name) => byId.get(name) ?? []),
        ({ url }) => links.to(url),
      );
      return labelled(`Inherited from ${code(byId.get(from)?.qualifiedName ?? from)}`, listed);
    });
    const owner = byId.get(symbol.parent ?? '');
    const target = byId.get(symbol.aliasOf ?? '');
    return blocks([
      id &&
        heading(
          level,
          anchor(id) + code((symbol.name || 'unnamed') + pattern) + (symbol.access ? ` (${symbol.access})` : ''),
        ),
      symbol.kind !== 'namespace' && fenced('cpp', signaturesOf(symbol, members.get(undefined)?.[0] === symbol)),
      symbol.family && `One declaration for each arity from ${symbol.family.fewest} to ${symbol.family.most}.`,
      symbol.deprecated !== undefined &&
        !symbol.comment?.deprecated &&
        labelled('Deprecated', escaped(symbol.deprecated) || 'No reason is given.'),
      markdownOfComment(symbol.comment, links, id ? level : 1),
      ...(symbol.gives ?? []).map(
        ({ member, type }) =>
          `It gives its result as ${code(`::${member}`)}${type ? `, of type ${code(plainText(type))}` : ''}.`,
      ),
      symbol.kind !== 'concept' &&
        markdownOfNeeds(
          {
            ...symbol,
            signature: symbol.parts,
            members:
              symbol.kind === 'class' || symbol.kind === 'alias'
                ? members.get(symbol.id)?.filter(({ access }) => !access)
                : [],
            granted: owner?.kind === 'class' ? (owner.needs ?? { list: [] }) : undefined,
          },
          links,
        ),
      blocks((symbol.calls ?? []).map((call) => markdownOfNeeds(call, links))),
      target && `Its members are those of ${link(code(shownName(target)), links.to(target.url))}.`,
      blocks(inherited),
      blocks(publicFirst(members.get(symbol.id) ?? []).map((member) => entry(member, id ? level + 1 : level))),
    ]);
  };
  members.get(undefined)?.sort((a, b) => Number(a.url.includes('#')) - Number(b.url.includes('#')));
  return blocks((members.get(undefined) ?? []).map((symbol) => entry(symbol, 2)));
}

function signaturesOf(symbol: ApiSymbol, isFirst: boolean): string {
  const forms = symbol.calls?.length
    ? symbol.calls.map(({ signature }) => asCalled(symbol.parts, signature))
    : [symbol.family?.signature ?? symbol.parts];
  const declarations = forms.map((parts) => plainText(layOutSignature([symbol.name], parts, SIGNATURE_WIDTH)));
  const line = symbol.module ? `import ${symbol.module};` : `#include <${symbol.include ?? symbol.file}>`;
  return blocks([isFirst && line, ...declarations]);
}
