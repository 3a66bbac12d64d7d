import { isStatic } from '../../graphs/signature-types.ts';
import { publicFirst } from '../../model/member-order.ts';
import { isOperator, shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Section } from '../blocks.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { cpp, fields, folded, joined, link, note, section, someOf } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { memberEntries } from './entries.ts';
import { introductions, listedNames, names, sectionTitle } from './listing.ts';
import { memberOverview } from './member-overview.ts';
import { linkTo, scopeOf } from './names.ts';
import { resultSection } from './result.ts';

const KINDS = [
  'Member types',
  'Constructors and destructor',
  'Member functions',
  'Operators',
  'Static member functions',
  'Constants and data',
  'Members of the base',
] as const;
const MOST_OPEN_MEMBERS = 4;
const MOST_OPEN_INHERITED = 40;

function kindOf(member: ApiSymbol, owner: ApiSymbol): (typeof KINDS)[number] {
  if (member.brings === 'name') return isOperator(member) ? 'Operators' : 'Members of the base';
  if (member.brings === 'constructors') return 'Constructors and destructor';
  if (member.brings === 'enumerators' || member.kind === 'variable' || member.kind === 'enumerator')
    return 'Constants and data';
  if (member.kind === 'enum' && !/^\w/.test(member.name)) return 'Constants and data';
  if (member.kind !== 'function') return 'Member types';
  if (member.name === owner.name || member.name.startsWith('~')) return 'Constructors and destructor';
  if (isOperator(member)) return 'Operators';
  return isStatic(member) ? 'Static member functions' : 'Member functions';
}

function titleOf(member: ApiSymbol, owner: ApiSymbol): string {
  if (member.section) return sectionTitle(member);
  if (member.access) return member.access === 'protected' ? 'Protected members' : 'Private members';
  return kindOf(member, owner);
}

export function entriesOf(context: PageContext, members: ApiSymbol[]): Block[] {
  return memberEntries(context, members, (nested) => foldedMembers(context, nested));
}

/** The members of a nested class or a specialization, one click away. */
export function foldedMembers(
  context: PageContext,
  owner: ApiSymbol,
  members = context.index.membersOf(owner.id),
): Block[] {
  const friends = context.index.relatedTo(owner.id).filter((related) => context.holds(related));
  const all = [...publicFirst(members), ...friends];
  const names = [...new Set(all.map(({ name }) => name))].filter((name) => /^[\w~]/.test(name));
  const summary = [`${counted(all.length, 'member')}: `, ...someOf(names.map((name) => [cpp([{ text: name }])]))];
  // The only definition of a template, as of `function<R(Args...)>`, is what its page is about.
  const primary = context.index.symbol(owner.primary);
  const isOnlyDefinition =
    primary?.incomplete === true &&
    !primary.gives &&
    context.index.variantsOf(primary.id).filter(({ kind }) => kind === 'class').length === 1;
  const isOpen = isOnlyDefinition || (all.length <= MOST_OPEN_MEMBERS && all.some((member) => member.comment));
  return folded(summary, [...introductions(members), ...entriesOf(context, all)], isOpen);
}

/** By kind, then by the author's `\name` sections, then those not public. In each section the public ones come first. */
function byTitle(owner: ApiSymbol, members: ApiSymbol[]): [string, ApiSymbol[]][] {
  const sections = groupBy(publicFirst(members), (member) => titleOf(member, owner));
  const last = ['Protected members', 'Private members'];
  const titles = new Set([...KINDS, ...[...sections.keys()].filter((title) => !last.includes(title)), ...last]);
  return [...titles].map((title) => [title, sections.get(title) ?? []]);
}

/** An alias lists what its class offers, each name leading to its entry there. */
export function aliasSections(context: PageContext, alias: ApiSymbol): Section[] {
  const { index } = context;
  const named = index.symbol(alias.aliasOf);
  const defined =
    named?.incomplete && index.variantsOf(named.id).find(({ kind, incomplete }) => kind === 'class' && !incomplete);
  const target = defined ?? named;
  if (named?.gives) return resultSection(context, { ...alias, gives: named.gives });
  if (!named || !target) return memberSections(context, alias, index.membersOf(alias.id));
  const members = index.membersOf(target.id).filter(({ access, name }) => !access && /^\w/.test(name));
  const blocks = fields(
    byTitle(target, members).map(([label, ofTitle]) => ({
      label,
      blocks: names(listedNames(index, ofTitle, ofTitle[0] && scopeOf(ofTitle[0]))),
    })),
  );
  const origin = defined
    ? note(
        'It stands for ',
        link(linkTo(named)),
        ', whose members depend on its arguments. These are of its ',
        link({ text: 'first specialization', url: defined.url }),
        '.',
      )
    : note('Those of ', link(linkTo(named)), ', for which it stands.');
  return [...section('Members', blocks.length ? [origin, ...blocks] : []), ...inheritedSection(context, target)];
}

export function memberSections(context: PageContext, owner: ApiSymbol, members: ApiSymbol[]): Section[] {
  const titled = byTitle(owner, members);
  return [
    ...memberOverview(context.index, owner, titled),
    ...titled.flatMap(([title, ofTitle]) =>
      section(title, [...introductions(ofTitle), ...entriesOf(context, ofTitle)]),
    ),
  ];
}

export function inheritedSection({ index }: PageContext, owner: ApiSymbol): Section[] {
  const blocks = (owner.inherited ?? []).flatMap(({ from, members }) => {
    const base = index.symbol(from);
    if (!base) return [];
    const all = members.flatMap((id) => index.symbol(id) ?? []);
    const symbols = all.filter(({ access }) => !access);
    const guarded = [
      ...groupBy(
        all.filter(({ access }) => access),
        ({ name }) => name,
      ).values(),
    ].map(([first]) => [link(linkTo(first, first.name))]);
    const listed = listedNames(index, symbols, symbols[0] && scopeOf(symbols[0]));
    const summary = [`${counted(listed.length + guarded.length, 'name')} from `, cpp([shownName(base)])];
    const isShort = listed.length <= MOST_OPEN_INHERITED;
    const shown = names(
      isShort ? listed : sortedBy(listed, (name) => name.text).map((name) => ({ ...name, brief: [] })),
    );
    if (guarded.length) shown.push(note('Protected: ', ...joined(guarded)));
    return folded(
      summary,
      shown.length ? [...shown, note('See ', link(linkTo(base)), '.')] : [],
      isShort && listed.length > 0,
    );
  });
  return section('Inherited members', blocks);
}

export function relatedSection(context: PageContext, owner: ApiSymbol): Section[] {
  const related = context.index.relatedTo(owner.id);
  const elsewhere = related.filter((symbol) => !context.holds(symbol));
  return section('Friends and related functions', [
    ...entriesOf(
      context,
      related.filter((symbol) => context.holds(symbol)),
    ),
    ...names(listedNames(context.index, elsewhere, scopeOf(owner))),
  ]);
}
