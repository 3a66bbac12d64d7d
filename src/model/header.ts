import type { Comment } from './comment.ts';

export interface Include {
  /** The `file` of a header of the library, else the name as written. */
  target: string;
  line: number;
  origin: 'library' | 'outside' | 'standard' | 'missing';
}

export interface Header {
  /** As a user would `#include` it. */
  file: string;
  /** The name that the headers alone suggest, where the rest of the repository shows that users write another. */
  localName?: string;
  url: string;
  /** The address of its source listing, whose lines have the anchors `L1`, `L2` and so on. */
  sourceUrl: string;
  brief: string;
  comment?: Comment;
  includes: Include[];
}
