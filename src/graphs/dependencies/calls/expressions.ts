import type { Expression, Lambda } from '../../../cpp/expressions/index.ts';
import type { CallRecorder, CallSite } from './call-recorder.ts';
import type { BodyNames } from './names.ts';
import { isPlain, lastOf } from './names.ts';
import { outsideMemberResult } from './standard.ts';
import type { Types } from './types.ts';
import type { Value } from './value.ts';
import {
  UNKNOWN,
  builtin,
  classOf,
  isDependent,
  literalValue,
  opaque,
  pointee,
  pointerTo,
  withConstness,
} from './value.ts';

type Of<Kind extends Expression['kind']> = Expression & { kind: Kind };

const GIVES_BOOL = /^([<>]=?|[=!]=|&&|\|\||!)$/;
const MOST_ARROWS = 4;

/** Gives the type of each expression of one body, and has the calls in it recorded. */
export class Expressions {
  constructor(
    private readonly types: Types,
    private readonly names: BodyNames,
    private readonly calls: CallRecorder,
    private readonly walkLambda: (lambda: Lambda) => void,
  ) {}

  /** Operands of `sizeof`, `decltype`, `noexcept` and `requires` are not visited: they call nothing. */
  valueOf(node: Expression): Value {
    const { types, names, calls } = this;
    switch (node.kind) {
      case 'literal':
        return literalValue(node.text);
      case 'this':
        return pointerTo(names.self);
      case 'name':
        return names.valueOf(node.name);
      case 'member':
        return this.field(node);
      case 'call':
        return this.call(node);
      case 'subscript':
        return this.operation('[]', [node.callee, ...node.arguments], node.at);
      case 'construct':
        return calls.construct(types.of(node.type, names.context), this.siteOf(node.initializer.values, node.at));
      case 'new':
        this.siteOf(node.placement, node.at);
        return pointerTo(
          calls.construct(types.of(node.type, names.context), this.siteOf(node.initializer?.values ?? [], node.at)),
        );
      case 'cast':
        this.valueOf(node.operand);
        return types.of(node.type, names.context);
      case 'prefix':
        return this.operation(node.operator, [node.operand], node.at);
      case 'postfix':
        return this.operation(node.operator, [node.operand, { kind: 'literal', at: node.at, text: '0' }], node.at);
      case 'binary':
        return this.operation(node.operator, [node.left, node.right], node.at);
      case 'conditional':
        return this.either(node);
      case 'comma':
        return this.siteOf(node.items, node.at).values.at(-1) ?? UNKNOWN;
      case 'braces':
        return opaque(this.siteOf(node.items, node.at).values.some(isDependent));
      case 'fold':
      case 'expansion':
        this.siteOf(node.kind === 'fold' ? node.operands : [node.pattern], node.at);
        return opaque(true);
      case 'lambda':
        this.walkLambda(node);
        return { ...UNKNOWN, kind: 'outside', dependent: names.self.dependent };
      case 'query':
        return builtin('');
      default:
        return UNKNOWN;
    }
  }

  siteOf(expressions: readonly Expression[], at: number): CallSite {
    const values = expressions.map((expression) => this.valueOf(expression));
    const pack = expressions.findIndex(({ kind }) => kind === 'expansion');
    return { values: pack < 0 ? values : values.slice(0, pack), open: pack >= 0, at };
  }

  private call({ callee, arguments: given }: Of<'call' | 'subscript'>): Value {
    if (callee.kind === 'name') return this.names.call(callee.name, this.siteOf(given, callee.at));
    if (callee.kind !== 'member') return this.calls.object(this.valueOf(callee), this.siteOf(given, callee.at));
    const { types, names } = this;
    const { name, at } = callee;
    const object = this.objectOf(callee);
    const receiver = isPlain(name) ? object : types.named(name, name.steps.length - 1, names.context);
    const explicit = types.argumentsOf(name.steps.at(-1), names.context);
    return this.calls.member(receiver, lastOf(name), { ...this.siteOf(given, at), explicit });
  }

  private field(node: Of<'member'>): Value {
    const object = this.objectOf(node);
    const found = object.pointers ? undefined : this.types.member(object, lastOf(node.name));
    const [entity] = found?.entities ?? [];
    if (entity?.kind !== 'variable' || found?.doubtful) return opaque(object.dependent);
    const value = this.calls.typeOfVariable(entity, found?.owner);
    return object.constant && !value.pointers ? withConstness(value, true) : value;
  }

  private objectOf({ object, arrow, at }: Of<'member'>): Value {
    let value = this.valueOf(object);
    if (!arrow) return value;
    for (let count = 0; count < MOST_ARROWS && !value.pointers && value.kind !== 'opaque'; count++) {
      value = this.calls.member(value, 'operator->', { values: [], open: false, at });
    }
    return pointee(value);
  }

  private either({ condition, whenTrue, whenFalse }: Of<'conditional'>): Value {
    this.valueOf(condition);
    const [one, other] = [this.valueOf(whenTrue), this.valueOf(whenFalse)];
    if (one.kind !== other.kind || one.entity !== other.entity) return opaque(one.dependent || other.dependent);
    return one.name === other.name ? one : { ...one, name: '' };
  }

  private operation(symbol: string, expressions: Expression[], at: number): Value {
    const operands = expressions.map((expression) => this.valueOf(expression));
    const overloaded = /^[a-z]/.test(symbol) ? undefined : this.calls.operator(symbol, operands, at);
    if (overloaded) return overloaded;
    const [left = UNKNOWN, right] = operands;
    const reachesInto = symbol === '[]' || (symbol === '*' && !right);
    if (reachesInto)
      return left.kind === 'outside' && !left.pointers ? outsideMemberResult(left, `operator${symbol}`) : pointee(left);
    if (symbol === '&' && !right) return pointerTo(left);
    if (GIVES_BOOL.test(symbol)) return operands.some(isDependent) ? opaque(true) : builtin('bool');
    if (symbol.endsWith('=') || symbol === '++' || symbol === '--') return left;
    if (left.pointers && !right?.pointers && (symbol === '+' || symbol === '-')) return left;
    // A stream gives itself back.
    if (left.kind === 'outside' && (symbol === '<<' || symbol === '>>')) return left;
    const plain = operands.every((operand) => (operand.kind === 'builtin' || operand.entity) && !classOf(operand));
    if (!plain) return opaque(operands.some(isDependent));
    return builtin(
      !left.pointers && left.name === (right ?? left).name && left.name !== 'char' ? (left.name ?? '') : '',
    );
  }
}
