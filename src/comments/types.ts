import type { Anchor, Comment, Heading, Link, Prose } from '../model/comment.ts';
import type { MkDocsSettings } from '../config/mkdocs/settings.ts';
import type { LintName } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';
import type { RstSettings } from './rst/document.ts';

/** A file that a comment includes. `name` is no local path. */
export interface IncludedFile {
  name: string;
  text: string;
  path?: string;
}

/** All that the parser needs from outside. It reads no file itself. */
export interface CommentHost {
  aliases: Record<string, string>;
  enabledSections: string[];
  /** Keep the text after `\internal`. */
  internal: boolean;
  report(name: LintName, place: Place, message: string): void;
  unknownCommand(command: string, place: Place): void;
  /** For a guide that is a page of an MkDocs site. */
  mkdocs?(file: string): MkDocsSettings | undefined;
  usesStandardese?(): boolean;
  /** These three report their own failures. With `document`, a path is one of Sphinx's, written in that file. */
  readFile(name: string, place: Place, document?: string): IncludedFile | undefined;
  imageAddress(name: string, place: Place, document?: string): string | undefined;
  downloadAddress(name: string, place: Place, document: string): string | undefined;
  /** For the reStructuredText in a file. */
  rstSettings(file: string): RstSettings;
}

export type SymbolSubjectKind =
  'class' | 'namespace' | 'enum' | 'concept' | 'macro' | 'function' | 'variable' | 'alias' | 'entity';

export type TopicSubjectKind = 'file' | 'defgroup' | 'addtogroup' | 'name' | 'page' | 'mainpage' | 'example' | 'other';

/** What a structural command, such as `\fn` or `\page`, says that a comment is about. */
export interface Subject {
  kind: SymbolSubjectKind | TopicSubjectKind;
  /** A name or a label; for `\fn` and its like, a whole declaration. */
  name: string;
  title: string;
}

/** A command that acts on the declarations after its comment. */
export type RegionMark = { kind: 'open' | 'close' | 'endcond' } | { kind: 'cond' | 'access'; hides: boolean };

export interface StandardeseFacts {
  module?: string;
  memberGroup?: { name: string; heading: string };
  outputSection?: string;
  uniqueName?: string;
  isExcluded?: true;
  /** `\exclude return` or `\exclude target`. */
  hidesResult?: true;
  returnType?: string;
}

/** What a comment says about its subject, besides prose. */
export interface Facts {
  subject?: Subject;
  groups?: string[];
  relates?: string[];
  headerFile?: string;
  internal?: true;
  overload?: true;
  standardese?: StandardeseFacts;
  /** They take effect after the subject is known. */
  marks?: RegionMark[];
}

/** One comment has a part for each subject that it describes. */
export interface CommentPart extends Facts {
  place: Place;
  /** Absent when the part has no prose. */
  comment?: Comment;
  /** The brief was marked as one, rather than taken from the first sentence. */
  explicitBrief?: true;
}

/** A link that the author asked for, and that a later pass resolves. */
export interface PendingLink extends Link {
  reference: string;
  place: Place;
  /** `address` is a Markdown or HTML link with a relative address; the copy forms stand for text, not for a link. */
  form: 'ref' | 'subpage' | 'address' | 'sphinx' | 'copydoc' | 'copybrief' | 'copydetails';
}

/** What a role of Sphinx names. A `declaration` is one that a guide describes; `breathe` stands for blocks. */
export interface SphinxLink extends PendingLink {
  form: 'sphinx';
  kind: 'ref' | 'term' | 'doc' | 'any' | 'symbol' | 'declaration' | 'breathe';
  /** The C++ scope that it is written in. */
  scope: string[];
  /** The file whose text it is in, or is included in. */
  from: string;
  breathe?: { shows: string; members?: string[]; contentOnly: boolean };
}

/** A heading or an anchor with the labels that Sphinx's roles know it by. An anchor without an id is its whole page. */
export type Labelled = (Heading | Anchor) & { labels?: string[]; title?: string };

export function pendingLink(form: PendingLink['form'], reference: string, place: Place, children: Prose[] = []) {
  const link: PendingLink = { type: 'link', form, reference, place, children };
  return link;
}

export function isPending(node: Prose): node is PendingLink {
  return typeof node !== 'string' && 'form' in node;
}

export function isCopyRequest(node: Prose): node is PendingLink & { form: `copy${string}` } {
  return isPending(node) && node.form.startsWith('copy');
}

/** Text that no pass turns into a link. */
export function unlinked(children: Prose[]): Link {
  return { type: 'link', children };
}
