// The library's own types that have the members which a concept names.
import { plainText } from '../../model/code.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { addTo } from '../../support/grouped.ts';
import { addModel } from './page.ts';

/** So many classes have one of these that it alone tells nothing. */
const COMMON = /^(operator.*|type|value|size|get|apply|swap|data|empty|\w+_type)$/;

/** The member that an expression asks of a value or of its type. Both are given as patterns. */
export function memberIn(expression: string, value: string, type: string): string | undefined {
  const named = new RegExp(`^(?:typename )?(?:(?:${value})\\.|(?:${type})::)(?:template )?(\\w+)`).exec(expression);
  if (named) return named[1];
  const [, prefix, bracket] = new RegExp(`^(?:(\\*|\\+\\+|--)(?:${value})$|(?:${value})([([]))`).exec(expression) ?? [];
  const sign = prefix ?? (bracket && (bracket === '(' ? '()' : '[]'));
  return sign && `operator${sign}`;
}

/** The members that a model must have. Undefined where it takes more than members to tell. */
function membersAskedBy(library: Library, page: ConceptPage): string[] | undefined {
  if (page.form === 'synthesized') {
    const core = page.requirements.filter(({ neededBy, core }) => core ?? !neededBy);
    // The core may name only what most classes have, so the first shared need that tells them apart counts too.
    const telling = page.requirements.find(
      ({ member, neededBy }) => member && !COMMON.test(member) && neededBy?.length !== 1,
    );
    return [...new Set([...core, ...(telling ? [telling] : [])].flatMap(({ member }) => member ?? []))];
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

/** Each definition of a class template is a type that one can have, so any one of them will do. */
function hasAll(library: Library, entity: Entity, names: string[]): boolean {
  return [entity, ...(entity.specializations ?? [])].some((definition) => {
    const bases = definition.declaration.bases ? ancestorsOf(library, definition) : [];
    const holders = [definition, ...bases.flatMap((base) => (base.access === 'public' ? base.entity : []))];
    const has = (name: string): boolean =>
      holders.some(({ members }) => members?.get(name)?.some(({ declaration }) => declaration.access === 'public'));
    return names.every(has);
  });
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
  for (const entity of library.entities) {
    const { symbol } = entity;
    if (!isCandidate(entity) || defining.has(symbol.id)) continue;
    const scopes = [entity, ...(entity.specializations ?? [])].flatMap((one) => [
      one,
      ...(one.declaration.bases ? ancestorsOf(library, one).map((base) => base.entity) : []),
    ]);
    const own = new Set(
      scopes.flatMap(({ members }) => [...(members?.keys() ?? [])].filter((name) => byRarest.has(name))),
    );
    for (const { page, names } of [...own].flatMap((name) => byRarest.get(name) ?? []))
      if (hasAll(library, entity, names))
        addModel(page, {
          type: [{ text: symbol.displayName ?? symbol.qualifiedName, id: symbol.id }],
          evidence: 'members',
          place: { file: symbol.file, line: symbol.line },
        });
  }
  return {};
}
