import type { Comment, Prose } from './comment.ts';
import type { Place } from './place.ts';

/** A Markdown file, a `\page`, an `\example` or the `\mainpage`. */
export interface Guide extends Place {
  id: string;
  title: string;
  url: string;
  body: Prose[];
  /** The guide that lists it as a `\subpage`, or whose folder it is in. */
  parent?: string;
  /** It is the site's home page. */
  main?: true;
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
