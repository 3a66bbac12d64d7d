import type { Place } from './place.ts';

/** One thing that a template's body needs of a type parameter. */
export interface InferredRequirement extends Place {
  /** The template parameter that must provide it. */
  parameter: string;
  /** Equal for equal needs, whatever the parameters and locals are called. */
  key: string;
  /** The need as C++: `sensor.read()`, `typename Policy::cell`. */
  expression: string;
  /** What its result must do: `convertible to double`. */
  result?: string;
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

export interface InferredRequirements {
  rows: InferredRequirement[];
  gaps: InferenceGap[];
}
