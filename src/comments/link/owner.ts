import type { MkDocsSettings } from '../../config/mkdocs/settings.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { Entity } from '../../sema/library.ts';

/** The symbol, header, group or guide whose prose is being linked. */
export interface Owner {
  self: Exclude<LinkTarget, { kind: 'external' }>;
  /** Where its names are looked up. */
  scope: Entity;
  /** For a page of an MkDocs site: how its headings get their anchors. */
  anchors?: MkDocsSettings['anchors'];
  /** Names that mean something of its own, such as its parameters. */
  ownNames(): Set<string>;
  /** Whether its text speaks of a namespace, so that a plain word in it may mean a name from there. */
  speaksOf(namespace: Entity): boolean;
}
