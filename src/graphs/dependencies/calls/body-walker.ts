import type { Lambda, MemberInitializer, Statement, TypeNode, Variable } from '../../../cpp/expressions/index.ts';
import { bodyOf, parseExpression } from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import type { Reference } from '../reference.ts';
import type { Resolvers } from './call-recorder.ts';
import { CallRecorder } from './call-recorder.ts';
import { Expressions } from './expressions.ts';
import { BodyNames, isPlain, lastOf } from './names.ts';
import { elementOf } from './standard.ts';
import type { Value } from './value.ts';
import { DEPENDENT, UNKNOWN, classOf, opaque, pointee, withConstness } from './value.ts';

/** Reads the statements of one function, or the initializer of one variable, keeping track of its local names. */
export class BodyWalker {
  private readonly calls: CallRecorder;
  private readonly names: BodyNames;
  private readonly expressions: Expressions;
  private lambdaDepth = 0;

  constructor(
    private readonly resolvers: Resolvers,
    private readonly entity: Entity,
  ) {
    this.calls = new CallRecorder(resolvers, entity);
    this.names = new BodyNames(resolvers, entity, this.calls);
    this.expressions = new Expressions(resolvers.types, this.names, this.calls, (lambda) => this.lambda(lambda));
  }

  /** Gives the calls, by their target. */
  walk(declaration: Declaration): Map<Entity, Reference> {
    const { unit } = this.resolvers.types.library;
    if (declaration.kind === 'variable' && declaration.value)
      this.expressions.valueOf(parseExpression(unit, declaration.value));
    const body = bodyOf(unit, declaration);
    if (!body) return this.calls.references;
    for (const parameter of declaration.parameters ?? []) {
      const value = this.resolvers.overloads.parameterType(this.entity, parameter);
      const generic =
        value.kind === 'opaque' && unit.tokens.text.slice(parameter.type.start, parameter.type.end).includes('auto');
      if (parameter.name) this.names.locals.declare(parameter.name, { variable: generic ? DEPENDENT : value });
    }
    for (const initializer of body.initializers) this.initialize(initializer);
    this.statement(body.block);
    return this.calls.references;
  }

  private initialize({ name, initializer }: MemberInitializer): void {
    const { types } = this.resolvers;
    const [field] = (isPlain(name) && this.entity.parent?.members?.get(lastOf(name))) || [];
    const type =
      field?.kind === 'variable'
        ? this.calls.typeOfVariable(field)
        : types.named(name, name.steps.length, this.names.context);
    const site = this.expressions.siteOf(initializer.values, name.start);
    if (field?.kind !== 'variable' || !this.isReference(field.declaration)) this.calls.construct(type, site);
  }

  private returnType(): Value {
    const { trailingReturn, type } = this.entity.declaration;
    return this.lambdaDepth ? UNKNOWN : this.resolvers.types.written(trailingReturn ?? type, this.entity);
  }

  private isReference({ type }: Declaration): boolean {
    return this.resolvers.types.library.unit.tokens.text[(type?.end ?? 0) - 1]?.startsWith('&') ?? false;
  }

  private statement(node: Statement | undefined): void {
    const { names, expressions } = this;
    switch (node?.kind) {
      case 'block':
        return node.transparent ? this.each(node.statements) : this.scoped(node.statements);
      case 'expression':
        return void expressions.valueOf(node.expression);
      case 'assert':
        return void expressions.valueOf(node.condition);
      case 'return':
        if (node.value?.kind !== 'braces') return void (node.value && expressions.valueOf(node.value));
        return void this.calls.construct(this.returnType(), expressions.siteOf(node.value.items, node.at));
      case 'variables':
        return node.variables.forEach((variable) => this.define(variable));
      case 'alias':
        return names.locals.declare(node.name, { type: this.resolvers.types.of(node.type, names.context) });
      case 'local-type':
        return names.locals.declare(node.name, { type: { ...UNKNOWN, kind: 'outside' } });
      case 'using': {
        const { entities } = names.find(node.name);
        if (node.directive) return void names.locals.namespaces.push(...entities.slice(0, 1));
        const earlier = names.locals.get(lastOf(node.name));
        const using = earlier && 'using' in earlier ? [...earlier.using, ...entities] : entities;
        return names.locals.declare(lastOf(node.name), { using });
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
        return names.locals.within(() => {
          this.statement(node.setup);
          this.declare(node.variable, this.iterate(expressions.valueOf(node.range), node.at));
          this.statement(node.body);
        });
      case 'try':
        this.statement(node.body);
        return node.handlers.forEach(({ variable, body }) =>
          names.locals.within(() => {
            if (variable) this.declare(variable, UNKNOWN);
            this.statement(body);
          }),
        );
    }
  }

  private each(statements: (Statement | undefined)[]): void {
    for (const statement of statements) this.statement(statement);
  }

  private scoped(statements: (Statement | undefined)[]): void {
    this.names.locals.within(() => this.each(statements));
  }

  /** Records the calls that a range-for makes, and gives the type of an element. */
  private iterate(range: Value, at: number): Value {
    if (range.pointers) return pointee(range);
    if (!classOf(range) || !this.resolvers.types.member(range, 'begin')) return elementOf(range);
    const site = { values: [], open: false, at };
    const iterator = this.calls.member(range, 'begin', site);
    this.calls.operator('!=', [iterator, this.calls.member(range, 'end', site)], at);
    this.calls.operator('++', [iterator], at);
    return this.calls.operator('*', [iterator], at) ?? pointee(iterator);
  }

  private define(variable: Variable): void {
    const { style, values = [] } = variable.initializer ?? {};
    const site = this.expressions.siteOf(values, variable.at);
    const [source = UNKNOWN] = site.values;
    const type = this.declare(variable, source);
    if (isDeduced(variable.type) || variable.type.kind.endsWith('reference')) return;
    // `T x = f()` makes the result in place, and `T x = y` may convert by an operator of `y`.
    if (style !== '=' || source.kind === 'builtin' || (source.entity === type.entity && values[0]?.kind === 'name')) {
      this.calls.construct(type, site);
    }
  }

  private declare({ name, type, bindings }: Variable, source: Value): Value {
    const { locals, context } = this.names;
    const referred = 'of' in type && type.kind !== 'const' ? type.of : type;
    const constant = referred.kind === 'const' || (referred !== type && source.constant);
    const value = isDeduced(type) ? withConstness(source, constant) : this.resolvers.types.of(type, context);
    for (const bound of bindings ?? []) locals.declare(bound, { variable: opaque(source.dependent) });
    if (name) locals.declare(name, { variable: value });
    return value;
  }

  private lambda({ captures, templateParameters, parameters, body }: Lambda): void {
    this.names.locals.within(() => {
      for (const capture of captures) this.define(capture);
      for (const name of templateParameters) this.names.locals.declare(name, { type: DEPENDENT });
      for (const parameter of parameters) this.declare(parameter, DEPENDENT);
      this.lambdaDepth++;
      this.statement(body);
      this.lambdaDepth--;
    });
  }
}

function isDeduced(type: TypeNode): boolean {
  return type.kind === 'auto' || ('of' in type && isDeduced(type.of));
}
