import type { TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity } from '../library.ts';
import { defaultArgument } from '../lookup/types.ts';
import type { Analysis } from './core/analysis.ts';
import type { Frame, Need } from './core/frame.ts';
import { bare, type Term } from './core/terms.ts';
import { ancestryOf, checkConcept, instantiate } from './types/classes.ts';
import { openClass, writtenPattern } from './types/specializations.ts';
import { aliasTarget, frameInside, parametersOf } from './types/templates.ts';
import { hasAuto } from './types/types.ts';
import { followConcept } from './values/constraints.ts';
import { summarizeFunction } from './values/functions.ts';
import { patternsOf } from './values/signatures.ts';

export interface StudiedParameter {
  name: string;
  term: Term;
  /** Absent for the `auto` of a function's parameter. */
  syntax?: TemplateParameterSyntax;
  /** The template that declares it. */
  of: Entity;
  hasDefault: boolean;
  /** A function's arguments tell it. */
  deduced: boolean;
}

/** What one member function needs. */
export interface MemberStudy {
  entity: Entity;
  needs: Need[];
  /** The class's parameters, then its own. */
  parameters: StudiedParameter[];
  /** It is a member of a base. */
  inherited: boolean;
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
  if (kind === 'function' && hasAutoParameter(analysis, entity)) return true;
  if (!declaration.template?.parameters.length) return false;
  return kind === 'function' || kind === 'alias' || kind === 'concept' || (kind === 'class' && !!declaration.members);
}

/** Follows a template with each parameter standing for a type of the user's own. */
export function studyOf(analysis: Analysis, entity: Entity): Study {
  analysis.renewBudget();
  const frame = analysis.frameAt(entity);
  const parameters: StudiedParameter[] = [];
  const owner = selfOf(frame, entity.friendOf ?? entity.parent, parameters);
  const study: Study = { entity, frame, parameters, needs: [], members: [], self: owner, takes: [] };
  const { at } = entity.declaration;
  if (entity.kind === 'class') studyClass(study, declareClass(frame, entity, owner, parameters));
  else if (entity.kind === 'function') {
    if (owner) instantiate(frame.stated(), owner, at);
    study.takes = studyFunction(frame, entity, owner, parameters);
  } else {
    const given = declare(frame, entity, parameters).flatMap((term) => (term.kind === 'pack' ? term.parts : term));
    frame.self = owner;
    if (entity.kind === 'alias') aliasTarget(frame, entity, owner, given, at);
    else followConcept(frame, entity, given, at);
  }
  study.needs = frame.needs.list();
  return study;
}

/** Adds the template's parameters to the list, and gives what each is bound to. */
function declare({ terms }: Frame, entity: Entity, parameters: StudiedParameter[]): Term[] {
  return parametersOf(entity).map((syntax, index) => {
    const term = terms.parameter(parameters.length, syntax.kind, syntax.pack);
    const name =
      syntax.name ??
      entity.declarations.find(({ template }) => template?.parameters[index]?.name)?.template?.parameters[index]?.name;
    parameters.push({
      name: name ?? `Parameter${index + 1}`,
      term,
      syntax,
      of: entity,
      hasDefault: !!defaultArgument(entity, index),
      deduced: false,
    });
    return syntax.pack ? terms.pack([term]) : term;
  });
}

function selfOf(frame: Frame, scope: Entity | undefined, parameters: StudiedParameter[]): Term | undefined {
  if (scope?.kind !== 'class') return undefined;
  return declareClass(frame, scope, selfOf(frame, scope.parent, parameters), parameters);
}

function declareClass(frame: Frame, entity: Entity, owner: Term | undefined, parameters: StudiedParameter[]): Term {
  const bound = declare(frame, entity, parameters);
  const written = entity.declaration.templateArguments
    ? writtenPattern(frameInside(frame, entity, owner, bound), entity, owner)
    : bound.flatMap((term) => (term.kind === 'pack' ? term.parts : term));
  return frame.terms.classOf(entity, bound, owner, entity.declaration.template ? written : undefined);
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
      deduced: true,
    });
    bound.push(pack ? terms.pack([term]) : term);
  }
  const markDeduced = ({ kind, index, parts }: Term): void => {
    const parameter = kind === 'hole' ? parameters[first + index] : undefined;
    if (parameter) parameter.deduced = true;
    if (kind !== 'phrase') parts.forEach(markDeduced);
  };
  if (bound.length) patternsOf(frame, entity, owner)?.types.forEach(markDeduced);
  // Callers leave such a parameter to its default, which is mostly worked out from the others.
  parameters
    .slice(first)
    .forEach(({ hasDefault, deduced }, index) => hasDefault && !deduced && (bound[index] = undefined));
  const summary = summarizeFunction(frame, entity, owner, bound);
  if (!summary || summary === 'pending') return [];
  frame.adopt(summary.needs);
  return summary.result.parameters;
}

function studyClass(study: Study, self: Term): void {
  const { frame, entity } = study;
  study.self = self;
  instantiate(frame, self, entity.declaration.at);
  const inside = Object.assign(frame.fork(), { self });
  if (entity.members?.has('constraints') || entity.children.some(({ name }) => name.startsWith('~')))
    checkConcept(inside, self, entity.declaration.at);
  for (const owner of ancestryOf(frame, self)) {
    const holder = openClass(frame, owner)?.entity;
    // A hidden base gives its members to the class's page.
    if (!holder || (owner !== self && !holder.hidden) || !owner.mask) continue;
    for (const member of holder.children) {
      if (member.kind !== 'function' || member.name.startsWith('~') || member.name === 'constraints') continue;
      if (!member.declarations.some(({ body, value }) => body ?? value)) continue;
      if (owner !== self && (member.name === holder.name || entity.members?.has(member.name))) continue;
      frame.analysis.renewBudget();
      const own = frame.muted();
      const parameters = [...study.parameters];
      studyFunction(own, member, owner, parameters);
      study.members.push({ entity: member, needs: own.needs.list(), parameters, inherited: owner !== self });
    }
  }
}

/** The names of a function's parameters that have this type, for a row to speak of. */
export function variablesOf({ entity, takes }: Study, type: Term): string[] {
  const names = entity.declaration.parameters ?? [];
  return takes.flatMap((taken, index) => (bare(taken) === type && names[index]?.name) || []);
}
