import { lookUp } from '../../../sema/lookup/names.ts';
import { sidesOf } from '../core/conditions.ts';
import type { Expression, Name, Requirement, TemplateArgument } from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Span } from '../../../cpp/unit.ts';
import type { Entity } from '../../../sema/library.ts';
import { resolveName } from '../../../sema/types/names.ts';
import { expand } from '../../../sema/types/packs.ts';
import { phraseOf } from '../../../sema/types/phrases.ts';
import { contextInside, spread, withDefaults } from '../../../sema/types/templates.ts';
import { isOpen, maskOf, type Term } from '../../../sema/types/terms.ts';
import { argumentsOf, typeAt, typeOf } from '../../../sema/types/types.ts';
import { typeOfValue, variableOfType } from '../../../sema/types/values.ts';
import { use } from '../core/analysis.ts';
import type { Frame } from '../core/frame.ts';
import { mirrorsStandard, requireStandard } from '../standard/concepts.ts';
import { discard, test } from './construction.ts';
import { asValue, evaluate, requireConstant } from './expressions.ts';
import { bindVariable } from './variables.ts';

const NO_SIZE = /^(!sizeof\([\w*]+\)|sizeof\([\w*]+\)(==0|<0|==-1)|0==sizeof\([\w*]+\))$/;
const FALSE = /^(\w+::)*(\{?false\}?|false_(type)?|bool_constant<false>|integral_constant<bool,false>)$/;

/** What a template's constraints state. Its page shows them already, so they serve only its archetype. */
export function requireHead(outer: Frame, { template, trailingRequires }: Declaration, bound: readonly Term[]): void {
  if (!outer.mask || !(template ?? trailingRequires) || !outer.analysis.readsConstraints) return;
  const frame = outer.stated();
  const { analysis } = frame;
  template?.parameters.forEach(({ constraint, kind, type, name, default: fallback }, index) => {
    const node = constraint && analysis.typeAt(constraint);
    const term = bound[index];
    if (node?.kind === 'named' && term)
      for (const one of term.kind === 'pack' ? term.parts : [term]) requireConcept(frame, node.name, one);
    else if (kind === 'value' && type.end - type.start > 3) typeAt(frame, type);
    else if (!name && fallback && fallback.end - fallback.start > 3) typeAt(frame, fallback);
  });
  for (const span of [template?.requires, trailingRequires]) if (span) require(frame, analysis.expressionAt(span));
}

export function requireAssertion(frame: Frame, condition: Expression, span: Span, at: number): void {
  if (!frame.mask || isAlwaysFalse(frame, condition, span)) return;
  const phrase = phraseOf(frame, span);
  if (phrase.mask) frame.needOfTypes('assert', '', [phrase], at);
  if (frame.analysis.readsConstraints) require(frame.stated(), condition);
}

/** Such an assertion rejects a branch, or a template that is not specialized. No type can make it true. */
function isAlwaysFalse(frame: Frame, condition: Expression, span: Span): boolean {
  const { text } = frame.unit.tokens;
  const wordsOf = ({ start, end }: Span): string => text.slice(start, end).join('');
  if (NO_SIZE.test(wordsOf(span)) || sidesOf(frame, phraseOf(frame, span), span) === false) return true;
  const named =
    condition.kind === 'call' ? condition.callee : condition.kind === 'construct' ? condition.type : condition;
  if (named.kind !== 'name' && named.kind !== 'named') return false;
  const path = named.name.steps.map(({ name }) => name).filter((name) => name !== 'value');
  const [entity] = lookUp(frame.library, frame.scope, path);
  if (!entity) return /(always|dependent|deferred)_?false/i.test(path.at(-1) ?? '');
  const { value, bases } = (entity.members?.get('value')?.[0] ?? entity).declaration;
  const given = value ?? bases?.[0]?.type;
  return !entity.specializations?.length && given !== undefined && FALSE.test(wordsOf(given));
}

export function requireArgument(frame: Frame, argument: TemplateArgument): void {
  if ('value' in argument) require(frame, argument.value);
  else if (argument.type.kind === 'named') requireConcept(frame, argument.type.name);
}

/** Records what makes a condition true. Of alternatives it takes the first. */
export function require(frame: Frame, node: Expression): void {
  if (!frame.analysis.enter()) return;
  if (node.kind === 'name') requireConcept(frame, node.name);
  else if (node.kind === 'binary' && node.operator === '&&') {
    require(frame, node.left);
    require(frame, node.right);
  } else if (node.kind === 'binary' && node.operator === '||') require(frame, node.left);
  else if (node.kind === 'fold')
    for (const operand of node.operands) expand(frame, (element) => require(element, operand));
  else if (node.kind === 'requires') {
    const inside = frame.fork();
    for (const parameter of node.parameters) {
      if (!parameter.pack) bindVariable(inside, parameter, typeOf(inside, parameter.type));
      else
        inside.names.set(parameter.name, {
          is: 'values',
          values: expand(inside, (element) => variableOfType(typeOf(element, parameter.type))),
        });
    }
    for (const requirement of node.requirements) requireOne(inside, requirement);
  } else if (node.kind === 'construct' && node.type.kind === 'named') requireConcept(frame, node.type.name);
  else if (node.kind !== 'prefix') requireTrue(frame, node);
  frame.analysis.leave();
}

function requireTrue(frame: Frame, node: Expression): void {
  const value = evaluate(frame, node);
  test(frame, value, node.at);
  requireConstant(frame, value, node.at);
  if (node.kind !== 'binary' || node.right.kind !== 'literal' || !/^\d+$/.test(node.right.text)) return;
  const step = new Map(Object.entries({ '==': 0, '>=': 0, '<=': 0, '>': 1, '!=': 1, '<': -1 })).get(node.operator);
  const operand = value.type.parts[0];
  if (step !== undefined && operand && value.type.action === 'binary')
    frame.needOfTypes('constant', String(Number(node.right.text) + step), [operand], node.at);
}

function requireOne(frame: Frame, requirement: Requirement): void {
  if (requirement.kind === 'names-type') return void typeOf(frame, requirement.type);
  if (requirement.kind === 'holds') return require(frame, requirement.expression);
  const value = evaluate(frame, requirement.expression);
  if (requirement.noexcept) frame.need('nothrow', '', [value], requirement.at);
  if (requirement.constraint) requireConcept(frame, requirement.constraint, typeOfValue(frame.terms, value));
  else discard(frame, value, requirement.at);
}

/** Requires a concept or a trait. `first` is the argument that a constraint leaves out. */
export function requireConcept(frame: Frame, name: Name, first?: Term): void {
  const last = name.steps.at(-1);
  const step = /^(value|is_specialized|is_integer)$/.test(last?.name ?? '') ? name.steps.at(-2) : last;
  if (!last || !step) return;
  const given = [...(first ? [first] : []), ...argumentsOf(frame, step.arguments ?? [])];
  const meaning = resolveName(frame, name);
  const entity = meaning.is === 'entities' ? meaning.entities[0] : undefined;
  if (entity?.declaration.template) followConcept(frame, entity, given, last.at);
  else if (meaning.is !== 'dependent' || !isOpen(meaning.owner)) requireStandard(frame, step.name, given, last.at);
  else {
    const value = asValue(frame, meaning, last.at);
    test(frame, value, last.at);
    requireConstant(frame, value, last.at);
  }
}

export function followConcept(frame: Frame, entity: Entity, given: Term[], at: number): void {
  const { template, value } = entity.declaration;
  if (!value || !maskOf(given)) return;
  if (mirrorsStandard(entity) && requireStandard(frame, entity.name, given, at)) return;
  const bound = spread(frame.terms, template, withDefaults(frame, entity, undefined, given, at));
  const summary = frame.analysis.summarize(
    frame.terms.key('concept', entity, undefined, bound),
    () => contextInside(frame, entity, undefined, bound).stated(),
    (inside) => require(inside, inside.analysis.expressionAt(value)),
  );
  use(frame, summary, { entity, mask: maskOf(given), at });
}
