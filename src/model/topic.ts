import type { Comment, Prose } from './comment.ts';
import type { Place } from './place.ts';

/** A Markdown or reStructuredText file, a `\page`, an `\example` or the `\mainpage`. `Model.guides` has them in reading order. */
export interface Guide extends Place {
  id: string;
  title: string;
  /** What the navigation calls it, when that is not its title. */
  navigationTitle?: string;
  url: string;
  body: Prose[];
  /** The other names by which `\ref` knows it, the one that its author wrote first. */
  labels?: string[];
  /** The guide that lists it as a `\subpage`, or under which the navigation or its folder puts it. */
  parent?: string;
  /** It is the site's home page. */
  main?: true;
  /** The name of the concept that it states in words: from `\concept`, or `concept:` in its front matter. */
  concept?: string;
  /** It is an `\example`. */
  example?: true;
}

/** A `\defgroup`. Its members name it in `ApiSymbol.groups`. */
export interface Group extends Place {
  id: string;
  title: string;
  url: string;
  comment?: Comment;
  parents: string[];
}

/** A file, such as an image, that the site takes from the project. */
export interface Asset {
  /** Its address in the site. */
  url: string;
}

/** The name that a group is about, if its title is one: `Functor` for "`Functor` concept". */
export const subjectOf = ({ title }: Group): string => title.replace(/\s+concept$|[\s`]/gi, '');
