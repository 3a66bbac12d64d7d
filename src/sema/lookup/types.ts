import type { BaseSyntax, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import { textOf } from '../text.ts';
import type { Entity, Library } from '../library.ts';
import { perEntity } from './memo.ts';
import { lookUpFirst, membersNamed } from './names.ts';
import { enclosingScope, templateParameterNamed } from './template-parameters.ts';
import { argumentsOf, leadingName } from './written-name.ts';

/** A type as written, with all that is needed to tell what its names mean. */
export interface TypeUse {
  span: Span;
  scope: Entity;
  bindings: Bindings;
}

/** The arguments of template parameters: one each, or any number for a pack. */
export type Bindings = ReadonlyMap<TemplateParameterSyntax, TypeUse[]>;

/** A class, or the specialization that its arguments choose, as far as that can be told from the words. */
export interface ClassUse {
  entity: Entity;
  arguments: TypeUse[];
  bindings: Bindings;
}

export const UNBOUND: Bindings = new Map();

/** Metaprograms recurse without end, so each question gets this many steps. */
const MOST_STEPS = 120;
const MOST_SPECIALIZATIONS = 48;

/** The class that a type names, through cv-qualifiers, references and aliases. */
export function classNamedBy(library: Library, scope: Entity, span: Span): Entity | undefined {
  return classUseOf(library, { span, scope, bindings: UNBOUND })?.entity;
}

export function classUseOf(library: Library, type: TypeUse): ClassUse | undefined {
  const use = new Resolver(library).resolve(type);
  return use?.entity.kind === 'namespace' ? undefined : use;
}

export function baseUseOf(library: Library, derived: ClassUse, base: BaseSyntax): ClassUse | undefined {
  const use = classUseOf(library, {
    span: base.type,
    scope: headOf(library, derived.entity),
    bindings: derived.bindings,
  });
  return use?.entity.kind === 'class' ? use : undefined;
}

/** The direct bases that the library declares. */
export const basesOf = perEntity<Entity[]>([], (library, entity) => {
  const self = { entity, arguments: [], bindings: UNBOUND };
  const bases = (entity.declaration.bases ?? []).map((base) => baseUseOf(library, self, base)?.entity);
  return bases.filter((base): base is Entity => base !== undefined && base !== entity);
});

/** The scope of a class's head: it sees the template parameters, and none of the members. */
export function headOf(library: Library, entity: Entity): Entity {
  return (entity.kind === 'class' && withoutMembers(library, entity)) || entity;
}

const withoutMembers = perEntity<Entity | undefined>(undefined, (_, entity) => ({
  ...entity,
  kind: 'variable',
  members: undefined,
  statements: undefined,
  declaration: { ...entity.declaration, bases: undefined },
}));

class Resolver {
  private steps = 0;

  constructor(private readonly library: Library) {}

  resolve({ span, scope, bindings }: TypeUse, choose = true): ClassUse | undefined {
    const { library } = this;
    if (++this.steps > MOST_STEPS) return undefined;
    const { parts } = leadingName(library.unit, span);
    let use: ClassUse | undefined;
    for (const [index, part] of parts.entries()) {
      const chooses = choose || index < parts.length - 1;
      const given = argumentsOf(library.unit, part).map((argument) => ({ span: argument, scope, bindings }));
      const parameter = use ? undefined : templateParameterNamed(scope, part.name);
      if (parameter) {
        const [bound] = bindings.get(parameter) ?? [];
        use = bound && this.resolve(bound, chooses);
      } else if (!part.name) use = { entity: library.global, arguments: [], bindings };
      else {
        const found = use ? membersNamed(library, use.entity, part.name) : lookUpFirst(library, scope, part.name, true);
        const entity = found.find(({ kind }) => kind !== 'function' && kind !== 'variable');
        const inner = entity && !use && part.open === undefined ? injectedClass(scope, entity) : undefined;
        if (inner) use = { entity: inner, arguments: [], bindings };
        else use = entity && this.apply(entity, given, use?.bindings ?? bindings, chooses);
      }
      if (!use) return undefined;
    }
    return use;
  }

  private apply(entity: Entity, given: TypeUse[], outer: Bindings, choose: boolean): ClassUse | undefined {
    const { template, value, type } = entity.declaration;
    if (entity.kind === 'namespace' || entity.kind === 'enum') return { entity, arguments: [], bindings: outer };
    const { bindings, all } = template
      ? bindArguments(this.library, entity, given, outer)
      : { bindings: outer, all: given };
    if (entity.kind === 'alias') {
      const span = value ?? type;
      return span && this.resolve({ span, scope: entity, bindings }, choose);
    }
    if (entity.kind !== 'class') return undefined;
    const use = { entity, arguments: all, bindings };
    return choose && given.length ? (this.specialize(use, outer) ?? use) : use;
  }

  private specialize(use: ClassUse, outer: Bindings): ClassUse | undefined {
    const candidates = (use.entity.specializations ?? []).filter(({ kind }) => kind === 'class');
    if (candidates.length > MOST_SPECIALIZATIONS) return undefined;
    const only = candidates.length === 1 && !use.entity.declaration.members;
    for (const entity of candidates) {
      const bindings = new Map(entity.parent?.kind === 'namespace' ? [] : outer);
      const patterns = entity.declaration.templateArguments ?? [];
      const matches = this.matchAll(patterns, use.arguments, headOf(this.library, entity), bindings);
      if (only || (matches && !entity.declaration.template?.requires)) return { ...use, entity, bindings };
    }
    return undefined;
  }

  private matchAll(
    patterns: Span[],
    given: TypeUse[],
    scope: Entity,
    bindings: Map<TemplateParameterSyntax, TypeUse[]>,
  ): boolean {
    const { library } = this;
    const { text } = library.unit.tokens;
    const variadic = text[(patterns.at(-1)?.end ?? 0) - 1] === '...';
    if (!variadic && given.length > patterns.length && scope.declaration.templateArguments !== patterns) return false;
    return patterns.every((span, index) => {
      const pack = text[span.end - 1] === '...';
      const bare = span.end - span.start === (pack ? 2 : 1);
      const parameter = bare ? templateParameterNamed(scope, text[span.start] ?? '') : undefined;
      const argument = given[index];
      if (parameter && pack) return bindings.set(parameter, given.slice(index));
      if (!argument) return false;
      const [earlier] = (parameter && bindings.get(parameter)) ?? [];
      if (earlier) return this.spelling(earlier) === this.spelling(argument);
      if (parameter) return bindings.set(parameter, [argument]);
      const name = leadingName(library.unit, span);
      const plain = name.end === span.end && name.parts[0]?.at === span.start;
      const wanted = plain ? this.resolve({ span, scope, bindings: UNBOUND }, false) : undefined;
      if (!wanted) return textOf(library.unit, span) === this.spelling(argument);
      const actual = this.resolve(argument, false);
      if (actual?.entity !== wanted.entity) return false;
      const inner = argumentsOf(library.unit, name.parts.at(-1));
      return !inner.length || this.matchAll(inner, actual.arguments, scope, bindings);
    });
  }

  private spelling(type: TypeUse): string {
    return textOf(this.library.unit, writtenArgument(this.library, type).span);
  }
}

/** Gives each parameter of a template its argument, or its default. `all` holds the arguments with the defaults. */
export function bindArguments(
  library: Library,
  entity: Entity,
  given: TypeUse[],
  outer = UNBOUND,
): { bindings: Bindings; all: TypeUse[] } {
  const bindings = new Map(entity.parent?.kind === 'namespace' ? [] : outer);
  const all = [...given];
  entity.declaration.template?.parameters.forEach((parameter, index) => {
    const fallback = all.length === index ? defaultArgument(entity, index) : undefined;
    if (fallback) all.push({ span: fallback, scope: headOf(library, entity), bindings: new Map(bindings) });
    if (parameter.pack) bindings.set(parameter, all.slice(index));
    else if (index < all.length) bindings.set(parameter, all.slice(index, index + 1));
  });
  return { bindings, all };
}

/** Follows a type that is only a parameter's name back to the argument that was written for it. */
export function writtenArgument(library: Library, type: TypeUse): TypeUse {
  const { span, scope, bindings } = type;
  const name = span.end - span.start === 1 ? library.unit.tokens.text[span.start] : undefined;
  const parameter = name ? templateParameterNamed(scope, name) : undefined;
  const [bound] = (parameter && bindings.get(parameter)) ?? [];
  return bound ? writtenArgument(library, bound) : type;
}

/** Inside a specialization, the template's bare name means that specialization. */
function injectedClass(scope: Entity, named: Entity): Entity | undefined {
  for (let at: Entity | undefined = scope; at; at = enclosingScope(at))
    if (at.kind === 'class' && (at.primary ?? at) === named) return at;
  return undefined;
}

/** Any declaration of a template may give the default. */
export function defaultArgument(entity: Entity, index: number): Span | undefined {
  for (const { template } of entity.declarations) {
    const fallback = template?.parameters[index]?.default;
    if (fallback) return fallback;
  }
  return undefined;
}
