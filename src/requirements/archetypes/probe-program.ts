// A program that hands made-up types to a template. Archetypes and the probes of a proof are both written from this.
import type { Need } from '../../model/needs.ts';
import type { Place } from '../../model/place.ts';

/** Something that a probe can be with or without. */
export interface Ability {
  /** Equal for the same ability of the same parameter, in any witness. */
  id: string;
  /** What it means when a template cannot do without it. */
  need: Omit<Need, 'evidence'>;
  implies: Ability[];
  /** Constraints often ask for it. */
  basic?: boolean;
  /** The compiler does not say when it is used, as of a nested type. */
  unseen?: boolean;
  /** A function that reading did not find. Where a dependency has it, what that needs is the answer. */
  standsIn?: boolean;
  /** It is one of a result or a nested type, and not of the parameter or its element. */
  isIndirect?: boolean;
  /** A statement that compiles when the type `$` has it. */
  test?: string;
}

/** One requirement: one line of the program. */
export interface ProbeMember {
  code: string;
  place: Place;
  /** Only one branch of an `if constexpr` needs it, or it is a repair: the first to be tried without. */
  doubtful?: boolean;
  /** The code names a base. */
  isBase?: true;
  /** The code stands after the class, in its namespace. */
  follows?: true;
  /** How a row would show it, when reading found it. */
  expression?: string;
  /** The probe has the line when it has `ability` and lacks `unless`. With no ability, it always has it. */
  ability?: Ability;
  unless?: Ability;
  /** What a use of the line is a sign of, when that is less than `ability`. */
  suggests?: Ability;
}

export interface ProbeType {
  name: string;
  /** For a template: `template <class Value> `. */
  head?: string;
  /** For a type that reading found: the parameter that it comes from, and how a row would name it. */
  origin?: { parameter: string; path: string };
  /** The whole declaration, for one that is no class of its own. */
  declaration?: string;
  /** The declaration took the place of a class that the compiler rejected. */
  isGuessed?: true;
  bases: string[];
  members: ProbeMember[];
}

/** The code that makes the compiler instantiate the template. */
export interface Use {
  /** Inside the namespace of the types. */
  inside: string[];
  /** An explicit instantiation, which must stand outside it: the text before the arguments, and those. */
  instantiation?: { template: string; names: string };
}

/** The types for one overload or specialization. */
export interface ProbeSection extends Use {
  title: string;
  place: Place;
  /** The template's namespace, in which names that were not found are left as they are written. */
  home: string | undefined;
  /** That namespace has something else by the name `make`. */
  hasOwnMake?: boolean;
  types: ProbeType[];
}

export interface ProbeProgram {
  name: string;
  headers: string[];
  sections: ProbeSection[];
}
