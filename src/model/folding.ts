import type { Code } from './code.ts';
import type { Signature } from './declaration.ts';
import type { Needs } from './needs.ts';
import type { InferredRequirements } from './requirements.ts';

/** Declarations that differ only in how many numbered parameters they have. */
export interface ArityFamily {
  /** The other members; each of them names this one in `foldedInto`. */
  members: string[];
  fewest: number;
  most: number;
  /** The family as one declaration: `A0, …, An`. */
  signature: Signature;
}

/** What one definition of a metafunction gives. */
export interface MetafunctionResult {
  /** `base` when the result is inherited, as from `std::true_type`. */
  member: 'type' | 'value' | 'base';
  code: Code;
}

/** A member from which users read the answer of a metafunction. */
export interface MetafunctionOutput {
  member: 'type' | 'value' | 'value()';
  /** The type of the value, when it is the same for all arguments. */
  type?: Code;
}

/** Members that a class has from one listed base, direct or not. */
export interface InheritedMembers {
  from: string;
  members: string[];
}

/** What the folding stages add to a symbol, so that one page can show one idea. */
export interface Folding {
  /** The declaration before SFINAE was turned into `requires`, or a function object into a function. */
  asWritten?: Signature;
  family?: ArityFamily;
  /** The symbol whose entry stands for this one. It gets no entry of its own. */
  foldedInto?: string;
  /** Only a metafunction has it, on its primary template. It is empty when what it gives is not known. */
  gives?: MetafunctionOutput[];
  result?: MetafunctionResult;
  /** For a function object: the functions that are its call signatures, each under the object's own name. */
  calls?: CallSignature[];
  /** For a class that exists only as the type of one function object: that object, whose page it shares. */
  typeOfObject?: string;
  inherited?: InheritedMembers[];
  /** For an alias in a namespace: the listed class of which it is another name. */
  aliasOf?: string;
  /** For a member or a friend that a hidden base gave to this class: the qualified name of that base. */
  givenBy?: string;
  /** Other qualified names that reach it through `using`. */
  otherNames?: string[];
  /** The one of `otherNames` that users type. Titles, addresses and lists use it. */
  displayName?: string;
  /** The namespace that lists it, when `displayName` is in another one than `parent`. */
  displayParent?: string;
}

export interface CallSignature {
  signature: Signature;
  /** The `operator()` that it comes from, when that is a listed symbol. It has the comment and requirements. */
  id?: string;
  /** What a lambda or a hidden `operator()` needs, since no symbol holds that. */
  requirements?: InferredRequirements;
  needs?: Needs;
}
