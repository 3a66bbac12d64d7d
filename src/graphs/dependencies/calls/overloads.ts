import type { ParameterSyntax } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { templateParameterNamed } from '../../../sema/lookup/template-parameters.ts';
import type { Types } from './types.ts';
import { bind } from './types.ts';
import type { Bindings, Value } from './value.ts';
import { NO_BINDINGS, classOf, opaque, pointerTo, templateOf, withConstness } from './value.ts';

/** How well an argument suits a parameter. `Open` means that too little is known to say. */
export const Fit = { None: 0, Converted: 1, Open: 2, Derived: 3, Exact: 4 } as const;

/** Beyond this many that fit, their return types are not compared. */
const MOST_RESULTS = 6;

export interface Arguments {
  values: Value[];
  /** A pack is expanded after `values`, so there may be any number more. */
  open: boolean;
}

export interface Choice {
  entity: Entity;
  /** For each argument. */
  fits: number[];
}

/** Overload resolution, with what is known of the arguments. It rules out only what cannot be meant. */
export class Overloads {
  constructor(private readonly types: Types) {}

  /** The functions that can take the arguments, without those that another one surely beats. */
  choose(candidates: readonly Entity[], given: Arguments, object?: Value): Choice[] {
    const viable: Choice[] = [];
    for (const entity of candidates) {
      const fits = entity.kind === 'function' ? this.fitsOf(entity, given, object) : undefined;
      if (fits) viable.push({ entity, fits });
    }
    if (viable.length < 2) return viable;
    const exact = viable.filter(
      ({ entity, fits }) => !entity.declaration.template && fits.every((fit) => fit === Fit.Exact),
    );
    const best = exact.length && !given.open ? exact : viable;
    const alike = object && best.filter(({ entity }) => this.isConst(entity) === object.constant);
    const sameParameters = alike?.length && alike.length * 2 === best.length;
    return sameParameters ? alike : best;
  }

  /** What the call gives, when all that fit agree on it. */
  resultOf(choices: Choice[], given: Arguments, explicit: readonly Value[], owner?: Value): Value {
    const dependent = (owner?.dependent ?? false) || [...given.values, ...explicit].some((value) => value.dependent);
    if (choices.length > MOST_RESULTS) return opaque(dependent);
    const [first, ...others] = choices.map(({ entity }) => {
      const { trailingReturn, type, suffix } = entity.declaration;
      const bindings = this.deduced(entity, given, bind(entity, explicit, owner?.bindings ?? NO_BINDINGS));
      return suffix ? opaque(dependent) : this.types.written(trailingReturn ?? type, entity, bindings);
    });
    const agree = (other: Value): boolean =>
      other.entity === first?.entity && other.name === first?.name && other.pointers === first?.pointers;
    if (!first || first.kind === 'opaque' || !others.every(agree)) return opaque(dependent);
    return first;
  }

  parameterType(entity: Entity, parameter: ParameterSyntax, bindings = NO_BINDINGS): Value {
    const value = this.types.written(parameter.type, entity, bindings);
    const { suffix } = parameter;
    if (!suffix) return value;
    return this.types.library.unit.tokens.text[suffix.start] === '[' ? pointerTo(value) : opaque(value.dependent);
  }

  isConst({ declaration: { qualifiers } }: Entity): boolean {
    return qualifiers !== undefined && this.types.library.unit.tokens.text[qualifiers.start] === 'const';
  }

  /** `= default` and `= delete` leave nothing to read or to call. */
  isWrittenOut({ declaration: { value } }: Entity): boolean {
    return !value || this.types.library.unit.tokens.text[value.start] === '0';
  }

  private fitsOf(entity: Entity, { values, open }: Arguments, object?: Value): number[] | undefined {
    const parameters = this.parametersOf(entity);
    const variadic = parameters.findIndex((parameter) => this.isVariadic(parameter));
    if (variadic < 0 && values.length > parameters.length) return undefined;
    if (!open && values.length !== variadic && !this.mayStopAt(entity, values.length, parameters)) return undefined;
    const fits: number[] = [];
    for (const [index, value] of values.entries()) {
      const parameter = variadic >= 0 && index >= variadic ? undefined : parameters[index];
      const fit = parameter
        ? this.fit(value, this.parameterType(entity, parameter, object?.bindings), entity)
        : Fit.Open;
      if (fit === Fit.None) return undefined;
      fits.push(fit);
    }
    return fits;
  }

  private parametersOf({ declaration: { parameters = [] } }: Entity): ParameterSyntax[] {
    const [first] = parameters;
    const word = first && this.types.library.unit.tokens.text[first.type.start];
    const unreal = word === 'this' || (word === 'void' && first?.type.end === (first?.type.start ?? 0) + 1);
    return unreal ? parameters.slice(1) : parameters;
  }

  private isVariadic({ pack, type }: ParameterSyntax): boolean {
    return pack || this.types.library.unit.tokens.text[type.end - 1] === '...';
  }

  /** Any declaration of a function may give the defaults. */
  private mayStopAt({ declarations }: Entity, count: number, parameters: ParameterSyntax[]): boolean {
    return (
      count >= parameters.length || declarations.some((one) => one.parameters?.at(count - parameters.length)?.default)
    );
  }

  private fit(given: Value, wanted: Value, callee: Entity): number {
    if (wanted.kind === 'opaque' || given.kind === 'opaque') return Fit.Open;
    if (given.entity && wanted.entity && given.pointers === wanted.pointers) {
      const template = templateOf(wanted.entity);
      if (templateOf(given.entity) === template) return template.declaration.template ? Fit.Derived : Fit.Exact;
      const bases = this.types.ancestors(given);
      if (bases.some(({ entity }) => entity && templateOf(entity) === template)) return Fit.Derived;
      if (this.hasUnknownBase(given, bases)) return Fit.Open;
    }
    // A parameter whose template arguments are deduced takes no conversions.
    if (wanted.entity && wanted.dependent && !wanted.own && callee.declaration.template) return Fit.None;
    const [from, to] = [classOf(given), classOf(wanted)];
    if (from ?? to) return this.converts(given, wanted) ? Fit.Converted : Fit.None;
    if (given.kind === 'outside' || wanted.kind === 'outside') return Fit.Open;
    if (given.pointers !== wanted.pointers) {
      const possible =
        wanted.name === 'bool' || wanted.name === 'void' || given.name === 'int' || given.name === 'void';
      return possible ? Fit.Converted : Fit.None;
    }
    if (wanted.entity) return given.name === 'void' ? Fit.Converted : Fit.None;
    return given.name && given.name === wanted.name ? Fit.Exact : Fit.Converted;
  }

  private hasUnknownBase(value: Value, bases: Value[]): boolean {
    const written = [value, ...bases].reduce(
      (count, { entity }) => count + (entity?.declaration.bases?.length ?? 0),
      0,
    );
    return written > bases.length || (!value.own && value.entity?.specializations !== undefined);
  }

  private converts(given: Value, wanted: Value): boolean {
    const [from, to] = [classOf(given), classOf(wanted)];
    const implicit = ({ declaration }: Entity): boolean => !declaration.specifiers.includes('explicit');
    const constructs = (constructor: Entity): boolean => {
      const [first] = constructor.declaration.parameters ?? [];
      return first !== undefined && implicit(constructor) && this.parameterType(constructor, first).entity !== to;
    };
    if (to && (to.members?.get(to.name)?.some(constructs) || to.statements || to.specializations)) return true;
    if (!from) return false;
    if (wanted.kind === 'outside') return true;
    const converting = (member: Entity): boolean => member.name.startsWith('operator ') && implicit(member);
    return [given, ...this.types.ancestors(given)].some(({ entity }) => entity?.children.some(converting));
  }

  /** A parameter that is a bare `T`, `T&` or `const T&` tells what `T` is. */
  private deduced(entity: Entity, { values }: Arguments, known: Bindings): Bindings {
    if (!entity.declaration.template) return known;
    const { text } = this.types.library.unit.tokens;
    const bindings = new Map(known);
    entity.declaration.parameters?.forEach(({ type, suffix }, index) => {
      const value = values[index];
      if (!value || value.kind === 'opaque' || suffix || type.end - type.start > 3) return;
      const words = text.slice(type.start, type.end).filter((word) => !/^(const|&&?)$/.test(word));
      const parameter = words.length === 1 ? templateParameterNamed(entity, words[0] ?? '') : undefined;
      if (parameter && !bindings.has(parameter)) bindings.set(parameter, withConstness(value, false));
    });
    return bindings;
  }
}
