import type { Place } from './place.ts';

/** One symbol that another calls or names. The place is that of the first call or mention. */
export interface Dependency extends Place {
  id: string;
  /** The target depends on a template argument, or on a type that could not be worked out. */
  uncertain?: true;
  /** Other overloads of the same name fit too; `id` is the first that does. */
  overloaded?: true;
  /** The qualified name of the first hidden helper on the way, when it is not reached directly. */
  via?: string;
}

/** A base class, seen through aliases, metafunctions and hidden classes. */
export interface Inheritance {
  /** Absent for a template parameter, or a class from outside the library. */
  id?: string;
  /** Its name, when it has no `id`. */
  name?: string;
  /** The base is given the derived class as a template argument. */
  crtp?: true;
  virtual?: true;
  /** Absent when public. */
  access?: 'protected' | 'private';
  /** A template argument decides whether it is the base, or what it is. */
  uncertain?: true;
  /** The qualified name of the hidden class or the metafunction that it comes through. */
  via?: string;
}

export interface SymbolDependencies {
  bases?: Inheritance[];
  /** Functions and function objects. A recursive function lists itself. */
  calls?: Dependency[];
  /** Types, templates, concepts and constants; those of a class include its members'. A recursive template lists itself. */
  uses?: Dependency[];
}
