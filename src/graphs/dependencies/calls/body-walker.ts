import {
  bodyOf,
  parseExpression,
  type Lambda,
  type MemberInitializer,
  type Statement,
  type Variable,
} from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { lookUp } from '../../../sema/lookup/names.ts';
import { isConstMember } from '../../../sema/overloads/signatures.ts';
import type { Context } from '../../../sema/types/context.ts';
import { contextOf, ownParameters } from '../../../sema/types/scopes.ts';
import { renameParameters } from '../../../sema/types/templates.ts';
import {
  bare,
  isArithmetic,
  isPointer,
  isReference,
  MOST_PARAMETERS,
  pointed,
  type Term,
} from '../../../sema/types/terms.ts';
import { declaredType, deducedType, hasAuto, typeAt, typeOf } from '../../../sema/types/types.ts';
import { temporary, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { Reference } from '../reference.ts';
import { CallRecorder, type Resolvers } from './call-recorder.ts';
import { Expressions, isPlain, lastOf } from './expressions.ts';
import { standardElement } from './standard.ts';

/** Reads the statements of one function, or the initializer of one variable, keeping track of its local names. */
export class BodyWalker {
  private readonly calls: CallRecorder;
  private readonly expressions: Expressions;
  private lambdaDepth = 0;

  constructor(
    private readonly resolvers: Resolvers,
    private readonly entity: Entity,
  ) {
    this.calls = new CallRecorder(resolvers, entity);
    const context = contextOf(resolvers.context, entity);
    context.selfIsConstant = isConstMember(context, entity);
    this.expressions = new Expressions(context, resolvers.candidates, this.calls, (lambda) => this.lambda(lambda));
  }

  private get context(): Context {
    return this.expressions.context;
  }

  /** Gives the calls, by their target. */
  walk(declaration: Declaration): Map<Entity, Reference> {
    const { context } = this;
    const { unit } = context;
    if (declaration.kind === 'variable' && declaration.value)
      this.expressions.valueOf(parseExpression(unit, declaration.value));
    const body = bodyOf(unit, declaration);
    if (!body) return this.calls.references;
    renameParameters(context, declaration, ownParameters(context.terms, this.entity));
    for (const parameter of declaration.parameters ?? [])
      this.bind(
        parameter.name,
        declaredType(context, parameter, () => this.generic()),
      );
    for (const initializer of body.initializers) this.initialize(initializer);
    this.statement(body.block);
    return this.calls.references;
  }

  /** The type of an `auto` parameter. */
  private generic(): Term {
    return this.context.terms.parameter(MOST_PARAMETERS - 1, 'type', false);
  }

  private bind(name: string | undefined, declared: Term): void {
    this.context.names.set(name, { is: 'value', value: variableOfType(declared), declared });
  }

  private initialize({ name, initializer }: MemberInitializer): void {
    const { context } = this;
    const [field] = (isPlain(name) && this.entity.parent?.members?.get(lastOf(name))) || [];
    const type =
      field?.kind === 'variable'
        ? declaredType(contextOf(context, field), field.declaration)
        : typeOf(context, { kind: 'named', name });
    const site = this.expressions.siteOf(initializer.values, name.start);
    if (!isReference(type)) this.calls.construct(type, site);
  }

  private returnType(): Term {
    const { trailingReturn, type } = this.entity.declaration;
    return typeAt(this.context, this.lambdaDepth ? undefined : (trailingReturn ?? type));
  }

  private statement(node: Statement | undefined): void {
    const { context, expressions } = this;
    switch (node?.kind) {
      case 'block':
        return node.transparent ? this.each(node.statements) : this.scoped(node.statements);
      case 'expression':
        return void expressions.valueOf(node.expression, true);
      case 'assert':
        return void expressions.valueOf(node.condition, true);
      case 'return':
        if (node.value?.kind !== 'braces') return void (node.value && expressions.valueOf(node.value, true));
        return void this.calls.construct(this.returnType(), expressions.siteOf(node.value.items, node.at));
      case 'variables':
        return node.variables.forEach((variable) => this.define(variable));
      case 'alias':
        return context.names.set(node.name, { is: 'type', type: typeOf(context, node.type) });
      case 'local-type':
        return context.names.set(node.name, { is: 'type', type: context.terms.outside(node.name) });
      case 'using': {
        const path = [...(node.name.global ? [''] : []), ...node.name.steps.map(({ name }) => name)];
        if (!node.directive) return context.names.set(lastOf(node.name), { is: 'used', path });
        const used = lookUp(context.library, this.entity, path).slice(0, 1);
        return void (context.namespaces = [...context.namespaces, ...used]);
      }
      case 'if':
        return this.scoped([node.setup, node.condition, node.whenTrue, node.whenFalse]);
      case 'loop':
      case 'switch':
        return this.scoped([
          node.setup,
          node.condition,
          node.step && { kind: 'expression', expression: node.step },
          node.body,
        ]);
      case 'range-for':
        return this.within(() => {
          this.statement(node.setup);
          this.declare(node.variable, this.iterate(expressions.valueOf(node.range), node.at));
          this.statement(node.body);
        });
      case 'try':
        this.statement(node.body);
        return node.handlers.forEach(({ variable, body }) =>
          this.within(() => {
            if (variable) this.declare(variable, this.calls.unknown());
            this.statement(body);
          }),
        );
    }
  }

  private each(statements: (Statement | undefined)[]): void {
    for (const statement of statements) this.statement(statement);
  }

  private scoped(statements: (Statement | undefined)[]): void {
    this.within(() => this.each(statements));
  }

  /** Runs `walk` in a scope of its own. */
  private within(walk: () => void): void {
    const { context } = this;
    this.expressions.context = context.fork();
    walk();
    this.expressions.context = context;
  }

  /** Records the calls that a range-for makes, and gives an element. */
  private iterate(range: Value, at: number): Value {
    if (isPointer(range.type)) return this.expressions.pointee(range);
    if (!this.resolvers.candidates.member(range.type, 'begin')) return standardElement(this.context, range);
    const site = { values: [], at };
    const iterator: Value = { ...this.calls.member(range, 'begin', site), category: 'lvalue' };
    this.calls.operator('!=', [iterator, this.calls.member(range, 'end', site)], at);
    this.calls.operator('++', [iterator], at);
    return this.calls.operator('*', [iterator], at) ?? this.expressions.pointee(iterator);
  }

  private define(variable: Variable): void {
    const { style, values = [] } = variable.initializer ?? {};
    const site = this.expressions.siteOf(values, variable.at);
    const [source = this.calls.unknown()] = site.values;
    const type = this.declare(variable, source);
    if (hasAuto(variable.type) || isReference(type)) return;
    // `T x = f()` makes the result in place, and `T x = y` may convert by an operator of `y`.
    const copies = source.type.entity === bare(type).entity && values[0]?.kind === 'name';
    if (style !== '=' || isArithmetic(pointed(source.type)) || copies) this.calls.construct(type, site);
  }

  private declare({ name, type, bindings }: Variable, source: Value): Term {
    const declared = hasAuto(type) ? deducedType(this.context, type, source) : typeOf(this.context, type);
    for (const bound of bindings ?? []) this.bind(bound, this.calls.unknown(source).type);
    this.bind(name, declared);
    return declared;
  }

  private lambda({ captures, templateParameters, parameters, body }: Lambda): void {
    this.within(() => {
      for (const capture of captures) this.define(capture);
      for (const name of templateParameters) this.context.names.set(name, { is: 'type', type: this.generic() });
      for (const parameter of parameters) this.declare(parameter, temporary(this.generic()));
      this.lambdaDepth++;
      this.statement(body);
      this.lambdaDepth--;
    });
  }
}
