import { bodyOf, type MemberInitializer } from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { defaultArgument } from '../../../sema/lookup/types.ts';
import { isConstMember } from '../../../sema/overloads/signatures.ts';
import { asType, resolveName } from '../../../sema/types/names.ts';
import { elementOf, expand } from '../../../sema/types/packs.ts';
import { openClass } from '../../../sema/types/specializations.ts';
import { contextInside, parametersOf, renameParameters } from '../../../sema/types/templates.ts';
import { bare, isReference, isSame, isTracked, maskOf, type Term } from '../../../sema/types/terms.ts';
import { argumentsOf, declaredType, hasAuto, typeOf, type Deducer } from '../../../sema/types/types.ts';
import { temporary, valueOfType, variableOfType, type Value } from '../../../sema/types/values.ts';
import { originOf, use, type Summary } from '../core/analysis.ts';
import type { Frame, Returns } from '../core/frame.ts';
import { requireConcept, requireHead } from './constraints.ts';
import { construct, constructTheRest, initialize } from './construction.ts';
import { evaluate, evaluateAll } from './expressions.ts';
import { run } from './statements.ts';
import { variableType } from './variables.ts';

export interface Followed {
  /** With packs expanded. */
  parameters: Term[];
  result: Value;
}

type Bound = readonly (Term | undefined)[];

const withUnknowns = ({ terms }: Frame, bound: Bound): Term[] => bound.map((term) => term ?? terms.unknown());

/** `bound` has a term for each template parameter and then each `auto`; one that is absent takes its default. */
export function summarizeFunction(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  bound: Bound,
): Summary<Followed> | 'recursive' | undefined {
  const known = withUnknowns(frame, bound);
  return frame.analysis.summarize(
    frame.terms.key('function', entity, owner, known),
    () => contextInside(frame, entity, owner, known),
    (inside) => readFunction(inside, entity, withDefaults(inside, entity, bound)),
  );
}

export function followFunction(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  bound: Bound,
  at: number,
): Followed | undefined {
  const mask = (owner?.mask ?? 0) | maskOf(bound.filter((term) => term !== undefined));
  return use(frame, summarizeFunction(frame, entity, owner, bound), originOf(frame, entity, owner, mask, at));
}

/** What a call needs for the last parameters, which it leaves out. `omitted` are their types. */
export function followDefaultArguments(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  bound: Bound,
  omitted: Term[],
): void {
  if (!omitted.some(isTracked)) return;
  const known = withUnknowns(frame, bound);
  const inside = contextInside(frame, entity, owner, known);
  entity.declaration.parameters?.slice(-omitted.length).forEach(({ default: span }, index) => {
    const type = omitted[index];
    if (span && type) initialize(inside, type, evaluate(inside, frame.analysis.expressionAt(span)), span.start);
  });
  frame.adopt(inside.needs.list(), entity);
}

function withDefaults(inside: Frame, entity: Entity, bound: Bound): Term[] {
  const parameters = parametersOf(entity);
  return bound.map((term, index) => {
    if (term) return term;
    const span = defaultArgument(entity, index);
    const [fallback = inside.terms.unknown()] = span ? argumentsOf(inside, [inside.analysis.argumentAt(span)]) : [];
    const type = parameters[index]?.pack ? inside.terms.pack([]) : fallback;
    inside.names.set(parameters[index]?.name, { is: 'type', type });
    return type;
  });
}

function readFunction(frame: Frame, entity: Entity, bound: Term[]): Followed {
  const declaration = entity.declarations.find(({ body }) => body) ?? entity.declaration;
  if (declaration !== entity.declaration) renameParameters(frame, declaration, bound);
  frame.selfIsConstant = isConstMember(frame, entity);
  const parameters = declareParameters(frame, declaration, bound.slice(parametersOf(entity).length));
  requireHead(frame, declaration, bound);

  const node = returnTypeOf(frame, declaration);
  const deduced = hasAuto(node);
  const returns: Returns = deduced
    ? { forwards: node?.kind !== 'auto' }
    : { declared: node ? typeOf(frame, node) : frame.terms.void };
  frame.returns = Object.assign(returns, { takes: parameters });
  const isNeeded = frame.analysis.readsBodies && (isTracked(frame.self) || bound.some(isTracked));
  const body = deduced || isNeeded ? bodyOf(frame.unit, declaration) : undefined;
  const { self } = frame;
  const isDefaulted = declaration.value && frame.unit.tokens.text[declaration.value.start] === 'default';
  if (self && entity.name === self.entity?.name && (body || (isDefaulted && !parameters.length)))
    runInitializers(isDefaulted ? frame.stated() : frame, self, body?.initializers ?? [], declaration.at);
  if (body) run(frame, body.block);
  else if (declaration.template && !declaration.body && !declaration.value && !entity.hidden)
    frame.gap(maskOf(bound), `${entity.name} has no body in the headers`, declaration.at);
  const result = returns.declared ? valueOfType(returns.declared) : returns.first;
  return { parameters, result: result ?? (body ? temporary(frame.terms.void) : frame.unknown(frame.mask)) };
}

function returnTypeOf(
  frame: Frame,
  { type, trailingReturn, suffix }: Declaration,
): ReturnType<Frame['analysis']['typeAt']> {
  const span = trailingReturn ?? type;
  if (!span) return undefined;
  return (
    (suffix ? undefined : frame.analysis.typeAt(span)) ?? { kind: 'exotic', of: { kind: 'builtin', name: 'void' } }
  );
}

function declareParameters(frame: Frame, declaration: Declaration, invented: Term[]): Term[] {
  let next = 0;
  return (declaration.parameters ?? []).flatMap((parameter, position) => {
    const isInvented = hasAuto(frame.analysis.typeAt(parameter.type));
    const term = isInvented ? invented[next++] : undefined;
    const read = (element: Frame): Term => {
      const deduce: Deducer = (constraint) => {
        const type = (term?.kind === 'pack' ? elementOf(element, term.parts) : term) ?? frame.terms.unknown();
        if (constraint) requireConcept(element.stated(), constraint, type);
        return type;
      };
      return declaredType(element, parameter, deduce);
    };
    if (parameter.pack) {
      const types = expand(frame, read);
      frame.names.set(parameter.name, { is: 'values', values: types.map((type) => variableOfType(type, true)) });
      return types;
    }
    const declared = read(frame);
    const value = { ...variableOfType(declared, true), origin: { name: parameter.name ?? '', position } };
    frame.names.set(parameter.name, { is: 'value', value, declared });
    return [declared];
  });
}

function runInitializers(frame: Frame, self: Term, initializers: MemberInitializer[], at: number): void {
  const named = new Set<Term | Entity>();
  const members = openClass(frame, self)?.entity.members;
  for (const { name, initializer } of initializers) {
    const member = members?.get(name.steps[0]?.name ?? '')?.find(({ kind }) => kind === 'variable');
    const type = member
      ? variableType(frame, member, self, name.start)
      : asType(frame, resolveName(frame, name), name.start);
    const values = evaluateAll(frame, initializer.values);
    named.add(member ?? type);
    if (isReference(type) && values[0]) initialize(frame, type, values[0], name.start);
    else construct(frame, bare(type), values, name.start, initializer.style === '{}');
    // A constructor that delegates makes nothing itself; after a base that is not known, nothing is sure.
    if (!member && (isSame(type, self) || type.kind === 'unknown')) return;
  }
  constructTheRest(frame, self, named, at);
}
