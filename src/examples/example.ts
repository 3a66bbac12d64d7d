import type { CodeBlock } from '../model/comment.ts';
import type { Pointed } from './carets.ts';
import type { Directives } from './directives.ts';

/** A code block that opted in, and where it stands. */
export interface FoundBlock {
  block: CodeBlock;
  /** The guide or the comment. Only blocks of one owner can continue one another. */
  owner: object;
  page: { title: string; url: string };
  section?: string;
}

export interface Example extends FoundBlock, Directives {
  /** As it is compiled: the block as written, and an `#include` when it holds nothing but a request for a figure. */
  text: string;
  /** What `text` may have been for a release that chose another `#include`. */
  formerTexts?: () => string[];
  pointed: (Pointed & { line: number })[];
  /** The blocks that it continues, in order. */
  earlier: Example[];
}

/** Why an example does not do what it says. */
export class ExampleFailure extends Error {
  constructor(
    message: string,
    readonly example: Example,
    /** In the block as written, from 0. */
    readonly line = 0,
    /** A header could not be found, so this machine may just lack a dependency. */
    readonly lacksHeader = false,
  ) {
    super(message);
  }
}
