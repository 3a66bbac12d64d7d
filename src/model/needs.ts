/** The standard's names for what a value may have to do, in the order in which they are shown. */
export const VALUE_NEEDS = [
  'DefaultConstructible',
  'MoveConstructible',
  'CopyConstructible',
  'MoveAssignable',
  'CopyAssignable',
  'Swappable',
  'EqualityComparable',
  'LessThanComparable',
  'Hashable',
] as const;

/** Each includes those before it. */
export const ITERATOR_NEEDS = [
  'InputIterator',
  'ForwardIterator',
  'BidirectionalIterator',
  'RandomAccessIterator',
] as const;

/** A range whose iterator is the one at the same place in `ITERATOR_NEEDS`. */
export const RANGE_NEEDS = ['InputRange', 'ForwardRange', 'BidirectionalRange', 'RandomAccessRange'] as const;

export const ROLE_NEEDS = ['OutputIterator', 'Allocator', 'UniformRandomBitGenerator'] as const;

/** Starts the name of a need that gives examples of the types which a template admits. */
export const SUCH_AS = 'a type such as ';

export type NamedNeed = (typeof VALUE_NEEDS | typeof ITERATOR_NEEDS | typeof RANGE_NEEDS | typeof ROLE_NEEDS)[number];

/** One thing that a template needs of a type parameter. */
export interface Need {
  /** The template parameter. For a member, it may be one of its class's. */
  parameter: string;
  /** A `NamedNeed` where one fits. Else the concept that is stated, or the expression: `a + b`, `sensor.read()`. */
  name: string;
  /** The elements of the iterator or range must provide it. */
  of?: 'element';
  /** `compiler`: a type without it was rejected. `stated`: a constraint says so. `inferred`: read from the body. */
  evidence: 'compiler' | 'stated' | 'inferred';
  /** For a callable: the types that it is called with, and what its result must convert to, when that is used. */
  call?: { arguments: string[]; result?: string };
}

/**
 * What a template, or a member of one, needs of its parameters. A class lists what every use of it needs. A member's
 * list is whole: it repeats those of its class's needs that it has.
 */
export interface Needs {
  list: Need[];
  /** The compiler that accepted types with just these needs, such as `g++ 12.2.0`. An empty list then means none. */
  verifiedBy?: string;
  /** Parameters that the proof did not vary, with the argument that each had. Their needs are only stated or read. */
  fixed?: { parameter: string; argument: string }[];
  /** Why a proof was tried and none was found. */
  whyUnproved?: string;
}
