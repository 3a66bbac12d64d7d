import type { Name, NameStep } from '../../cpp/expressions/index.ts';
import type { Entity } from '../library.ts';
import { lookUp, lookUpFirst, membersNamed } from '../lookup/names.ts';
import { findMember } from './classes.ts';
import type { Binding, Context } from './context.ts';
import { idiomaticType } from './idioms.ts';
import { elementOf } from './packs.ts';
import { aliasTarget, classTerm } from './templates.ts';
import { bare, Holds, isConstant, isOpen, maskOf, type Term } from './terms.ts';
import { argumentsOf } from './types.ts';
import { temporary, type Value } from './values.ts';

/** What a name stands for. `given` are the template arguments of its last step. */
export type Meaning =
  | { is: 'type'; type: Term }
  | { is: 'value'; value: Value; declared?: Term }
  /** Functions, a variable, a concept or a namespace of the library. */
  | { is: 'entities'; entities: Entity[]; owner?: Term; given?: Term[] }
  | { is: 'outside'; name: string; given?: Term[]; unqualified?: boolean }
  /** A member of something that cannot be looked into: only its use tells whether it is a type. */
  | { is: 'dependent'; owner: Term; name: string; given?: Term[] };

/** With `isType`, a function or a variable does not hide a class of the same name. */
export function resolveName(context: Context, name: Name, isType = false): Meaning {
  const { steps } = name;
  const idiom = idiomaticType(context, name);
  let meaning: Meaning | undefined;
  if (idiom) meaning = { is: 'type', type: idiom.type };
  else if (name.root) meaning = { is: 'type', type: context.valueOf(name.root).type };
  else if (name.global) meaning = { is: 'entities', entities: [context.library.global] };
  for (let index = idiom?.steps ?? 0; index < steps.length; index++) {
    const step = steps[index]!;
    const given = step.arguments && argumentsOf(context, step.arguments);
    const qualifies = isType || index < steps.length - 1;
    meaning = meaning ? inside(context, meaning, step, given) : unqualified(context, step, given, qualifies);
  }
  return meaning ?? { is: 'type', type: context.terms.unknown() };
}

function unqualified(context: Context, step: NameStep, given: Term[] | undefined, qualifies: boolean): Meaning {
  const { name, at } = step;
  const binding = context.names.get(name);
  if (binding) return bound(context, binding, step, given);
  if (context.site !== undefined) return { is: 'outside', name, given, unqualified: true };
  let found = lookUpFirst(context.library, context.scope, name, qualifies);
  for (const namespace of context.namespaces) found = [...found, ...membersNamed(context.library, namespace, name)];
  const isMember = found[0]?.parent?.kind === 'class' && !found[0].friendOf;
  for (let self = context.self; self?.entity; self = self.outer) {
    if (self.entity.name === name && !given) return { is: 'type', type: self };
    if (!isMember && !self.entity.statements?.some((statement) => statement.name === name)) continue;
    const member = findMember(context, self, name);
    if (member) return memberMeaning(context, member, step, given);
  }
  if (!found.length) return { is: 'outside', name, given, unqualified: true };
  return meaningOf(context, found, undefined, given, at);
}

function bound(context: Context, binding: Binding, step: NameStep, given: Term[] | undefined): Meaning {
  if (binding.is === 'value') return binding;
  if (binding.is === 'values')
    return { is: 'value', value: elementOf(context, binding.values) ?? temporary(context.terms.unknown()) };
  if (binding.is === 'used') {
    const found = lookUp(context.library, context.scope, binding.path);
    if (found.length) return meaningOf(context, found, undefined, given, step.at);
    return { is: 'outside', name: binding.path.filter(Boolean).join('::'), given, unqualified: true };
  }
  const element = binding.type.kind === 'pack' ? elementOf(context, binding.type.parts) : binding.type;
  if (!element) return { is: 'type', type: context.terms.unknown() };
  const type = context.resolved(element);
  if (!given || isConstant(type)) return { is: 'type', type };
  if (type.entity) return meaningOf(context, [type.entity], type.outer, given, step.at);
  if (type.kind === 'outside') return { is: 'outside', name: type.name, given };
  // In `F<Ts>...` the argument is one element, and must not read as the whole pack.
  const isElement = (term: Term): boolean => term.name.endsWith('...') && !step.arguments?.some(({ pack }) => pack);
  const marked = given.map((term) => (isElement(term) ? context.terms.pack([term]) : term));
  if (isOpen(type)) return { is: 'type', type: context.dependentType('apply', '', [type], step.at, marked) };
  return { is: 'type', type: context.terms.unknown(type.mask | maskOf(given)) };
}

function inside(context: Context, outer: Meaning, step: NameStep, given: Term[] | undefined): Meaning {
  const { name, at } = step;
  if (outer.is === 'outside' && !outer.given) return { is: 'outside', name: `${outer.name}::${name}`, given };
  const scope = outer.is === 'entities' ? outer.entities[0] : undefined;
  if (scope?.kind === 'namespace') {
    const found = membersNamed(context.library, scope, name);
    const prefix = scope.symbol.qualifiedName;
    // The standard library's own headers may be what is read; its models say more than its insides.
    if (found.length && !(prefix === 'std' && context.scope.symbol.qualifiedName.split('::')[0] !== 'std'))
      return meaningOf(context, found, undefined, given, at);
    return { is: 'outside', name: prefix ? `${prefix}::${name}` : name, given };
  }
  const owner = bare(asType(context, outer, at));
  if (owner.kind !== 'class' || owner.flags & Holds.Hole) return { is: 'dependent', owner, name, given };
  if (owner.entity?.kind === 'enum') return { is: 'value', value: temporary(owner) };
  context.onComplete?.(owner, at);
  const member = findMember(context, owner, name);
  return member ? memberMeaning(context, member, step, given) : { is: 'dependent', owner, name, given };
}

function memberMeaning(
  context: Context,
  { owner, entities }: { owner: Term; entities?: Entity[] },
  { name, at }: NameStep,
  given: Term[] | undefined,
): Meaning {
  return entities ? meaningOf(context, entities, owner, given, at) : { is: 'dependent', owner, name, given };
}

function meaningOf(
  context: Context,
  entities: Entity[],
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Meaning {
  const entity = entities[0]!;
  if (entity.kind === 'class' || entity.kind === 'enum')
    return { is: 'type', type: classTerm(context, entity, owner, given, at) };
  if (entity.kind === 'alias') return { is: 'type', type: aliasTarget(context, entity, owner, given, at) };
  return { is: 'entities', entities, owner, given };
}

/** Takes what a name stands for as a type. */
export function asType(context: Context, meaning: Meaning, at: number): Term {
  const { terms } = context;
  if (meaning.is === 'type') return context.resolved(meaning.type);
  if (meaning.is === 'outside')
    return context.outsideAlias?.(meaning.name, meaning.given ?? [], at) ?? terms.outside(meaning.name, meaning.given);
  if (meaning.is !== 'dependent') return terms.unknown();
  const { owner, name, given } = meaning;
  if (isOpen(owner)) return context.dependentType('type', name, [owner], at, given);
  const standard = owner.kind === 'outside' ? context.outsideMember?.(owner, name, at) : undefined;
  if (standard) return standard;
  if (owner.kind === 'unknown' || owner.flags & Holds.Hole) return terms.unknown(owner.mask | maskOf(given));
  if (!owner.mask && owner.kind === 'outside' && !given) return terms.operation('trait', name, [owner]);
  if (!given && isTraitOfParameter(owner)) return context.dependentType('trait', name, [owner], at);
  const why = owner.entity ? 'depends on which specialization applies' : 'is outside the library';
  const reason = `${owner.entity?.name ?? owner.name}<…>::${name} ${why}`;
  return context.lostType(owner.mask | maskOf(given), reason, at);
}

/** `traits<T>`, where only a specialization or another library can say what its members are. */
function isTraitOfParameter({ kind, parts, entity }: Term): boolean {
  const [only] = parts;
  if (parts.length !== 1 || !only || bare(only).kind !== 'parameter') return false;
  return kind === 'outside' || !entity?.declaration.members;
}
