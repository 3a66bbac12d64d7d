import type { TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { defaultArgument } from '../../sema/lookup/types.ts';
import { ancestryOf, declaredIn, isAdopted } from '../../sema/types/classes.ts';
import { definedType, ownType } from '../../sema/types/scopes.ts';
import { openClass } from '../../sema/types/specializations.ts';
import { aliasTarget, parametersOf } from '../../sema/types/templates.ts';
import { bare, type Term } from '../../sema/types/terms.ts';
import { hasAuto } from '../../sema/types/types.ts';
import { grouped } from '../../support/grouped.ts';
import type { Analysis } from './core/analysis.ts';
import type { Frame, Need } from './core/frame.ts';
import { checkConcept, instantiate } from './values/classes.ts';
import { followConcept } from './values/constraints.ts';
import { summarizeFunction } from './values/functions.ts';

export interface StudiedParameter {
  name: string;
  term: Term;
  /** Absent for the `auto` of a function's parameter. */
  syntax?: TemplateParameterSyntax;
  /** The template that declares it. */
  of: Entity;
  hasDefault: boolean;
  /** For one that defaults to `std::allocator<X>`: how `X` is written. */
  allocates?: string;
}

/** What one member function needs. */
export interface MemberStudy {
  entity: Entity;
  needs: Need[];
  /** The class's parameters, then its own. */
  parameters: StudiedParameter[];
  /** The types of its parameters. */
  takes: Term[];
  /** It is a friend, or a member of a base, so an explicit instantiation leaves it out. */
  borrowed: boolean;
}

/** What a template needs of its parameters, and of those of the templates around it. */
export interface Study {
  entity: Entity;
  frame: Frame;
  /** By `Term.index`. */
  parameters: StudiedParameter[];
  needs: Need[];
  members: MemberStudy[];
  /** The class itself, or the one of which it is a member. */
  self?: Term;
  /** What the classes among a function's parameters need by themselves. Whoever has such an object has met that. */
  granted: Set<Term>;
  /** The types of a function's parameters. */
  takes: Term[];
}

function hasAutoParameter(analysis: Analysis, { declaration }: Entity): boolean {
  const { text } = analysis.library.unit.tokens;
  return (declaration.parameters ?? []).some(
    ({ type }) => text.slice(type.start, type.end).includes('auto') && hasAuto(analysis.typeAt(type)),
  );
}

export function isTemplate(analysis: Analysis, entity: Entity): boolean {
  const { kind, declaration } = entity;
  if (isAdopted(entity) && kind !== 'function') return false;
  if (kind === 'function' && hasAutoParameter(analysis, entity)) return true;
  if (!declaration.template?.parameters.length) return false;
  return kind === 'function' || kind === 'alias' || kind === 'concept' || (kind === 'class' && !!declaration.members);
}

type MemberFilter = (member: Entity, borrowed: boolean) => boolean;

/** Follows a template with each parameter standing for a type of the user's own. */
export function studyOf(analysis: Analysis, entity: Entity, isWanted: MemberFilter = () => true): Study {
  analysis.renewBudget();
  const frame = analysis.frameAt(entity);
  const parameters: StudiedParameter[] = [];
  const owner = ownType(frame, entity.friendOf ?? entity.parent, (scope) => declare(frame, scope, parameters));
  const study: Study = {
    entity,
    frame,
    parameters,
    needs: [],
    members: [],
    self: owner,
    granted: new Set(),
    takes: [],
  };
  const { at } = entity.declaration;
  if (entity.kind === 'class')
    studyClass(study, definedType(frame, entity, owner, declare(frame, entity, parameters)), isWanted);
  else if (entity.kind === 'function') {
    if (owner) instantiate(frame.stated(), owner, at);
    study.takes = studyFunction(frame, entity, owner, parameters);
    const given = frame.muted();
    for (const type of study.takes) instantiate(given, bare(type), at);
    for (const need of given.needs.list()) study.granted.add(need.term);
    frame.stated().adopt(given.needs.list());
  } else {
    const given = declare(frame, entity, parameters).flatMap((term) => (term.kind === 'pack' ? term.parts : term));
    frame.self = owner;
    if (entity.kind === 'alias') aliasTarget(frame, entity, owner, given, at);
    else followConcept(frame.stated(), entity, given, at);
  }
  study.needs = frame.needs.list();
  return study;
}

/** Adds the template's parameters to the list, and gives what each is bound to. */
function declare({ terms, unit }: Frame, entity: Entity, parameters: StudiedParameter[]): Term[] {
  return parametersOf(entity).map((syntax, index) => {
    const term = terms.parameter(parameters.length, syntax.kind, syntax.pack);
    const name =
      syntax.name ??
      entity.declarations.find(({ template }) => template?.parameters[index]?.name)?.template?.parameters[index]?.name;
    const fallback = defaultArgument(entity, index);
    const written = fallback ? unit.tokens.text.slice(fallback.start, fallback.end).join('') : '';
    parameters.push({
      name: name ?? `Parameter${index + 1}`,
      term,
      syntax,
      of: entity,
      hasDefault: !!fallback,
      allocates: /^(?:::)?std::allocator<(.+)>$/.exec(written)?.[1],
    });
    return syntax.pack ? terms.pack([term]) : term;
  });
}

function studyFunction(frame: Frame, entity: Entity, owner: Term | undefined, parameters: StudiedParameter[]): Term[] {
  const { terms, analysis } = frame;
  const first = parameters.length;
  const bound: (Term | undefined)[] = declare(frame, entity, parameters);
  for (const { type, name, pack } of hasAutoParameter(analysis, entity) ? (entity.declaration.parameters ?? []) : []) {
    if (!hasAuto(analysis.typeAt(type))) continue;
    const term = terms.parameter(parameters.length, 'type', pack);
    parameters.push({
      name: name ? `decltype(${name})` : `Parameter${bound.length + 1}`,
      term,
      of: entity,
      hasDefault: false,
    });
    bound.push(pack ? terms.pack([term]) : term);
  }
  // Callers leave a parameter that is not deduced to its default, which is mostly worked out from the others.
  const own = parameters.slice(first);
  if (own.some(({ hasDefault }) => hasDefault)) {
    const { text } = frame.unit.tokens;
    const words = (entity.declaration.parameters ?? []).flatMap(({ type }) => text.slice(type.start, type.end));
    for (const [index, { hasDefault, name }] of own.entries())
      if (hasDefault && !words.includes(name)) bound[index] = undefined;
  }
  const summary = summarizeFunction(frame, entity, owner, bound);
  if (!summary || summary === 'recursive') return [];
  frame.adopt(summary.needs);
  return summary.result.parameters;
}

function studyClass(study: Study, self: Term, isWanted: MemberFilter): void {
  const { frame, entity } = study;
  study.self = self;
  instantiate(frame, self, entity.declaration.at);
  const inside = Object.assign(frame.fork(), { self });
  checkConcept(inside, self, entity.declaration.at);
  studyMembers(study, self, entity.children, false, isWanted);
  studyMembers(study, self, friendsOf(frame.analysis.library, entity), true, isWanted);
  for (const base of ancestryOf(frame, self).slice(1)) {
    const holder = openClass(frame, base)?.entity;
    // A hidden base gives its members to the class's page.
    const given = holder?.hidden && base.mask ? holder.children : [];
    const unhidden = given.filter(({ name }) => name !== holder?.name && !declaredIn(entity, name));
    studyMembers(study, base, unhidden, true, isWanted);
  }
}

function studyMembers(
  study: Study,
  owner: Term,
  members: readonly Entity[],
  borrowed: boolean,
  isWanted: MemberFilter,
): void {
  const { frame } = study;
  for (const member of members) {
    const { kind, name, declaration, declarations } = member;
    const isInnerClass = kind === 'class' && !declaration.template && declaration.members && !borrowed;
    const isOwnCheck = owner === study.self && (name.startsWith('~') || name === 'constraints');
    const isDefined = kind === 'function' && !isOwnCheck && declarations.some(({ body, value }) => body ?? value);
    if ((!isInnerClass && !isDefined) || !isWanted(member, borrowed)) continue;
    frame.analysis.renewBudget();
    const own = frame.muted();
    const parameters = [...study.parameters];
    const inner = isInnerClass ? frame.terms.classOf(member, [], owner) : undefined;
    if (inner) instantiate(own, inner, declaration.at);
    const takes = inner ? [] : studyFunction(own, member, owner, parameters);
    study.members.push({ entity: member, needs: own.needs.list(), parameters, takes, borrowed });
    if (inner) studyMembers(study, inner, member.children, false, isWanted);
  }
}

const friendsByLibrary = new WeakMap<Library, Map<Entity | undefined, Entity[]>>();

function friendsOf(library: Library, entity: Entity): Entity[] {
  let friends = friendsByLibrary.get(library);
  if (!friends) {
    friends = grouped(
      library.entities.filter(({ friendOf }) => friendOf),
      ({ friendOf }) => friendOf,
    );
    friendsByLibrary.set(library, friends);
  }
  return friends.get(entity) ?? [];
}
