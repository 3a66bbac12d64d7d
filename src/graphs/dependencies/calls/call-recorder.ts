import type { Entity } from '../../../sema/library.ts';
import { lookUpFirst } from '../../../sema/lookup/names.ts';
import type { Reference } from '../reference.ts';
import { addReference } from '../reference.ts';
import type { Candidates } from './candidates.ts';
import type { Arguments, Choice, Overloads } from './overloads.ts';
import { Fit } from './overloads.ts';
import type { Shortlists } from './shortlists.ts';
import { outsideMemberResult } from './standard.ts';
import type { Found, Types } from './types.ts';
import type { Value } from './value.ts';
import { classOf, isDependent, opaque, templateOf } from './value.ts';

/** What all the bodies of one library share. */
export interface Resolvers {
  types: Types;
  overloads: Overloads;
  candidates: Candidates;
  shortlists: Shortlists;
}

export interface CallSite extends Arguments {
  at: number;
  /** The template arguments that the call spells out. */
  explicit?: readonly Value[];
}

/** Since C++20 these may stand in for an operator that is not declared. */
const REWRITTEN: Record<string, string> = { '!=': '==', '<': '<=>', '>': '<=>', '<=': '<=>', '>=': '<=>' };

/** Resolves each call of one function, notes its target, and gives the type of its result. */
export class CallRecorder {
  readonly references = new Map<Entity, Reference>();

  constructor(
    private readonly resolvers: Resolvers,
    private readonly caller: Entity,
  ) {}

  /** A call whose name can mean nothing but what was found. */
  among(found: Found, site: CallSite, object?: Value): Value {
    const { overloads, shortlists } = this.resolvers;
    const owner = found.owner && object ? { ...found.owner, constant: object.constant } : found.owner;
    const choices = overloads.choose(shortlists.of(found.entities, site.values), site, owner);
    this.note(choices, site.at, found.doubtful);
    const result = overloads.resultOf(choices, site, site.explicit ?? [], owner);
    return found.doubtful ? opaque(true) : result;
  }

  /** An unqualified call. An argument of unknown type may bring a better function from its own namespace. */
  unqualified(name: string, visible: readonly Entity[], site: CallSite): Value {
    const entities = this.resolvers.candidates.unqualified(name, visible, site.values);
    const doubtful = site.open || site.values.some((value) => value.dependent || value.kind === 'opaque');
    // A standard function of the same name may suit an argument from outside better.
    const rivalled = site.values.some((value) => value.kind === 'outside' && !value.pointers);
    const choices = this.resolvers.overloads.choose(entities, site);
    const converted = rivalled && choices.every(({ fits }) => fits.includes(Fit.Converted));
    this.note(choices, site.at, doubtful || converted);
    return this.resolvers.overloads.resultOf(choices, site, site.explicit ?? []);
  }

  member(object: Value, name: string, site: CallSite): Value {
    const { types, overloads, candidates } = this.resolvers;
    if (object.kind === 'outside') return outsideMemberResult(object, name);
    const found = object.pointers ? undefined : types.member(object, name);
    const [first] = found?.entities ?? [];
    if (found && first?.kind === 'variable') return this.object(this.typeOfVariable(first, found.owner), site);
    if (found) return this.among(found, site, object);
    if (object.kind === 'builtin' || name.startsWith('operator') || name.startsWith('~'))
      return opaque(object.dependent);
    for (const methods of candidates.byName(name, this.caller)) {
      const [choice] = overloads.choose(this.resolvers.shortlists.of(methods, site.values), site);
      if (choice) addReference(this.references, { target: choice.entity, at: site.at, uncertain: true, guessed: true });
    }
    return opaque(object.dependent);
  }

  /** A call of a value. */
  object(callee: Value, site: CallSite): Value {
    return classOf(callee)
      ? this.member(callee, 'operator()', site)
      : opaque(callee.dependent || site.values.some(isDependent));
  }

  /** A function object at namespace scope is known to users by its own name, not by its `operator()`. */
  functionObject(target: Entity, site: CallSite): Value {
    addReference(this.references, { target, at: site.at, uncertain: false });
    return opaque(site.values.some(isDependent));
  }

  construct(type: Value, site: CallSite): Value {
    const entity = classOf(type);
    const constructors = entity?.members?.get(entity.name);
    if (!entity || !constructors) return type;
    const choices = this.unlessImplicit(entity, this.resolvers.overloads.choose(constructors, site, type), site);
    const mayCopy = site.values.length < 2 && (site.open || site.values[0]?.kind === 'opaque');
    this.note(choices, site.at, mayCopy || (!type.own && entity.specializations !== undefined && type.dependent));
    return type;
  }

  /** The result of an overloaded operator; nothing when no operator of the library applies. */
  operator(symbol: string, operands: Value[], at: number): Value | undefined {
    const [left, ...rest] = operands;
    const name = `operator${symbol}`;
    if (!left || !operands.some((operand) => operand.entity && !operand.pointers)) return undefined;
    const { types, overloads, candidates } = this.resolvers;
    const [site, memberSite] = [
      { values: operands, open: false },
      { values: rest, open: false },
    ];

    const own = classOf(left);
    const found = own && types.member(left, name);
    const owner = found?.owner && { ...found.owner, constant: left.constant };
    let members = overloads.choose(this.resolvers.shortlists.of(found?.entities ?? [], rest), memberSite, owner);
    if (own && symbol === '=')
      members = this.unlessImplicit(own, members, memberSite).filter(() => found?.owner === left || left.dependent);

    const takesOperand = ({ fits }: Choice): boolean =>
      fits.some((fit, index) => fit >= Fit.Open && operands[index]?.entity);
    const free = overloads
      .choose(candidates.unqualified(name, this.freeOperators(name), operands), site)
      .filter(takesOperand);
    if (!members.length && !free.length) {
      const other = REWRITTEN[symbol];
      return other ? this.operator(other, operands, at) && opaque(false) : undefined;
    }

    const sure = ({ fits }: Choice): boolean => fits.every((fit) => fit > Fit.Open);
    const [sureMembers, sureFree] = [members.filter(sure), free.filter(sure)];
    const choices = sureMembers.length || sureFree.length ? [...sureMembers, ...sureFree] : [...members, ...free];
    const memberOnly = symbol === '[]' || symbol === '->';
    const open = !memberOnly && operands.some(({ kind }) => kind === 'opaque');
    const unproven = !members.length && !free.some(({ fits }) => fits.some((fit) => fit > Fit.Open));
    this.note(choices, at, open || unproven || (members.length > 0 && found?.doubtful));
    if (choices.every((choice) => members.includes(choice))) return overloads.resultOf(choices, memberSite, [], owner);
    return members.length ? opaque(operands.some(isDependent)) : overloads.resultOf(choices, site, []);
  }

  typeOfVariable(variable: Entity, owner?: Value): Value {
    const { type, suffix, declarator } = variable.declaration;
    if (!type) return opaque(false);
    const value = this.resolvers.overloads.parameterType(variable, { type, suffix, pack: false }, owner?.bindings);
    return declarator ? opaque(value.dependent) : value;
  }

  /** Operators are looked up past the classes around the call. */
  private freeOperators(name: string): Entity[] {
    let scope = this.caller;
    while (scope.parent && scope.kind !== 'namespace') scope = scope.parent;
    return lookUpFirst(this.resolvers.types.library, scope, name);
  }

  /** A copy from the same class goes to the copy or move operation, which need not be declared. */
  private unlessImplicit(entity: Entity, choices: Choice[], { values }: Arguments): Choice[] {
    const source = values.length === 1 && values[0] ? classOf(values[0]) : undefined;
    if (!source || templateOf(source) !== templateOf(entity)) return choices;
    return choices.filter(({ fits: [fit = Fit.None] }) => fit > Fit.Open);
  }

  /** Overloads of one name count as one target. Several names that fit are each uncertain. */
  private note(choices: Choice[], at: number, doubtful = false): void {
    const byName = new Map<string, Reference>();
    for (const { entity } of choices) {
      if (!this.resolvers.overloads.isWrittenOut(entity)) continue;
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
