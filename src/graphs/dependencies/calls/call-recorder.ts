import { templateOf, type Entity } from '../../../sema/library.ts';
import { lookUpFirst } from '../../../sema/lookup/names.ts';
import { resolveOverloads, type Call, type Candidate } from '../../../sema/overloads/resolve.ts';
import type { Context } from '../../../sema/types/context.ts';
import { Fit } from '../../../sema/types/matching.ts';
import { likeliestDefinition } from '../../../sema/types/specializations.ts';
import { contextInside, parametersOf } from '../../../sema/types/templates.ts';
import { bare, isArithmetic, isClass, isOpaque, maskOf, pointed, type Term } from '../../../sema/types/terms.ts';
import { declaredType, typeAt } from '../../../sema/types/types.ts';
import { maskOfValues, temporary, valueOfType, variableOfType, type Value } from '../../../sema/types/values.ts';
import { addReference, type Reference } from '../reference.ts';
import type { Candidates, Found } from './candidates.ts';
import type { Shortlists } from './shortlists.ts';
import { outsideMemberResult } from './standard.ts';

/** What all the bodies of one library share. */
export interface Resolvers {
  context: Context;
  candidates: Candidates;
  shortlists: Shortlists;
}

export interface CallSite extends Pick<Call, 'values' | 'open' | 'given'> {
  at: number;
  /** Nothing uses the result, so its type need not be worked out. */
  isDiscarded?: boolean;
}

/** Since C++20 these may stand in for an operator that is not declared. */
const REWRITTEN: Record<string, string> = { '!=': '==', '<': '<=>', '>': '<=>', '<=': '<=>', '>=': '<=>' };
/** Beyond this many that fit, their return types are not compared. */
const MOST_RESULTS = 6;

/** Resolves each call of one function, notes its target, and gives the type of its result. */
export class CallRecorder {
  readonly references = new Map<Entity, Reference>();
  private readonly context: Context;

  constructor(
    private readonly resolvers: Resolvers,
    private readonly caller: Entity,
  ) {
    this.context = resolvers.context;
  }

  /** A value of which nothing is known, but that it depends on what these depend on. */
  unknown(...from: readonly Value[]): Value {
    return temporary(this.context.terms.unknown(maskOfValues(from)));
  }

  /** A call whose name can mean nothing but what was found. */
  among(found: Found, site: CallSite, object?: Value): Value {
    const choices = this.choose(found, site, object);
    this.note(choices, site.at, found.doubtful);
    return found.doubtful ? this.unknown(...site.values, object ?? this.unknown()) : this.resultOf(choices, site);
  }

  /** An unqualified call. An argument of unknown type may bring a better function from its own namespace. */
  unqualified(name: string, visible: readonly Entity[], site: CallSite): Value {
    const entities = this.resolvers.candidates.unqualified(name, visible, site.values);
    const doubtful = site.open || site.values.some(({ type }) => type.mask || isOpaque(pointed(type)));
    // A standard function of the same name may suit an argument from outside better.
    const rivalled = site.values.some(({ type }) => type.kind === 'outside' && !isArithmetic(type));
    const choices = this.resolve(entities, site);
    const converted = rivalled && choices.every(({ matches }) => matches.includes('converted'));
    this.note(choices, site.at, doubtful || converted);
    return this.resultOf(choices, site);
  }

  member(object: Value, name: string, site: CallSite): Value {
    const { candidates } = this.resolvers;
    if (object.type.kind === 'outside') return outsideMemberResult(this.context, object, name);
    const found = candidates.member(object.type, name);
    if (found?.entities[0]?.kind === 'variable') return this.object(this.variable(found, object), site);
    if (found) return this.among(found, site, object);
    for (const entities of /^(operator|~)/.test(name) ? [] : candidates.byName(name, this.caller)) {
      const [choice] = this.choose({ entities }, site);
      if (choice) addReference(this.references, { target: choice.entity, at: site.at, uncertain: true, guessed: true });
    }
    return this.unknown(object);
  }

  /** A call of a value. */
  object(callee: Value, site: CallSite): Value {
    return isClass(callee.type) ? this.member(callee, 'operator()', site) : this.unknown(callee, ...site.values);
  }

  /** A function object at namespace scope is known to users by its own name, not by its `operator()`. */
  functionObject(target: Entity, site: CallSite): Value {
    addReference(this.references, { target, at: site.at, uncertain: false });
    return this.unknown(...site.values);
  }

  construct(type: Term, site: CallSite): Value {
    const owner = bare(type);
    const { entity, rival } = likeliestDefinition(this.context, owner) ?? {};
    const entities = entity?.members?.get(entity.name);
    if (entities) {
      const choices = unlessImplicit(owner, this.choose({ entities, owner }, site), site.values);
      const [first, second] = site.values;
      const mayCopy = !second && (site.open || (first && isOpaque(first.type)));
      this.note(choices, site.at, mayCopy || rival !== Fit.No);
    }
    return valueOfType(type);
  }

  /** The result of an overloaded operator; nothing when no operator of the library applies. */
  operator(symbol: string, operands: Value[], at: number, isDiscarded = false): Value | undefined {
    const [left, ...rest] = operands;
    const name = `operator${symbol}`;
    if (!left || !operands.some(({ type }) => type.entity)) return undefined;
    const { candidates } = this.resolvers;
    const found = candidates.member(left.type, name);
    let members = found ? this.choose(found, { values: rest, at }, left) : [];
    if (symbol === '=' && found?.owner !== left.type && !left.type.mask) members = [];
    if (symbol === '=') members = unlessImplicit(left.type, members, rest);

    const entities = candidates.unqualified(name, this.freeOperators(name), operands);
    const free = this.resolve(entities, { values: operands, at }).filter(({ matches }) =>
      matches.some((match, index) => match !== 'converted' && operands[index]?.type.entity),
    );
    if (!members.length && !free.length) {
      const other = REWRITTEN[symbol];
      return other ? this.operator(other, operands, at) && this.unknown() : undefined;
    }

    const all = [...members, ...free];
    const sure = all.filter(({ matches }) => matches.every((match) => match === 'named'));
    const choices = sure.length ? sure : all;
    const open = symbol !== '[]' && symbol !== '->' && operands.some(({ type }) => isOpaque(type));
    const unproven = !members.length && !free.some(({ matches }) => matches.includes('named'));
    this.note(choices, at, open || unproven || (members.length > 0 && found?.doubtful));
    return found?.doubtful ? this.unknown(...operands) : this.resultOf(choices, { values: operands, at, isDiscarded });
  }

  /** The value of a variable, or of a data member of `object`. */
  variable({ entities: [entity], owner, doubtful }: Found, object?: Value): Value {
    const { context } = this;
    if (entity?.kind === 'enumerator' && entity.parent?.kind === 'enum')
      return temporary(context.terms.classOf(entity.parent, [], owner));
    const isKnown = entity?.kind === 'variable' && !doubtful && (owner ?? entity.parent?.kind !== 'class');
    if (!isKnown) return temporary(context.terms.unknown(owner?.mask ?? object?.type.mask));
    const read = (): Term => declaredType(contextInside(context, entity, owner), entity.declaration);
    const type = context.evaluator.fact(context.terms.key('variable', entity, owner), read) ?? context.terms.unknown();
    const isConst = object?.constant && owner && !entity.declaration.specifiers.includes('mutable');
    return variableOfType(isConst ? context.terms.wrap('const', type) : type);
  }

  private choose({ entities, owner }: Found, site: CallSite, object?: Value): Candidate[] {
    return this.resolve(this.resolvers.shortlists.of(entities, site.values), site, owner, object);
  }

  private resolve(
    entities: readonly Entity[],
    { values, open, given }: CallSite,
    owner?: Term,
    object?: Value,
  ): Candidate[] {
    return entities.length ? resolveOverloads(this.context, { entities, owner, object, given, values, open }) : [];
  }

  /** What the call gives, when all that fit agree on it. */
  private resultOf(choices: Candidate[], { values, given, isDiscarded }: CallSite): Value {
    const { context } = this;
    const unknown = temporary(
      context.terms.unknown(maskOfValues(values) | maskOf(given) | (choices[0]?.owner?.mask ?? 0)),
    );
    if (isDiscarded || choices.length > MOST_RESULTS) return unknown;
    const [first, ...others] = choices.map(({ entity, owner, deduction }) => {
      const { trailingReturn, type, suffix } = entity.declaration;
      const bound = parametersOf(entity).map((_, index) => deduction.bound[index] ?? unknown.type);
      const read = (): Term => typeAt(contextInside(context, entity, owner, bound), trailingReturn ?? type);
      return (
        (suffix ? undefined : context.evaluator.fact(context.terms.key('result', entity, owner, bound), read)) ??
        unknown.type
      );
    });
    if (!first || bare(first).kind === 'unknown') return unknown;
    const agrees = (other: Term): boolean =>
      bare(other) === bare(first) || (!!bare(first).entity && bare(other).entity === bare(first).entity);
    return others.every(agrees) ? valueOfType(first) : unknown;
  }

  /** Operators are looked up past the classes around the call. */
  private freeOperators(name: string): Entity[] {
    let scope = this.caller;
    while (scope.parent && scope.kind !== 'namespace') scope = scope.parent;
    return lookUpFirst(this.context.library, scope, name);
  }

  /** Overloads of one name count as one target. Several names that fit are each uncertain. */
  private note(choices: Candidate[], at: number, doubtful = false): void {
    const byName = new Map<string, Reference>();
    for (const { entity } of choices) {
      const { value } = entity.declaration;
      // `= default` and `= delete` leave nothing to read or to call.
      if (value && this.context.unit.tokens.text[value.start] !== '0') continue;
      const known = byName.get(entity.symbol.qualifiedName);
      if (!known) byName.set(entity.symbol.qualifiedName, { target: entity, at, uncertain: doubtful });
      else (known.rivals ??= []).push(entity);
    }
    for (const reference of byName.values()) {
      reference.uncertain ||= byName.size > 1;
      addReference(this.references, reference);
    }
  }
}

/** A copy from the same class goes to the copy or move operation, which need not be declared. */
function unlessImplicit({ entity }: Term, choices: Candidate[], values: readonly Value[]): Candidate[] {
  const source = values.length === 1 ? values[0]?.type.entity : undefined;
  if (!source || !entity || templateOf(source) !== templateOf(entity)) return choices;
  return choices.filter(({ matches }) => matches[0] === 'named');
}
