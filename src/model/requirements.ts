import type { Place } from './place.ts';

/** One thing that a template's body needs of a type parameter. */
export interface InferredRequirement extends Place {
  /** The template parameter that must provide it. */
  parameter: string;
  /** Equal for equal expressions, whatever the parameters and locals are called. `result` is no part of it. */
  key: string;
  /** The need as C++: `sensor.read()`, `typename Policy::cell`. An argument of a fixed type reads as that type. */
  expression: string;
  /** What its result must do, `convertible to double`, or what the expression means, `copy constructible`. */
  result?: string;
  /** It is used on a `const` object. */
  onConst?: true;
  /** The template that is called or named, when the need arises in there. */
  via?: string;
  /** The trait whose primary template needs it. A specialization of that trait lifts the need. */
  unlessSpecialized?: string;
  /** The `if constexpr` condition under which alone it is needed. */
  condition?: string;
  /** The member functions that need it, when the class as a whole does not. */
  onlyFor?: string[];
}

/** A place where the analysis lost track of a parameter. */
export interface InferenceGap extends Place {
  parameter: string;
  reason: string;
}

/** The smallest types that a template or a concept accepts, as a program. */
export interface Archetype {
  text: string;
  /** The compiler that accepted it, such as `g++ 12.2.0`. Absent when none did. */
  verifiedBy?: string;
}

/** A concept has only an archetype. */
export interface InferredRequirements {
  rows: InferredRequirement[];
  gaps: InferenceGap[];
  archetype?: Archetype;
}
