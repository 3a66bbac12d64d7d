import type { Name, NameStep } from '../../../cpp/expressions/index.ts';
import type { Entity } from '../../../sema/library.ts';
import { lookUp, lookUpFirst, membersNamed } from '../../../sema/lookup/names.ts';
import type { Binding, Frame } from '../core/frame.ts';
import { elementOf } from '../core/packs.ts';
import { bare, Holds, isConstant, isOpen, maskOf, type Term } from '../core/terms.ts';
import { temporary, type Value } from '../core/values.ts';
import { standardType, standardMemberType } from '../standard/types.ts';
import { evaluate } from '../values/expressions.ts';
import { aliasTarget, classTerm } from './templates.ts';
import { findMember, instantiate } from './classes.ts';
import { idiomaticType } from './idioms.ts';
import { argumentsOf } from './types.ts';

/** What a name stands for. `given` are the template arguments of its last step. */
export type Meaning =
  | { is: 'type'; type: Term }
  | { is: 'value'; value: Value; declared?: Term }
  /** Functions, a variable, a concept or a namespace of the library. */
  | { is: 'entities'; entities: Entity[]; owner?: Term; given?: Term[] }
  | { is: 'outside'; name: string; given?: Term[]; unqualified?: boolean }
  /** A member of something that cannot be looked into: only its use tells whether it is a type. */
  | { is: 'dependent'; owner: Term; name: string; given?: Term[] };

export function resolveName(frame: Frame, name: Name): Meaning {
  const { steps } = name;
  const idiom = idiomaticType(frame, name);
  let meaning: Meaning | undefined;
  if (idiom) meaning = { is: 'type', type: idiom.type };
  else if (name.root) meaning = { is: 'type', type: evaluate(frame, name.root).type };
  else if (name.global) meaning = { is: 'entities', entities: [frame.analysis.library.global] };
  for (let index = idiom?.steps ?? 0; index < steps.length; index++) {
    const step = steps[index]!;
    const given = step.arguments && argumentsOf(frame, step.arguments);
    const qualifies = index < steps.length - 1;
    meaning = meaning ? inside(frame, meaning, step, given) : unqualified(frame, step, given, qualifies);
  }
  return meaning ?? { is: 'type', type: frame.terms.unknown() };
}

function unqualified(frame: Frame, step: NameStep, given: Term[] | undefined, qualifies: boolean): Meaning {
  const { name, at } = step;
  const binding = frame.names.get(name);
  if (binding) return bound(frame, binding, step, given);
  if (frame.site !== undefined) return { is: 'outside', name, given, unqualified: true };
  const found = lookUpFirst(frame.analysis.library, frame.scope, name, qualifies);
  const isMember = found[0]?.parent?.kind === 'class' && !found[0].friendOf;
  for (let self = frame.self; self?.entity; self = self.outer) {
    if (self.entity.name === name && !given) return { is: 'type', type: self };
    if (!isMember && !self.entity.statements?.some((statement) => statement.name === name)) continue;
    const member = findMember(frame, self, name);
    if (member) return memberMeaning(frame, member, step, given);
  }
  if (!found.length) return { is: 'outside', name, given, unqualified: true };
  return meaningOf(frame, found, undefined, given, at);
}

function bound(frame: Frame, binding: Binding, step: NameStep, given: Term[] | undefined): Meaning {
  if (binding.is === 'value') return binding;
  if (binding.is === 'values') return { is: 'value', value: elementOf(frame, binding.values) ?? frame.unknown() };
  if (binding.is === 'used') {
    const found = lookUp(frame.analysis.library, frame.scope, binding.path);
    if (found.length) return meaningOf(frame, found, undefined, given, step.at);
    return { is: 'outside', name: binding.path.filter(Boolean).join('::'), given, unqualified: true };
  }
  const type = binding.type.kind === 'pack' ? elementOf(frame, binding.type.parts) : binding.type;
  if (!type) return { is: 'type', type: frame.terms.unknown() };
  if (!given || isConstant(type)) return { is: 'type', type };
  if (type.entity) return meaningOf(frame, [type.entity], type.outer, given, step.at);
  if (type.kind === 'outside') return { is: 'outside', name: type.name, given };
  // In `F<Ts>...` the argument is one element, and must not read as the whole pack.
  const isElement = (term: Term): boolean => term.name.endsWith('...') && !step.arguments?.some(({ pack }) => pack);
  const marked = given.map((term) => (isElement(term) ? frame.terms.pack([term]) : term));
  if (isOpen(type)) return { is: 'type', type: frame.needOfTypes('apply', '', [type], step.at, marked) };
  return { is: 'type', type: frame.terms.unknown(type.mask | maskOf(given)) };
}

function inside(frame: Frame, outer: Meaning, step: NameStep, given: Term[] | undefined): Meaning {
  const { name, at } = step;
  if (outer.is === 'outside' && !outer.given) return { is: 'outside', name: `${outer.name}::${name}`, given };
  const scope = outer.is === 'entities' ? outer.entities[0] : undefined;
  if (scope?.kind === 'namespace') {
    const found = membersNamed(frame.analysis.library, scope, name);
    const prefix = scope.symbol.qualifiedName;
    // The standard library's own headers may be what is read; its models say more than its insides.
    if (found.length && !(prefix === 'std' && frame.scope.symbol.qualifiedName.split('::')[0] !== 'std'))
      return meaningOf(frame, found, undefined, given, at);
    return { is: 'outside', name: prefix ? `${prefix}::${name}` : name, given };
  }
  const owner = bare(asType(frame, outer, at));
  if (owner.kind !== 'class' || owner.flags & Holds.Hole) return { is: 'dependent', owner, name, given };
  if (owner.entity?.kind === 'enum') return { is: 'value', value: temporary(owner) };
  instantiate(frame, owner, at);
  const member = findMember(frame, owner, name);
  return member ? memberMeaning(frame, member, step, given) : { is: 'dependent', owner, name, given };
}

function memberMeaning(
  frame: Frame,
  { owner, entities }: { owner: Term; entities?: Entity[] },
  { name, at }: NameStep,
  given: Term[] | undefined,
): Meaning {
  return entities ? meaningOf(frame, entities, owner, given, at) : { is: 'dependent', owner, name, given };
}

function meaningOf(
  frame: Frame,
  entities: Entity[],
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Meaning {
  const entity = entities[0]!;
  if (entity.kind === 'class' || entity.kind === 'enum')
    return { is: 'type', type: classTerm(frame, entity, owner, given, at) };
  if (entity.kind === 'alias') return { is: 'type', type: aliasTarget(frame, entity, owner, given, at) };
  return { is: 'entities', entities, owner, given };
}

/** Takes what a name stands for as a type. */
export function asType(frame: Frame, meaning: Meaning, at: number): Term {
  const { terms } = frame;
  if (meaning.is === 'type') return meaning.type;
  if (meaning.is === 'outside')
    return standardType(frame, meaning.name, meaning.given ?? [], at) ?? terms.outside(meaning.name, meaning.given);
  if (meaning.is !== 'dependent') return terms.unknown();
  const { owner, name, given } = meaning;
  if (isOpen(owner)) return frame.needOfTypes('type', name, [owner], at, given);
  const standard = owner.kind === 'outside' ? standardMemberType(frame, owner, name, at) : undefined;
  if (standard) return standard;
  if (owner.kind === 'unknown' || owner.flags & Holds.Hole) return terms.unknown(owner.mask | maskOf(given));
  if (!owner.mask && owner.kind === 'outside' && !given) return terms.operation('trait', name, [owner]);
  if (!given && isTraitOfParameter(owner)) return frame.needOfTypes('trait', name, [owner], at);
  const why = owner.entity ? 'depends on which specialization applies' : 'is outside the library';
  const reason = `${owner.entity?.name ?? owner.name}<…>::${name} ${why}`;
  return frame.gap(owner.mask | maskOf(given), reason, at).type;
}

/** `traits<T>`, where only a specialization or another library can say what its members are. */
function isTraitOfParameter({ kind, parts, entity }: Term): boolean {
  const [only] = parts;
  if (parts.length !== 1 || !only || bare(only).kind !== 'parameter') return false;
  return kind === 'outside' || !entity?.declaration.members;
}
