import type { Declaration, NamePart, TemplateHead } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../library.ts';
import { lookUpFirst, membersNamed, scopeAmong } from '../lookup/names.ts';
import { Speller } from './keys.ts';
import { ListIndex } from './list-index.ts';

const byPattern = new ListIndex();
const byParameters = new ListIndex();
const byArity = new ListIndex();

/** Keeps a name with thousands of overloads from costing their square. */
export const MOST_COMPARED = 64;

/** The namespace or class that the qualifier of an out-of-line declaration names. */
export function ownerOf(library: Library, scope: Entity, declaration: Declaration): Entity | undefined {
  const heads = [...(declaration.outerTemplates ?? [])];
  let owner: Entity | undefined;
  for (const part of declaration.qualifier ?? []) {
    const first = (): Entity[] => (part.name ? lookUpFirst(library, scope, part.name, true) : [library.global]);
    owner = scopeAmong(library, owner ? membersNamed(library, owner, part.name) : first());
    if (!owner) return undefined;
    if (part.arguments) owner = specializationFor(library, owner, declaration, part, heads.shift()) ?? owner;
  }
  return owner;
}

/** Whether a declaration replaces one member for one set of arguments of a class that is still a template. */
export function specializesMember(owner: Entity, { outerTemplates }: Declaration): boolean {
  return outerTemplates?.[0]?.parameters.length === 0 && headsAround({ parent: owner }).length > 0;
}

function specializationFor(
  { unit }: Library,
  primary: Entity,
  member: Declaration,
  part: NamePart,
  template: TemplateHead | undefined,
): Entity | undefined {
  if (!primary.specializations) return undefined;
  const spell = (declaration: Declaration): string => {
    const speller = new Speller(unit, declaration, true);
    return `${declaration.templateArguments?.map((one) => speller.spell(one)).join()}|${speller.spell(declaration.template?.requires)}`;
  };
  const wanted = spell({ ...member, template, templateArguments: part.arguments, parameters: undefined });
  return byPattern.find(primary.specializations, wanted, (one) =>
    one.kind === 'class' ? [spell(one.declaration)] : [],
  )[0];
}

/**
 * The member that an out-of-line definition defines. It must be one of them, though the two may spell a type through
 * different aliases, so the most alike is taken.
 */
export function mostAlike(library: Library, candidates: Entity[], definition: Declaration): Entity | undefined {
  const arityOf = ({ parameters }: Declaration): string => String(parameters?.length);
  let fitting = byArity.find(candidates, arityOf(definition), (one) =>
    one.kind === 'function' ? [arityOf(one.declaration)] : [],
  );
  if (fitting.length < 2) return fitting[0];
  const spellerOf = (entity: Entity): Speller =>
    new Speller(library.unit, entity.declaration, true, headsAround(entity));
  const speller = new Speller(library.unit, definition, true, definition.outerTemplates);
  const keyOf = (one: Speller): string => one.parameters() + one.objectQualifiers();
  const same = byParameters.find(fitting, keyOf(speller), (one) => [keyOf(spellerOf(one))]);
  if (same.length === 1) return same[0];
  if (same.length > 0) fitting = same;
  const wanted = traitsOf(speller, definition);
  let best: { entity: Entity; score: number } | undefined;
  for (const entity of fitting.slice(0, MOST_COMPARED)) {
    const traits = traitsOf(spellerOf(entity), entity.declaration);
    let score = entity.declarations.some(({ body }) => body) ? 0 : 1.5;
    for (const [index, weight] of [8, 4, 2, 1].entries()) if (traits[index] === wanted[index]) score += weight;
    for (let index = 4; index < traits.length; index++) score += 2 * likeness(traits[index] ?? '', wanted[index] ?? '');
    if (!best || score > best.score) best = { entity, score };
  }
  return best?.entity;
}

function traitsOf(
  speller: Speller,
  { template, parameters, trailingReturn, type, trailingRequires }: Declaration,
): string[] {
  return [
    speller.objectQualifiers(),
    speller.parameters(),
    speller.pattern() + speller.spell(trailingRequires),
    String(template?.parameters.length),
    speller.spell(trailingReturn ?? type),
    ...(parameters ?? []).map((parameter) => speller.spell(parameter.type)),
  ];
}

function likeness(one: string, other: string): number {
  const words = (text: string): Set<string> => new Set(text.match(/[\w$^.]+|\S/g));
  const [first, second] = [words(one), words(other)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / Math.max(1, first.size, second.size);
}

function headsAround({ parent }: Pick<Entity, 'parent'>): TemplateHead[] {
  const heads: TemplateHead[] = [];
  for (let at = parent; at; at = at.parent)
    if (at.declaration.template?.parameters.length) heads.unshift(at.declaration.template);
  return heads;
}
