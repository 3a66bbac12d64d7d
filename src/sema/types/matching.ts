import type { Context } from './context.ts';
import { Holds, inner, isConstant, isOpen, isPointer, isReference, type Term } from './terms.ts';

/** How sure it is that an argument fits. `Unlikely`: only if the user picks a type that was made to fit. */
export const Fit = { No: 0, Unlikely: 1, Maybe: 2, Yes: 3 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

export const worse = (one: Fit, other: Fit): Fit => (one < other ? one : other);

/** Deduces template parameters, by matching arguments against patterns with holes. */
export class Deduction {
  readonly bound: (Term | undefined)[] = [];
  /** Pairs of open types that must be one for the match to hold. */
  readonly equal: [Term, Term][] = [];
  /** How much the patterns said; of two that match, the one that says more is chosen. */
  detail = 0;

  constructor(private readonly context: Context) {}

  match(pattern: Term, actual: Term): Fit {
    if (pattern.kind === 'hole') return this.fill(pattern, actual);
    pattern = this.context.resolved(pattern);
    actual = this.context.resolved(actual);
    if (pattern.kind === 'unknown' || actual.kind === 'unknown') return this.giveUp(pattern, actual, Fit.Maybe);
    // The same constant's name means the same value.
    const isVague = pattern.flags & Holds.Vague && !(pattern.kind === 'phrase' && /^[\w:]+$/.test(pattern.name));
    if (!(pattern.flags & Holds.Hole) && pattern === actual && !isVague) {
      this.detail += pattern.size + 1;
      return Fit.Yes;
    }
    if (isConstant(pattern) || isConstant(actual)) {
      const literals = pattern.kind === actual.kind && !((pattern.flags | actual.flags) & Holds.Vague);
      const comparable = literals && /\d/.test(pattern.name) === /\d/.test(actual.name);
      return comparable && actual.kind === 'phrase' ? Fit.No : Fit.Maybe;
    }
    if (isOpen(actual)) {
      if (pattern.kind === 'const' || isReference(pattern)) return Fit.No;
      return this.giveUp(pattern, actual, actual.kind === 'parameter' ? Fit.Unlikely : Fit.Maybe);
    }
    if (isOpen(pattern)) return Fit.Unlikely;
    if (pattern.kind === 'operation' || actual.kind === 'operation') return this.giveUp(pattern, actual, Fit.Maybe);
    const sameKind = pattern.kind === actual.kind || (isPointer(pattern) && isPointer(actual));
    if (
      !sameKind ||
      pattern.entity !== (actual.entity?.primary ?? actual.entity) ||
      !isSameName(pattern.name, actual.name)
    )
      return Fit.No;
    this.detail += 2;
    return this.matchAll(pattern.parts, actual.given ?? actual.parts);
  }

  matchAll(patterns: readonly Term[], actuals: readonly Term[]): Fit {
    let fit: Fit = Fit.Yes;
    for (const [index, pattern] of patterns.entries()) {
      if (pattern.kind === 'hole' && pattern.name) {
        this.bound[pattern.index] = this.context.terms.pack(actuals.slice(index));
        return fit;
      }
      const actual = actuals[index];
      if (!actual) return Fit.No;
      // Nothing says how many elements a pack of the user's has.
      if ((actual.kind === 'parameter' || actual.kind === 'deferred') && actual.flags & Holds.Pack)
        return worse(fit, Fit.Maybe);
      this.detail++;
      fit = worse(fit, this.match(pattern, actual));
      if (fit === Fit.No) return fit;
    }
    if (actuals.length === patterns.length) return fit;
    return actuals[patterns.length]!.flags & Holds.Pack ? worse(fit, Fit.Maybe) : Fit.No;
  }

  private fill({ index, name: isPack }: Term, actual: Term): Fit {
    const earlier = this.bound[index];
    if (isPack) this.bound[index] = this.context.terms.pack([...(earlier?.parts ?? []), actual]);
    else if (!earlier || earlier.kind === 'unknown') this.bound[index] = actual;
    if (isPack || !earlier) return Fit.Yes;
    this.detail += 2;
    if (earlier.kind === 'deferred' || actual.kind === 'deferred')
      return new Deduction(this.context).match(earlier, actual);
    if (earlier === actual) return actual.flags & Holds.Vague ? Fit.Maybe : Fit.Yes;
    if ((earlier.flags | actual.flags) & Holds.Vague) return Fit.Maybe;
    if (!isOpen(earlier) && !isOpen(actual)) return earlier.mask && actual.mask ? Fit.Unlikely : Fit.No;
    this.equal.push([earlier, actual]);
    return earlier.kind === 'operation' || actual.kind === 'operation' ? Fit.Maybe : Fit.Unlikely;
  }

  /** The holes of a pattern that cannot be matched depend on whatever the argument does. */
  private giveUp(pattern: Term, actual: Term, fit: Fit): Fit {
    if (pattern.kind === 'hole') {
      const unknown = this.context.terms.unknown(actual.mask);
      this.bound[pattern.index] ??= pattern.name ? this.context.terms.pack([unknown]) : unknown;
    } else if (pattern.flags & Holds.Hole) for (const part of pattern.parts) this.giveUp(part, actual, fit);
    return fit;
  }
}

/** `string` may be `std::string`, by a `using` that was not read. */
function isSameName(one: string, other: string): boolean {
  return one === other || one.endsWith(`::${other}`) || other.endsWith(`::${one}`);
}

/** `T*` takes an array, and `const T*` a pointer to what is not constant. */
export function loosened(pattern: Term, actual: Term): [Term, Term] {
  if (!isPointer(pattern) || !isPointer(actual)) return [pattern, actual];
  const [to, from] = [inner(pattern), inner(actual)];
  return to.kind === 'const' && from.kind !== 'const' ? [inner(to), from] : [to, from];
}
