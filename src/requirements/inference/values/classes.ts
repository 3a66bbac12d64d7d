import { ancestryOf, classContext, declaredIn, isStatic, readBases } from '../../../sema/types/classes.ts';
import { openClass, passedOver } from '../../../sema/types/specializations.ts';
import { aliasTarget } from '../../../sema/types/templates.ts';
import { Holds, inner, isOpen, isTracked, type Term } from '../../../sema/types/terms.ts';
import { use } from '../core/analysis.ts';
import type { Frame } from '../core/frame.ts';
import { requireAssertion, requireHead } from './constraints.ts';
import { requireForm } from './forms.ts';
import { followFunction } from './functions.ts';
import { variableType } from './variables.ts';

/** Takes on what a class needs as soon as it is used: what its bases, aliases, data and assertions do. */
export function instantiate(frame: Frame, type: Term, at: number): void {
  if (!isTracked(type) || type.flags & Holds.Hole || !type.entity || type === frame.self) return;
  const opened = openClass(frame, type);
  if (!opened) return requireForm(frame, type, at);
  if (!frame.analysis.readsClasses())
    return void frame.gap(type.mask, `${type.entity.name} lies deeper than the analysis goes`, at);
  const summary = frame.analysis.summarize(
    frame.terms.key('class', undefined, type),
    () => classContext(frame, type),
    readClass,
  );
  use(frame, summary, { entity: type.entity, mask: type.mask, at, unlessSpecialized: passedOver(frame, type) });
}

function readClass(inside: Frame): true {
  const { scope: entity, self, analysis } = inside;
  requireHead(inside, entity.declaration, (self && openClass(inside, self)?.bound) ?? []);
  for (const { type, at } of readBases(inside)) {
    if (isOpen(type)) inside.needOfTypes('base', '', [type], at);
    else if (type.kind === 'outside' && !type.name.startsWith('std::'))
      inside.gap(type.mask, `the base ${type.name} is outside the library`, at);
    else instantiate(inside, type, at);
  }
  for (const member of entity.children) {
    const { at, template } = member.declaration;
    if (template) continue;
    if (member.kind === 'alias') aliasTarget(inside, member, self, undefined, at);
    else if (member.kind === 'enumerator') variableType(inside, member, self, at);
    else if (member.kind === 'enum') for (const value of member.children) variableType(inside, value, self, at);
    else if (member.kind === 'variable') {
      const type = variableType(inside, member, self, at);
      if (!isStatic(member))
        instantiate(inside, type.kind === 'const' || type.kind === 'array' ? inner(type) : type, at);
    }
  }
  for (const { kind, value, at } of entity.statements ?? []) {
    if (kind !== 'static-assert' || !value) continue;
    const whole = analysis.expressionAt(value);
    const end = whole.kind === 'comma' ? whole.at : value.end;
    requireAssertion(inside, whole.kind === 'comma' ? whole.items[0]! : whole, { start: value.start, end }, at);
  }
  return true;
}

/** A concept-checking class holds its expressions in `constraints()`, or in its destructor and those of its bases. */
export function checkConcept(frame: Frame, model: Term, at: number): void {
  // The wrapper through which a class asserts its own usage says nothing more.
  if (frame.self && model.parts.includes(frame.self)) return;
  if (model.kind === 'outside') frame.gap(model.mask, `the concept ${model.name} is outside the library`, at);
  instantiate(frame, model, at);
  for (const owner of ancestryOf(frame, model)) {
    const entity = openClass(frame, owner)?.entity;
    const checks = declaredIn(entity, 'constraints') ?? entity?.children.filter(({ name }) => name.startsWith('~'));
    for (const check of checks ?? []) followFunction(frame, check, owner, [], at);
  }
}
