import { parseType, type Name, type NameStep, type TypeNode } from '../../../cpp/expressions/index.ts';
import type { TemplateParameterSyntax } from '../../../cpp/syntax.ts';
import type { Span } from '../../../cpp/unit.ts';
import type { Entity, Library } from '../../../sema/library.ts';
import { lookUpFirst, membersNamed } from '../../../sema/lookup/names.ts';
import { enclosingScope, inTemplate, templateParameterNamed } from '../../../sema/lookup/template-parameters.ts';
import { headOf } from '../../../sema/lookup/types.ts';
import { outsideType } from './standard.ts';
import {
  builtin,
  DEPENDENT,
  isDependent,
  NO_BINDINGS,
  opaque,
  pointerTo,
  templateOf,
  UNKNOWN,
  withConstness,
  type Bindings,
  type Value,
} from './value.ts';

/** Metaprograms recurse without end, so a question may open only this many aliases and bases. */
const MOST_STEPS = 40;

/** Where a type is written. */
export interface Context {
  scope: Entity;
  bindings: Bindings;
  /** The aliases and classes that a function's body declares. */
  localType?: (name: string) => Value | undefined;
}

/** What a name stands for, and the class in which it was found. */
export interface Found {
  entities: readonly Entity[];
  owner?: Value;
  /** Another specialization might give other members. */
  doubtful?: boolean;
}

/** Works out what types mean, as far as that can be done without instantiating templates. */
export class Types {
  private readonly parsed = new Map<Span, TypeNode | undefined>();
  private readonly unbound = new Map<Span, Value>();
  private readonly selves = new Map<Entity, Value>();
  private readonly bases = new WeakMap<Value, Value[]>();
  private readonly specialized = new Map<string, Found | undefined>();
  private steps = 0;
  private depth = 0;

  constructor(readonly library: Library) {}

  /** The type that a declaration of `scope` spells. */
  written(span: Span | undefined, scope: Entity, bindings = NO_BINDINGS): Value {
    if (!span) return UNKNOWN;
    const known = bindings.size ? undefined : this.unbound.get(span);
    if (known) return known;
    if (!this.depth) this.steps = 0;
    if (++this.steps > MOST_STEPS) return opaque(inTemplate(scope));
    if (!this.parsed.has(span)) this.parsed.set(span, parseType(this.library.unit, span));
    const node = this.parsed.get(span);
    this.depth++;
    const value = node ? this.of(node, { scope, bindings }) : opaque(inTemplate(scope));
    this.depth--;
    if (!bindings.size && (!this.depth || this.steps <= MOST_STEPS)) this.unbound.set(span, value);
    return value;
  }

  of(node: TypeNode, context: Context): Value {
    switch (node.kind) {
      case 'builtin':
        return builtin(node.name);
      case 'named':
        return this.named(node.name, node.name.steps.length, context);
      case 'const':
        return node.of.kind === 'pointer' ? this.of(node.of, context) : withConstness(this.of(node.of, context), true);
      case 'pointer':
      case 'array':
        return pointerTo(this.of(node.of, context));
      case 'lvalue-reference':
      case 'rvalue-reference':
        return this.of(node.of, context);
      default:
        return opaque(inTemplate(context.scope));
    }
  }

  /** The type or namespace that the first `count` steps of a name stand for. */
  named(name: Name, count: number, context: Context): Value {
    if (name.root) return opaque(inTemplate(context.scope));
    let value = name.global ? this.self(this.library.global) : undefined;
    for (let index = 0; index < count; index++) {
      const step = name.steps[index];
      if (step) value = value ? this.nested(value, step, context) : this.leading(step, context);
    }
    return value ?? UNKNOWN;
  }

  /** A class as its members see it; also a namespace, as the owner of what follows `::`. */
  self(entity: Entity): Value {
    let value = this.selves.get(entity);
    if (value) return value;
    value = { ...UNKNOWN, kind: 'library', entity, dependent: inTemplate(entity), own: true };
    this.selves.set(entity, value);
    return value;
  }

  /** The type that a class, an enumeration or an alias gives with these arguments. */
  applied(entity: Entity, given: readonly Value[], owner: Value | undefined): Value {
    const outer = owner?.bindings ?? NO_BINDINGS;
    const bindings = bind(entity, given, outer);
    const { value, type, template, suffix } = entity.declaration;
    if (entity.kind === 'alias') return suffix ? UNKNOWN : this.written(value ?? type, entity, bindings);
    if (!template && !outer.size) return this.self(entity);
    const dependent = given.some(isDependent) || (owner ? owner.dependent : inTemplate(entity.parent));
    return { ...UNKNOWN, kind: 'library', entity, dependent, arguments: given, bindings, own: !template };
  }

  argumentsOf(step: NameStep | undefined, context: Context): Value[] {
    const inScope = opaque(inTemplate(context.scope));
    return (step?.arguments ?? []).map((given) => {
      if ('type' in given) return this.of(given.type, context);
      return given.value.kind === 'literal' ? UNKNOWN : inScope;
    });
  }

  /** Looks into the class, then into its bases with their arguments, then into its other specializations. */
  member(owner: Value, name: string): Found | undefined {
    const { entity } = owner;
    if (!entity) return undefined;
    const special = owner.own || !entity.specializations ? undefined : this.inSpecializations(entity, name);
    const entities = membersNamed(this.library, entity, name);
    const [first] = entities;
    if (first && (first.parent === entity || entity.kind !== 'class'))
      return { entities, owner, doubtful: special?.doubtful };
    if (first) {
      const base = this.ancestors(owner).find((ancestor) => ancestor.entity === first.parent);
      const doubtful = !base || special !== undefined || (base.dependent && base.entity?.specializations !== undefined);
      return { entities, owner: base ?? (first.parent && this.self(first.parent)), doubtful };
    }
    if (!special?.entities.length) return undefined;
    return entity.declaration.members ? { ...special, doubtful: true } : special;
  }

  /** The first specialization's members of that name. It is doubtful unless every specialization has some. */
  private inSpecializations(template: Entity, name: string): Found | undefined {
    const key = `${template.symbol.id} ${name}`;
    if (!this.specialized.has(key)) {
      const forms = template.specializations?.filter(({ kind }) => kind === 'class') ?? [];
      const form = forms.find(({ members }) => members?.has(name));
      const doubtful = forms.some(({ members }) => !members?.has(name));
      const found = { entities: form?.members?.get(name) ?? [], owner: form && this.self(form), doubtful };
      this.specialized.set(key, forms.length ? found : undefined);
    }
    return this.specialized.get(key);
  }

  /** The bases that are known for sure, direct or not, nearest first. */
  ancestors(value: Value): Value[] {
    let found = this.bases.get(value);
    if (found) return found;
    this.bases.set(value, []);
    found = [value];
    for (const { entity, bindings } of found) {
      for (const { type } of entity?.declaration.bases ?? []) {
        const base = entity && this.written(type, headOf(this.library, entity), bindings);
        if (base?.entity && found.length < MOST_STEPS && !found.some((one) => one.entity === base.entity))
          found.push(base);
      }
    }
    this.bases.set(value, (found = found.slice(1)));
    return found;
  }

  private leading(step: NameStep, context: Context): Value {
    const local = context.localType?.(step.name);
    if (local) return local;
    const { scope, bindings } = context;
    const parameter = templateParameterNamed(scope, step.name);
    if (parameter) return step.arguments ? DEPENDENT : (bindings.get(parameter) ?? DEPENDENT);
    const [entity] = lookUpFirst(this.library, scope, step.name, true);
    const given = this.argumentsOf(step, context);
    if (!entity) return outsideType(step.name, given, given.some(isDependent));
    if (entity.kind === 'namespace') return this.self(entity);
    for (
      let around: Entity | undefined = scope;
      around && around.kind !== 'namespace';
      around = enclosingScope(around)
    ) {
      if (around.kind !== 'class') continue;
      const injected = !step.arguments && templateOf(around) === entity;
      if (!injected && around !== entity.parent) continue;
      const self = bindings.size
        ? { ...this.self(around), bindings, dependent: [...bindings.values()].some(isDependent) }
        : this.self(around);
      return injected ? self : this.applied(entity, given, self);
    }
    return this.applied(entity, given, undefined);
  }

  private nested(owner: Value, step: NameStep, context: Context): Value {
    const given = this.argumentsOf(step, context);
    const dependent = owner.dependent || given.some(isDependent);
    const inNamespace = owner.entity?.kind === 'namespace' || (owner.kind === 'outside' && !owner.arguments.length);
    const found = this.member(owner, step.name);
    const entity = found?.entities.find(isType);
    if (!found || !entity) return inNamespace && !found ? outsideType(step.name, given, dependent) : opaque(dependent);
    if (entity.kind === 'namespace') return this.self(entity);
    // Each specialization may give the name another meaning.
    if (found.doubtful || (!owner.own && owner.entity?.specializations)) return opaque(dependent);
    return this.applied(entity, given, inNamespace ? undefined : found.owner);
  }
}

export function isType({ kind }: Entity): boolean {
  return kind === 'class' || kind === 'alias' || kind === 'enum' || kind === 'namespace';
}

/** A parameter stays unbound when its argument says no more than that it is dependent. */
export function bind(entity: Entity, given: readonly Value[], outer: Bindings): Bindings {
  let bindings: Map<TemplateParameterSyntax, Value> | undefined;
  entity.declaration.template?.parameters.forEach((parameter, index) => {
    const value = given[index];
    if (value && value !== DEPENDENT && !parameter.pack) (bindings ??= new Map(outer)).set(parameter, value);
  });
  return bindings ?? outer;
}
