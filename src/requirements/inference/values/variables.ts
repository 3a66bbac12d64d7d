import type { Initializer, TypeNode, Variable } from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { dataMembersOf, isStatic } from '../../../sema/types/classes.ts';
import { openClass } from '../../../sema/types/specializations.ts';
import { contextInside } from '../../../sema/types/templates.ts';
import { bare, inner, isOpen, isPointer, isReference, type Term } from '../../../sema/types/terms.ts';
import { declaredType, deducedType, hasAuto, typeOf } from '../../../sema/types/types.ts';
import { variableOfType, type Value } from '../../../sema/types/values.ts';
import { originOf, use } from '../core/analysis.ts';
import type { Frame } from '../core/frame.ts';
import { construct, initialize } from './construction.ts';
import { evaluateAll, evaluateConstant, requireConstant } from './expressions.ts';

/** The type of a variable or a data member of the library. A constant's initializer is followed too. */
export function variableType(frame: Frame, entity: Entity, owner: Term | undefined, at: number): Term {
  const summary = frame.analysis.summarize(
    frame.terms.key('variable', entity, owner),
    () => contextInside(frame, entity, owner),
    (inside) => {
      const { declaration } = entity;
      if (entity.kind === 'enumerator') {
        if (declaration.value && owner?.mask) evaluateConstant(inside, inside.analysis.expressionAt(declaration.value));
        return inside.terms.int;
      }
      const node = declaration.type && inside.analysis.typeAt(declaration.type);
      const followed = isStatic(entity) && owner?.mask;
      const initializer = followed || hasAuto(node) ? initializerOf(inside, declaration) : undefined;
      if (!initializer || !node || declaration.suffix) return declaredType(inside, declaration);
      const constant = declaration.specifiers.includes('constexpr') || node.kind === 'const';
      const type = initializeVariable(inside, node, initializer, declaration.at, constant);
      return constant ? inside.terms.wrap('const', type) : type;
    },
  );
  const mask = owner?.mask ?? 0;
  return use(frame, summary, originOf(frame, entity, owner, mask, at)) ?? frame.terms.unknown(mask);
}

export function initializerOf({ analysis, unit }: Frame, { value }: Declaration): Initializer | undefined {
  if (!value) return undefined;
  const expression = analysis.expressionAt(value);
  if (expression.kind === 'braces') return { style: '{}', values: expression.items };
  return { style: unit.tokens.text[value.start - 1] === '=' ? '=' : '()', values: [expression] };
}

function initializeVariable(
  frame: Frame,
  node: TypeNode,
  initializer: Initializer | undefined,
  at: number,
  constant: boolean,
): Term {
  const deduced = hasAuto(node);
  const written = deduced ? undefined : typeOf(frame, node);
  const values = evaluateAll(frame, initializer?.values ?? []);
  const [first = frame.unknown()] = values;
  const type = written ?? deducedType(frame, node, first);
  if (constant) for (const value of values) requireConstant(frame, value, at);
  if (initializer?.style === '=' || isReference(type) || deduced) initialize(frame, type, first, at);
  else construct(frame, bare(type), values, at, initializer?.style === '{}');
  return type;
}

export function declareVariable(frame: Frame, variable: Variable, constant = false): Value {
  const type = initializeVariable(frame, variable.type, variable.initializer, variable.at, constant);
  return bindVariable(frame, variable, type);
}

export function bindVariable(frame: Frame, { name, bindings, at }: Variable, declared: Term): Value {
  const value = variableOfType(declared, true);
  frame.names.set(name, { is: 'value', value, declared });
  bindings?.forEach((bound, index) => {
    const part = partOf(frame, value, index, bindings.length, at);
    const constant = value.constant || part.constant;
    frame.names.set(bound, { is: 'value', value: { ...part, constant, local: false }, declared: part.type });
  });
  return value;
}

/** What a name of a structured binding stands for. */
function partOf(frame: Frame, whole: Value, index: number, count: number, at: number): Value {
  const { type } = whole;
  if (isOpen(type)) return variableOfType(frame.need('unpack', `${index}/${count}`, [whole], at).type);
  if (isPointer(type)) return variableOfType(inner(type));
  const part = /^std::(pair|tuple)$/.test(type.name) ? type.parts[index] : undefined;
  const opened = openClass(frame, type);
  const member = opened && dataMembersOf(opened.entity)[index];
  if (member) return variableOfType(variableType(frame, member, type, at));
  return part ? variableOfType(part) : frame.gap([whole], 'it is taken apart by a structured binding', at);
}
