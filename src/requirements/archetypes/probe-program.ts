// A program that hands made-up types to a template. Archetypes and the probes of a proof are both written from this.
import type { Place } from '../../model/place.ts';

/** One requirement: one line of the program. */
export interface ProbeMember {
  code: string;
  place: Place;
  /** Only one branch of an `if constexpr` needs it, or it is a repair: the first to be tried without. */
  doubtful?: boolean;
}

export interface ProbeType {
  name: string;
  /** The whole declaration, for one that is no class of its own. */
  declaration?: string;
  /** The default argument of the parameter that it stands for, as written. */
  fallback?: string;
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
  /** The template's namespace, and whether the program names things as they were written in there. */
  home: string | undefined;
  usesHome: boolean;
  types: ProbeType[];
}

export interface ProbeProgram {
  name: string;
  headers: string[];
  sections: ProbeSection[];
}
