import type { Code } from './code.ts';
import type { Prose } from './comment.ts';
import type { Place } from './place.ts';

/** A concept that a page names: one of the library's, or a standard one. */
export interface ConceptReference {
  code: Code;
  /** The id of its `ConceptPage`. */
  concept?: string;
}

export interface ConceptRequirement extends Place {
  kind: 'expression' | 'type' | 'concept' | 'condition' | 'function' | 'alternatives';
  code: Code;
  result?: Code;
  noexcept?: true;
  /** The comment beside it. */
  note?: string;
  /** The refined concept that it is inherited from. */
  from?: ConceptReference;
  /** Any one of these lists is enough. */
  alternatives?: ConceptRequirement[][];
  /** Read from the code that uses the type, not stated by the author. */
  inferred?: true;
  /** On a synthesized page: the templates that need it, when not all do. */
  neededBy?: string[];
  /** On a synthesized page: not all need it, but it is among what is needed most. */
  core?: true;
  /** On a synthesized page: the member that it asks for. */
  member?: string;
}

export interface ConceptModel {
  type: Code;
  /** `members`: it has members of the names that the concept asks for, which proves nothing. */
  evidence: 'static_assert' | 'specialization' | 'documentation' | 'compiler' | 'members';
  place?: Place;
}

/** The compiler's answer for one type. */
export interface ConceptTrial {
  type: string;
  satisfied: boolean;
  /** The first requirement that it misses. */
  missing?: string;
}

/** What a type must provide, however the library spells it. */
export interface ConceptPage {
  id: string;
  name: string;
  form: 'concept' | 'checking-class' | 'trait' | 'prose' | 'synthesized';
  /** The symbol, group or guide that defines it shows this on its own page; other forms get a page. */
  url: string;
  symbol?: string;
  group?: string;
  guide?: string;
  brief: string;
  description?: Prose[];
  /** The names that the requirements use for values: `T a`, `const T b`. */
  variables: Code[];
  requirements: ConceptRequirement[];
  refines: ConceptReference[];
  models: ConceptModel[];
  trials?: ConceptTrial[];
  /** For a synthesized concept: the standard's requirement that most of its templates have. */
  standard?: string;
  /** For a synthesized concept: what its templates call the parameter. */
  parameterNames?: string[];
  /** The ids of the templates that it constrains. */
  constrains: string[];
}
