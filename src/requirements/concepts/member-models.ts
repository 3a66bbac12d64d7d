// The library's own types that have the members which a concept names.
import { plainText } from '../../model/code.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { addTo } from '../../support/grouped.ts';
import { addModel } from './page.ts';
import { wordsOfRole } from './role-names.ts';
import { lastName } from './worded.ts';

/** So many classes have one of these that it alone tells nothing. */
const COMMON = /^(operator.*|type|value|size|get|apply|swap|data|empty|\w+_type)$/;

const MOST_COMPARED = 4;

/** The member that an expression asks of a value or of its type. Both are given as patterns. */
export function memberIn(expression: string, value: string, type: string): string | undefined {
  const named = new RegExp(`^(?:typename )?(?:(?:${value})\\.|(?:${type})::)(?:template )?(\\w+)`).exec(expression);
  if (named) return named[1];
  const [, prefix, bracket] = new RegExp(`^(?:(\\*|\\+\\+|--)(?:${value})$|(?:${value})([([]))`).exec(expression) ?? [];
  const sign = prefix ?? (bracket && (bracket === '(' ? '()' : '[]'));
  return sign && `operator${sign}`;
}

/** The uncommon members that several templates of a synthesized concept need, the most needed first. */
function tellingMembers({ requirements }: ConceptPage): string[] {
  const shared = requirements.flatMap(({ member, neededBy }) => (neededBy?.length !== 1 && member) || []);
  return [...new Set(shared)].filter((member) => !COMMON.test(member));
}

/** The members that a model must have. Undefined where it takes more than members to tell. */
function membersAskedBy(library: Library, page: ConceptPage): string[] | undefined {
  // What tells one iterator from another is not in the names of their members.
  if (page.standard) return undefined;
  if (page.form === 'synthesized') {
    const core = page.requirements.filter(({ neededBy, core }) => core ?? !neededBy);
    // The core may name only what most classes have, so the first shared need that tells them apart counts too.
    return [...new Set([...core.flatMap(({ member }) => member ?? []), ...tellingMembers(page).slice(0, 1)])];
  }
  const [first, ...others] = library.entityById.get(page.symbol ?? '')?.declaration.template?.parameters ?? [];
  if (!first?.name || others.some((other) => !other.default) || page.form === 'trait') return undefined;
  const isOpaque = ({ kind, code }: ConceptRequirement): boolean =>
    kind === 'condition' || kind === 'alternatives' || (kind === 'concept' && !USUAL.test(plainText(code)));
  if (page.requirements.some(isOpaque)) return undefined;
  const declares = new RegExp(`^(?:const )?${first.name}(?: const)? ?&{0,2} ?(\\w+)$`);
  const values = page.variables.flatMap((code) => declares.exec(plainText(code))?.[1] ?? []);
  const value = [...values, `(?:std::)?declval<(?:const )?${first.name}&?>\\(\\)`].join('|');
  const members = page.requirements
    .filter(({ kind }) => kind !== 'concept')
    .map(({ code }) => memberIn(plainText(code), value, first.name ?? ''));
  // A free function or a binary operator may be declared anywhere.
  return members.every((member) => member !== undefined) ? [...new Set(members)] : undefined;
}

/** The standard's concepts that most classes satisfy. */
const USUAL =
  /^(std::)?((semi)?regular|movable|copyable|destructible|default_initializable|(copy|move)_constructible)</;

function isCandidate({ kind, hidden, primary, symbol, declaration }: Entity): boolean {
  const isListed = !hidden && !symbol.foldedInto && !symbol.access && !symbol.internal;
  return kind === 'class' && isListed && !primary && !declaration.templateArguments && !symbol.typeOfObject;
}

/** Each definition of a class template, with its public bases. */
const definitionsOf = (library: Library, entity: Entity): Entity[][] =>
  [entity, ...(entity.specializations ?? [])].map((definition) => {
    const bases = definition.declaration.bases ? ancestorsOf(library, definition) : [];
    return [definition, ...bases.flatMap((base) => (base.access === 'public' ? base.entity : []))];
  });

/** Each definition is a type that one can have, so any one of them will do. */
function hasAll(library: Library, entity: Entity, names: string[]): boolean {
  const isPublic = ({ declaration }: Entity): boolean => declaration.access === 'public';
  return definitionsOf(library, entity).some((holders) =>
    names.every((name) => holders.some(({ members }) => members?.get(name)?.some(isPublic))),
  );
}

export function findModelsByMembers({ library, concepts }: { library: Library } & Pick<Model, 'concepts'>): object {
  const asked = concepts.flatMap((page) => {
    const names = membersAskedBy(library, page) ?? [];
    const telling = names.filter((name) => !COMMON.test(name));
    return telling.length || names.length > 2 ? [{ page, names, rarest: (telling[0] ?? names[0])! }] : [];
  });
  if (!asked.length) return {};
  const defining = new Set(concepts.map(({ symbol }) => symbol));
  const byRarest = new Map<string, typeof asked>();
  for (const one of asked) addTo(byRarest, one.rarest, one);
  const found = new Map<ConceptPage, Entity[]>();
  for (const entity of library.entities) {
    if (!isCandidate(entity) || defining.has(entity.symbol.id)) continue;
    const scopes = definitionsOf(library, entity).flat();
    const own = new Set(scopes.flatMap(({ members }) => [...(members?.keys() ?? [])]));
    for (const { page, names } of [...own].flatMap((name) => byRarest.get(name) ?? []))
      if (hasAll(library, entity, names)) addTo(found, page, entity);
  }
  for (const [page, entities] of found)
    for (const { symbol } of likeliest(library, page, entities))
      addModel(page, {
        type: [{ text: shownName(symbol), id: symbol.id }],
        evidence: 'members',
        place: { file: symbol.file, line: symbol.line },
      });
  return {};
}

/** Of the classes that have a synthesized concept's core, those that have the most of what is needed next. */
function likeliest(library: Library, page: ConceptPage, entities: Entity[]): Entity[] {
  const next = tellingMembers(page).slice(0, MOST_COMPARED);
  const scores = entities.map((entity) => next.filter((name) => hasAll(library, entity, [name])).length);
  const best = Math.max(...scores);
  // One member alone is too easily a coincidence, unless the class's name agrees.
  const [idea = ''] = wordsOfRole(lastName(page.name)).slice(-1);
  const isEnough = ({ name }: Entity): boolean =>
    page.form !== 'synthesized' || best > 1 || name.toLowerCase().includes(idea);
  return entities.filter((entity, index) => scores[index] === best && isEnough(entity));
}
