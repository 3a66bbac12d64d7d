import type { Options } from '../../config/options.ts';
import { FIXED_PAGES } from '../../model/address.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import type { Need } from '../../model/needs.ts';
import type { Redirect } from '../../model/redirect.ts';
import type { InferredRequirement } from '../../model/requirements.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { addressSynthesized } from '../../reference/addresses/assign-addresses.ts';
import { isNewlyHidden } from '../../reference/addresses/excluded-pages.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Library } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import { nameMatcher } from '../../support/name-matcher.ts';
import { reachedFrom } from '../../support/reached-from.ts';
import { memberIn } from './member-models.ts';
import { newPage } from './page.ts';
import { abbreviates, roleNamed, wordsOfRole } from './role-names.ts';
import { standardRoleOf } from './standard-roles.ts';
import { lastName } from './worded.ts';

const MOST_ROWS = 60;
const MOST_CORE_ROWS = 8;
/** With more headers than this it is a collection, in which each library means its own thing by a name. */
const LARGEST_LIBRARY = 2500;
/** The keys of what is asked of almost any type: to be made, copied, moved, assigned or derived from. */
const COMMONPLACE = /^(\$\((\$v|std::move\(\$v\))?\)|\$v = (\$v|std::move\(\$v\))|struct derived .*)$/;

interface Use {
  symbol: ApiSymbol;
  rows: InferredRequirement[];
  needs: Need[];
}

/** The templates that give a parameter one name. */
interface Role {
  /** Gives its name and address, whether or not it gets a page. */
  page: ConceptPage;
  words: string[];
  uses: Use[];
}

type Takes = Pick<Model, 'symbols' | 'headers' | 'concepts'> &
  Has<'requirements' | 'addresses'> & { options: Pick<Options, 'concepts'>; redirects: Redirect[]; library: Library };

/** Where several templates give a parameter the same name, gathers what they need of it. */
export function synthesizeConcepts(takes: Takes): Pick<Takes, 'concepts' | 'redirects'> {
  const { synthesize, excludeInferred } = takes.options.concepts;
  const isExcluded = nameMatcher(excludeInferred);
  const stated = new Map(takes.concepts.map((page) => [wordsOfRole(lastName(page.name)).join(), page]));
  const concepts = [...takes.concepts];
  const redirects = [...takes.redirects];
  for (const roles of ideasAmong(rolesOf(takes))) {
    const [lead] = roles as [Role];
    const named = stated.get(lead.words.join());
    const uses = roles.flatMap((role) => role.uses).filter(({ rows }) => rows.length);
    const page = synthesize && !named && !isExcluded(lead.page.name) ? pageOf(lead.page, uses) : undefined;
    if (page) concepts.push(page);
    for (const role of roles)
      if (isShared(role.uses) && (role !== lead || !page))
        redirects.push({ from: role.page.url, to: (page ?? named)?.url ?? FIXED_PAGES.concepts });
  }
  for (const { url } of formerPagesOf(takes)) redirects.push({ from: url, to: FIXED_PAGES.concepts });
  if (!concepts.length && redirects.length > takes.redirects.length)
    redirects.push({ from: FIXED_PAGES.concepts, to: FIXED_PAGES.home });
  return { concepts, redirects };
}

const isShared = (uses: Use[]): boolean => new Set(uses.map(({ symbol }) => symbol.qualifiedName)).size > 1;

const collectionPartOf = ({ file }: ApiSymbol, headers: Model['headers']): string[] =>
  headers.length > LARGEST_LIBRARY ? file.replace(/\.\w+$/, '').split('/', 2) : [];

/** Templates that version 0.1 listed may have earned their parameters a page. One that still exists wins. */
function formerPagesOf({ library, headers }: Takes): ConceptPage[] {
  const namespaces = library.entities.filter((entity) => entity.hidden && isNewlyHidden(entity));
  const names = [...reachedFrom(namespaces, ({ children }) => children)].flatMap(({ symbol, declaration }) =>
    (declaration.template?.parameters ?? []).flatMap(({ name }) => {
      const role = roleNamed(name);
      return role ? [...collectionPartOf(symbol, headers), role].join('::') : [];
    }),
  );
  const pages = [...new Set(names)].map((name) => newPage(`parameter:${name}`, name, 'synthesized', ''));
  addressSynthesized(pages);
  return pages;
}

function rolesOf({ symbols, headers, concepts }: Takes): Role[] {
  const stated = new Set(concepts.map(({ name }) => lastName(name)));
  const defining = new Set(concepts.map(({ symbol }) => symbol));
  const members = grouped(
    symbols.filter(({ needs }) => needs),
    ({ parent }) => parent,
  );
  const all = symbols.flatMap((symbol) => {
    const { requirements, parts, foldedInto, givenBy, id } = symbol;
    if (!requirements || foldedInto || givenBy || defining.has(id)) return [];
    const names = (parts.templateParameters ?? []).map(({ name }) => name);
    return [...grouped(names, roleNamed)].flatMap(([role, own]) => {
      const isOwn = ({ parameter }: { parameter: string }): boolean => own.includes(parameter);
      const needs = [symbol, ...(members.get(id) ?? [])].flatMap((one) => one.needs?.list.filter(isOwn) ?? []);
      const use = { symbol, rows: requirements.rows.filter(isOwn), needs };
      // A parameter of which nothing is known any more may have had a page, so it still counts for an address.
      const isUsed = use.rows.length > 0 || requirements.gaps.some(isOwn);
      return role && isUsed && !stated.has(role)
        ? [{ name: [...collectionPartOf(symbol, headers), role].join('::'), use }]
        : [];
    });
  });
  const roles = [...grouped(all, ({ name }) => name)].map(([name, alike]) => ({
    page: newPage(`parameter:${name}`, name, 'synthesized', ''),
    words: wordsOfRole(lastName(name)),
    uses: alike.map(({ use }) => use),
  }));
  // Names that differ only in case tell their addresses apart, so those that had no page must not take part.
  const rankOf = ({ uses }: Role): number =>
    Number(isShared(uses)) + Number(isShared(uses.filter(({ rows }) => rows.length)));
  for (const alike of grouped(roles, rankOf).values()) addressSynthesized(alike.map(({ page }) => page));
  return roles;
}

/** Gathers the names that are one idea. The fullest name leads. */
function ideasAmong(roles: Role[]): Role[][] {
  const size = ({ words }: Role): number => words.join('').length;
  const oddness = (role: Role): number => Math.abs(lastName(role.page.name).length - size(role));
  const traitsOf = ({ uses }: Role): Set<string | undefined> => {
    const keys = uses.flatMap(({ rows }) => rows.map(({ key }) => key.replace(/(?<=.)\(.*/, '(')));
    return new Set(keys.filter((key) => !COMMONPLACE.test(key) && key !== '$('));
  };
  const ideas = new Map<string, { roles: Role[]; traits: Set<string | undefined> }[]>();
  const sorted = roles.toSorted((one, other) => size(other) - size(one) || oddness(one) - oddness(other));
  for (const role of sorted) {
    const shelf = role.page.name.replace(/[^:]*$/, '') + role.words.map(([initial]) => initial).join('');
    const near = ideas.get(shelf) ?? [];
    const traits = traitsOf(role);
    const idea = near.find(({ roles: [lead], traits: known }) => {
      if (!abbreviates(role.words, lead!.words)) return false;
      return size(role) === size(lead!) || [...traits].some((trait) => known.has(trait));
    });
    if (idea) idea.roles.push(role);
    else ideas.set(shelf, [...near, { roles: [role], traits }]);
  }
  const order = new Map(roles.map((role, index) => [role, index]));
  return [...ideas.values()]
    .flatMap((near) => near.map((idea) => idea.roles))
    .sort(([one], [other]) => order.get(one!)! - order.get(other!)!);
}

/** Undefined when the templates have nothing in common that is worth a page. */
function pageOf(page: ConceptPage, uses: Use[]): ConceptPage | undefined {
  if (!isShared(uses)) return undefined;
  const users = [...new Set(uses.map(({ symbol }) => symbol.id))];
  const needs = uses.flatMap(({ symbol, rows }) => rows.map((row) => ({ row, id: symbol.id })));
  const all = [...grouped(needs, ({ row }) => row.key)].map(([key, alike]) => {
    const certain = alike.filter(({ row }) => !row.condition && !row.onlyFor && !row.unlessSpecialized);
    const isOfAll = new Set(certain.map(({ id }) => id)).size === users.length;
    return { key, isOfAll, rows: alike.map(({ row }) => row), neededBy: [...new Set(alike.map(({ id }) => id))] };
  });
  all.sort((one, other) => Number(other.isOfAll) - Number(one.isOfAll) || other.neededBy.length - one.neededBy.length);
  const most = all.find(({ key }) => !COMMONPLACE.test(key))?.neededBy.length ?? 0;
  const least = Math.max(2, users.length / 4, most / 2);
  const standard = standardRoleOf(uses.map((use) => use.needs));
  if (most < least && !standard) return undefined;
  const requirements = all.slice(0, MOST_ROWS).map(({ rows, neededBy, isOfAll }, index): ConceptRequirement => {
    const isCore = !isOfAll && neededBy.length >= least && index < MOST_CORE_ROWS;
    return { ...rowOf(rows), ...(!isOfAll && { neededBy }), ...(isCore && { core: true }) };
  });
  const parameterNames = [...new Set(needs.map(({ row }) => row.parameter))];
  const names = [...new Set([lastName(page.name), ...parameterNames.map((name) => roleNamed(name))])];
  const brief = standard
    ? `Mostly the standard's ${standard}, in the ${users.length} templates that call a parameter ${names.join(' or ')}.`
    : `What ${users.length} templates need of a parameter that they call ${names.join(' or ')}.`;
  return { ...page, brief, requirements, parameterNames, constrains: users, ...(standard && { standard }) };
}

/** The need in its most common spelling, with a result only where the templates agree on one. */
function rowOf(alike: InferredRequirement[]): ConceptRequirement {
  const spellings = [...grouped(alike, ({ expression }) => expression).values()];
  const [row] = spellings.reduce((most, one) => (one.length > most.length ? one : most));
  const { expression = '', file = '', line = 0, result, key = '' } = row ?? {};
  const agreed = result && alike.every((one) => one.result === result);
  const kind = expression.startsWith('typename ') ? 'type' : 'expression';
  const member = memberIn(key, '\\$v', '\\$');
  return { kind, code: [expression], result: agreed ? [result] : undefined, file, line, inferred: true, member };
}
