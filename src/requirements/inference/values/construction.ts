import { CHOICE, followChoice } from './choices.ts';
import type { Entity } from '../../../sema/library.ts';
import { ancestryOf, basesOfClass, dataMembersOf } from '../../../sema/types/classes.ts';
import { openClass } from '../../../sema/types/specializations.ts';
import { contextInside } from '../../../sema/types/templates.ts';
import {
  bare,
  inner,
  isArithmetic,
  isOpen,
  isPointer,
  isReference,
  isSame,
  type Term,
} from '../../../sema/types/terms.ts';
import { isResult, maskOfValues, temporary, valueOfType, type Value } from '../../../sema/types/values.ts';
import { originOf, use } from '../core/analysis.ts';
import type { Frame } from '../core/frame.ts';
import { constructStandard, heldBy } from '../standard/functions.ts';
import { instantiate } from './classes.ts';
import { evaluateAll } from './expressions.ts';
import { followFunction } from './functions.ts';
import { callOverloads } from './overloads.ts';
import { initializerOf, variableType } from './variables.ts';

/** `Target x = value`, as for an argument or a `return`. */
export function initialize(frame: Frame, target: Term, value: Value, at: number): void {
  const type = bare(target);
  if (!(type.mask | value.type.mask)) return;
  if (value.items) return void construct(frame, type, value.items, at, true);
  const needsObject = target.kind === 'lvalue-reference' && inner(target).kind !== 'const';
  if (isSame(type, value.type)) {
    if (isResult(value)) frame.stated().need('keep', isReference(target) ? '&' : '', [value], at);
    if (!isReference(target)) transfer(frame, value, at);
    else if (needsObject && isResult(value)) frame.need('lvalue', '', [value], at);
  } else if (value.type.name === 'std::reference_wrapper') return;
  else if (type.kind === 'unknown') frame.gap([value], 'it is converted to a type that is not known', at);
  else if (value.type.kind === 'unknown') {
    if (isOpen(type) && !value.type.mask) frame.gap(type.mask, 'it is made from a value of unknown type', at);
  } else if (type.kind === 'class' && !needsObject && convertsByConstructor(frame, type, value, at)) return;
  else if (type.name === 'std::function' || (type.name === 'std::optional' && inner(type) === value.type))
    constructStandard(frame, type, [value], at);
  else if (isOpen(value.type) || isOpen(type))
    frame.need('convert', '', [value, { ...valueOfType(target), type: needsObject ? target : type }], at);
  else if (type.kind === 'outside' && type.name === value.type.name) convertParts(frame, type, value, at);
  else if (type.kind === 'outside' && type.mask) constructStandard(frame, type, [value], at);
}

function convertsByConstructor(frame: Frame, type: Term, value: Value, at: number): boolean {
  if (ancestryOf(frame, value.type).some((base) => isSame(base, type))) return true;
  const entities = constructorsOf(frame, type).filter(
    ({ declaration }) => !declaration.specifiers.includes('explicit'),
  );
  return callOverloads(frame, { entities, owner: type, values: [value], at, converts: true }) !== undefined;
}

function convertParts(frame: Frame, type: Term, value: Value, at: number): void {
  if (!heldBy(type).length) return;
  type.parts.forEach((part, index) => {
    const from = value.type.parts[index];
    if (from)
      initialize(
        frame,
        part,
        { ...value, type: bare(from), category: value.category === 'lvalue' ? 'lvalue' : 'xvalue' },
        at,
      );
  });
}

/** Makes a new object from one of the same type. */
export function transfer(frame: Frame, value: Value, at: number): void {
  const { type, category, constant } = value;
  if ((category === 'prvalue' && !value.moved) || !type.mask || !frame.analysis.enter()) return;
  if (isOpen(type)) frame.needOfTypes(category === 'lvalue' || constant ? 'copy' : 'move', '', [type], at);
  else if (type.kind === 'outside') {
    const movesHandle = category === 'xvalue' && !/^std::(pair|tuple|optional|array|variant)$/.test(type.name);
    if (!movesHandle) for (const part of heldBy(type)) transfer(frame, { ...value, type: part }, at);
  } else if (type.kind === 'class') {
    const own = constructorsOf(frame, type).filter((entity) => copiesOwnClass(frame, entity));
    if (own.some(({ declarations }) => declarations.some(({ body }) => body)))
      callOverloads(frame, { entities: own, owner: type, values: [value], at });
    else for (const part of partsOfClass(frame, type, at)) transfer(frame, { ...value, type: part }, at);
  }
  frame.analysis.leave();
}

export function copiesOwnClass({ unit }: Frame, { name, declaration: { parameters = [], template } }: Entity): boolean {
  const [only] = parameters;
  if (template || !only || parameters.length > 1) return false;
  return unit.tokens.text.slice(only.type.start, only.type.end).includes(name);
}

/** The bases and the data that an object holds by value. */
export function partsOfClass(frame: Frame, type: Term, at: number): Term[] {
  const opened = openClass(frame, type);
  const data = opened ? dataMembersOf(opened.entity).map((member) => variableType(frame, member, type, at)) : [];
  const held = [...basesOfClass(frame, type), ...data].filter((part) => !isReference(part) && part.kind !== 'pointer');
  return held
    .map((part) => bare(part.kind === 'array' ? inner(part) : part))
    .filter((part) => part.size < type.size + 4);
}

function constructorsOf(frame: Frame, type: Term): Entity[] {
  const entity = openClass(frame, type)?.entity;
  return entity?.children.filter(({ kind, name }) => kind === 'function' && name === entity.name) ?? [];
}

/** `Type(values)` or `Type{values}`. */
export function construct(frame: Frame, type: Term, values: Value[], at: number, braces = false): Value {
  const [first] = values;
  if (!(type.mask | maskOfValues(values)) || !frame.analysis.enter()) return temporary(type);
  let made = temporary(type);
  if (type.entity && type.name === 'template')
    made = frame.gap(values, `the arguments of ${type.entity.name} are deduced`, at);
  else if (first && values.length === 1 && !first.expanded && isSame(first.type, type)) transfer(frame, first, at);
  else if (type.name === CHOICE) followChoice(frame, type, (branch, one) => construct(branch, one, values, at, braces));
  else if (isOpen(type)) frame.need('construct', '', [made, ...values], at);
  else if (type.kind === 'class' && type.entity?.kind === 'class') constructClass(frame, type, values, at, braces);
  else if (type.kind === 'array') {
    for (const value of values) initialize(frame, inner(type), value, at);
    if (!values.length) construct(frame, bare(inner(type)), [], at);
  } else if (first && (isArithmetic(type) || isPointer(type) || type.kind === 'class')) {
    if (isOpen(first.type)) frame.need('cast', '', [first, made], at);
  } else if (type.kind === 'outside') constructStandard(frame, type, values, at);
  else if (type.kind === 'unknown')
    frame.gap(values, 'it is passed to the constructor of a type that is not known', at);
  frame.analysis.leave();
  return made;
}

function constructClass(frame: Frame, type: Term, values: Value[], at: number, braces: boolean): void {
  instantiate(frame, type, at);
  const opened = openClass(frame, type);
  const name = type.entity?.name ?? '';
  if (!opened)
    return void frame.gap(type.mask | maskOfValues(values), `which ${name} is meant depends on the arguments`, at);
  const destructor = opened.entity.members?.get(`~${name}`)?.[0];
  if (destructor && type !== frame.self) followFunction(frame, destructor, type, [], at);
  const entities = constructorsOf(frame, type);
  if (entities.length || (values.length && !braces)) {
    if (!callOverloads(frame, { entities, owner: type, values, at }))
      frame.gap(values, `no constructor of ${name} is sure to take it`, at);
  } else if (values.length) {
    const members = dataMembersOf(opened.entity).map((member) => variableType(frame, member, type, at));
    [...basesOfClass(frame, type), ...members].forEach((part, index) => {
      const value = values[index];
      if (value) initialize(frame, part, value, at);
    });
  } else {
    const { entity } = opened;
    const summary = frame.analysis.summarize(
      frame.terms.key('function', entity, type),
      () => contextInside(frame, entity, type),
      (inside) => constructTheRest(inside, type, new Set(), entity.declaration.at),
    );
    use(frame, summary, originOf(frame, entity, type, type.mask, at));
  }
}

/** Makes the bases and the members that a constructor does not name. */
export function constructTheRest(frame: Frame, type: Term, named: ReadonlySet<Term | Entity>, at: number): void {
  const entity = openClass(frame, type)?.entity;
  if (!entity || entity.declaration.keyword === 'union') return;
  for (const base of basesOfClass(frame, type)) if (!named.has(base)) construct(frame, base, [], at);
  for (const member of dataMembersOf(entity)) {
    if (named.has(member)) continue;
    const declared = variableType(frame, member, type, at);
    if (!declared.mask && !member.declaration.value) continue;
    const initializer = initializerOf(frame, member.declaration);
    const values = evaluateAll(frame, initializer?.values ?? []);
    const place = initializer ? member.declaration.at : at;
    if (initializer?.style === '=' && values[0]) initialize(frame, declared, values[0], place);
    else if (!isReference(declared)) construct(frame, bare(declared), values, place, true);
  }
}

export function cast(frame: Frame, keyword: string, target: Term, value: Value, at: number): Value {
  const type = bare(target);
  const pointers = isPointer(type) && isPointer(value.type);
  const [to, from] = pointers ? [bare(inner(type)), bare(inner(value.type))] : [type, value.type];
  if (type === frame.terms.void) discard(frame, value, at);
  if (/^(reinterpret|const|dynamic)/.test(keyword) || type === frame.terms.void) return valueOfType(target);
  if (!isReference(target) && !pointers) return construct(frame, type, [value], at);
  if (isOpen(to) && ancestryOf(frame, from).includes(to)) return valueOfType(target);
  if (isOpen(to) && from.kind === 'class' && from.mask & to.mask) frame.needOfTypes('derived', '', [to, from], at);
  else if (isOpen(from) && !pointers && from !== to && to.kind !== 'unknown')
    frame.need('cast', '', [value, temporary(target)], at);
  return valueOfType(target);
}

/** A result that nothing uses may be `void`. */
export function discard(frame: Frame, value: Value, at: number): void {
  if (isResult(value)) frame.stated().need('discard', '', [value], at);
}

/** Uses a value as a condition. */
export function test(frame: Frame, value: Value, at: number): void {
  if (isOpen(value.type)) frame.need('test', '', [value], at);
}
