import type { Expression, Lambda, Name } from '../../../cpp/expressions/index.ts';
import type { Context } from '../../../sema/types/context.ts';
import { literalType } from '../../../sema/types/literals.ts';
import { resolveName, type Meaning } from '../../../sema/types/names.ts';
import { bare, inner, isArithmetic, isConstant, isOpaque, isPointer, type Term } from '../../../sema/types/terms.ts';
import { argumentsOf, typeOf } from '../../../sema/types/types.ts';
import {
  maskOfValues,
  objectType,
  selfOf,
  temporary,
  valueOfType,
  variableOfType,
  type Value,
} from '../../../sema/types/values.ts';
import type { CallRecorder, CallSite } from './call-recorder.ts';
import type { Candidates, Found } from './candidates.ts';
import { outsideCallResult, outsideMemberResult } from './standard.ts';

type Of<Kind extends Expression['kind']> = Expression & { kind: Kind };

const GIVES_BOOL = /^([<>]=?|[=!]=|&&|\|\||!)$/;
const MOST_ARROWS = 4;

export const isPlain = ({ steps, global, root }: Name): boolean => steps.length === 1 && !global && !root;
export const lastOf = ({ steps }: Name): string => steps.at(-1)?.name ?? '';

/** Gives the type of each expression of one body, and has the calls in it recorded. */
export class Expressions {
  constructor(
    /** That of the statement that is being read. */
    public context: Context,
    private readonly candidates: Candidates,
    private readonly calls: CallRecorder,
    private readonly walkLambda: (lambda: Lambda) => void,
  ) {}

  /** Operands of `sizeof`, `decltype`, `noexcept` and `requires` are not visited: they call nothing. */
  valueOf(node: Expression, isDiscarded = false): Value {
    const { context, calls } = this;
    const { terms } = context;
    switch (node.kind) {
      case 'literal':
        return temporary(literalType(context, node.text));
      case 'this':
        return temporary(terms.wrap('pointer', objectType(terms, selfOf(context))));
      case 'name': {
        const meaning = resolveName(context, node.name);
        if (meaning.is === 'value') return meaning.value;
        if (meaning.is === 'type' && isConstant(meaning.type)) return temporary(terms.arithmetic);
        return calls.variable(this.found(meaning, node.name), selfOf(context));
      }
      case 'member': {
        const object = this.objectOf(node);
        return calls.variable(this.candidates.member(object.type, lastOf(node.name)) ?? { entities: [] }, object);
      }
      case 'call':
        return this.call(node, isDiscarded);
      case 'subscript':
        return this.operation('[]', [node.callee, ...node.arguments], node.at);
      case 'construct':
        return calls.construct(typeOf(context, node.type), this.siteOf(node.initializer.values, node.at));
      case 'new': {
        this.siteOf(node.placement, node.at);
        const made = calls.construct(typeOf(context, node.type), this.siteOf(node.initializer?.values ?? [], node.at));
        return temporary(made.type.kind === 'array' ? made.type : terms.wrap('pointer', made.type));
      }
      case 'cast':
        this.valueOf(node.operand);
        return valueOfType(typeOf(context, node.type));
      case 'prefix':
        return this.operation(node.operator, [node.operand], node.at, isDiscarded);
      case 'postfix':
        return this.operation(node.operator, [node.operand, { kind: 'literal', at: node.at, text: '0' }], node.at);
      case 'binary':
        return this.operation(node.operator, [node.left, node.right], node.at, isDiscarded);
      case 'conditional':
        return this.either(node);
      case 'comma':
        return this.siteOf(node.items, node.at).values.at(-1) ?? calls.unknown();
      case 'braces':
        return calls.unknown(...this.siteOf(node.items, node.at).values);
      case 'fold':
      case 'expansion':
        this.siteOf(node.kind === 'fold' ? node.operands : [node.pattern], node.at);
        return temporary(terms.unknown(context.mask));
      case 'lambda':
        this.walkLambda(node);
        return temporary(terms.closure(context.self?.mask ?? 0));
      case 'query':
        return temporary(terms.arithmetic);
      default:
        return calls.unknown();
    }
  }

  siteOf(expressions: readonly Expression[], at: number, isDiscarded = false): CallSite {
    const values = expressions.map((expression) => this.valueOf(expression));
    const pack = expressions.findIndex(({ kind }) => kind === 'expansion');
    return { values: pack < 0 ? values : values.slice(0, pack), open: pack >= 0, at, isDiscarded, given: undefined };
  }

  /** What a pointer points to. */
  pointee({ type }: Value): Value {
    return variableOfType(isPointer(type) ? inner(type) : this.context.terms.unknown(type.mask));
  }

  private found(meaning: Meaning, name: Name): Found {
    if (meaning.is !== 'entities' && meaning.is !== 'dependent') return { entities: [] };
    const { owner } = meaning;
    const { self } = this.context;
    const member = (type: Term | undefined): Found | undefined => type && this.candidates.member(type, lastOf(name));
    const own = isPlain(name) && owner ? member(self) : undefined;
    return own ?? member(owner) ?? { entities: meaning.is === 'entities' ? meaning.entities : [], owner };
  }

  private call({ callee, arguments: written }: Of<'call' | 'subscript'>, isDiscarded: boolean): Value {
    const { context, calls } = this;
    if (callee.kind === 'name') return this.callName(callee.name, this.siteOf(written, callee.at, isDiscarded));
    if (callee.kind !== 'member')
      return calls.object(this.valueOf(callee), this.siteOf(written, callee.at, isDiscarded));
    const { name } = callee;
    const object = this.objectOf(callee);
    const qualifier = isPlain(name) ? undefined : { ...name, steps: name.steps.slice(0, -1) };
    const receiver = qualifier
      ? { ...object, type: bare(typeOf(context, { kind: 'named', name: qualifier })) }
      : object;
    const site = this.siteOf(written, callee.at, isDiscarded);
    const spelled = name.steps.at(-1)?.arguments;
    site.given = spelled && argumentsOf(context, spelled);
    return calls.member(receiver, lastOf(name), site);
  }

  private callName(name: Name, site: CallSite): Value {
    const { context, calls } = this;
    const meaning = resolveName(context, name);
    if (meaning.is === 'value') return calls.object(meaning.value, site);
    if (meaning.is === 'type') return calls.construct(meaning.type, site);
    const last = lastOf(name);
    const found = this.found(meaning, name);
    const [first] = found.entities;
    site.given = meaning.given;
    if (first?.kind === 'variable' && first.parent?.kind !== 'class') return calls.functionObject(first, site);
    if (first?.kind === 'variable') return calls.object(calls.variable(found, selfOf(context)), site);
    if (first && first.kind !== 'function') return calls.unknown(...site.values, selfOf(context));
    if (isPlain(name) && first?.parent?.kind !== 'class') return calls.unqualified(last, found.entities, site);
    if (first) return calls.among(found, site, isPlain(name) ? selfOf(context) : undefined);
    if (meaning.is === 'dependent') return calls.member(temporary(meaning.owner), last, site);
    return (
      outsideCallResult(context, last, site) ?? calls.unknown(...site.values, ...(site.given ?? []).map(temporary))
    );
  }

  private objectOf({ object, arrow, at }: Of<'member'>): Value {
    let value = this.valueOf(object);
    if (!arrow) return value;
    for (let count = 0; count < MOST_ARROWS && !isPointer(value.type) && !isOpaque(value.type); count++)
      value = this.calls.member(value, 'operator->', { values: [], at });
    return this.pointee(value);
  }

  private either({ condition, whenTrue, whenFalse }: Of<'conditional'>): Value {
    this.valueOf(condition);
    const [one, other] = [this.valueOf(whenTrue), this.valueOf(whenFalse)];
    if (one.type === other.type) return one;
    return isArithmetic(one.type) && isArithmetic(other.type)
      ? temporary(this.context.terms.arithmetic)
      : this.calls.unknown(one, other);
  }

  private operation(symbol: string, expressions: Expression[], at: number, isDiscarded = false): Value {
    const { context, calls } = this;
    const { terms } = context;
    const operands = expressions.map((expression) => this.valueOf(expression));
    const overloaded = /^[a-z]/.test(symbol) ? undefined : calls.operator(symbol, operands, at, isDiscarded);
    if (overloaded) return overloaded;
    const [left = calls.unknown(), right] = operands;
    const { type } = left;
    const isForeign = type.kind === 'outside' && !isArithmetic(type);
    if (symbol === '[]' || (symbol === '*' && !right))
      return isForeign ? outsideMemberResult(context, left, `operator${symbol}`) : this.pointee(left);
    if (symbol === '&' && !right) return temporary(terms.wrap('pointer', objectType(terms, left)));
    if (GIVES_BOOL.test(symbol)) return maskOfValues(operands) ? calls.unknown(...operands) : temporary(terms.bool);
    if (symbol.endsWith('=') || symbol === '++' || symbol === '--') return left;
    if (isPointer(type) && !(right && isPointer(right.type)) && (symbol === '+' || symbol === '-'))
      return temporary(type);
    // A stream gives itself back.
    if (isForeign && (symbol === '<<' || symbol === '>>')) return left;
    const isBuiltIn = ({ type }: Value): boolean =>
      isArithmetic(type) || isPointer(type) || type.entity?.kind === 'enum';
    if (!operands.every(isBuiltIn)) return calls.unknown(...operands);
    const keepsType = isArithmetic(type) && type === (right ?? left).type && type.name !== 'char';
    return temporary(keepsType ? type : terms.arithmetic);
  }
}
