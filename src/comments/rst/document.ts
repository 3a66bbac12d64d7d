import type { NamedProse, Prose } from '../../model/comment.ts';
import type { LintName } from '../../model/diagnostic.ts';
import type { Place } from '../../model/place.ts';
import { mapProse } from '../map-prose.ts';
import { type CommentHost, type SphinxLink, unlinked } from '../types.ts';
import { type Line, placeOf } from './lines.ts';

/** What a text takes from the Sphinx project that it is in. */
export interface RstSettings {
  /** The language of code that names none. */
  language: string;
  defaultRole?: string;
  isComment?: boolean;
  /** The file is a document of a project that has a `conf.py`. */
  hasConf?: boolean;
  /** `|project|`, `|version|` and `|release|`. */
  variables?: Record<string, string>;
  /** Roles that make links, as Sphinx's `extlinks`: an address and a caption, each with `%s`. */
  linkRoles?: ReadonlyMap<string, { url: string; caption?: string }>;
  /** The documents that a `toctree` pattern matches. */
  matchDocuments?(pattern: string): string[];
  addToctree?(toctree: Toctree): void;
  readMarkdown?(text: string, place: Place): Prose[];
}

export interface Toctree {
  caption?: string;
  isHidden: boolean;
  entries: { document: string; title?: string; place: Place }[];
}

/** What `cpp:function` or its like says of a symbol. */
export interface Description {
  /** The directive's name without its domain. */
  kind: string;
  declaration: string;
  /** The namespaces and classes that it is written in. */
  scope: string[];
  place: Place;
  blocks: Prose[];
}

/** Where a named reference leads: to an address, to where another name does, or to a label. */
export type Target = { address: string } | { alias: string } | { label: string };

export interface Footnote {
  label: string;
  blocks: Prose[];
  /** Set once all are known. */
  number: number;
}

/** All that one file, or one block in a comment, defines while it is read. */
export class RstDocument {
  readonly targets = new Map<string, Target>();
  /** By the labels that turned out to name another target. */
  readonly chainedTargets = new Map<string, Target>();
  readonly anonymousTargets: Target[] = [];
  readonly substitutions = new Map<string, Prose[]>();
  readonly footnotes: Footnote[] = [];
  readonly footnotesByKey = new Map<string, Footnote>();
  /** How many references without a name there have been, of each sort. They are matched in order. */
  readonly referenceCounts = new Map<string, number>();
  /** The characters that substitutions have added. */
  substituted = 0;
  /** The roles that a `role` directive has made. */
  readonly roles = new Map<string, { base: string; format?: string }>();
  /** The adornments of titles, from the top level down. */
  readonly titleStyles: string[] = [];
  readonly descriptions: Description[] = [];
  /** The entries behind each field list, which a description turns into parameters and the like. */
  readonly fields = new Map<Prose, NamedProse[]>();
  /** The paragraphs that hold only a linked image. Those that follow each other share a line. */
  readonly badges = new Set<Prose | undefined>();
  /** The HTML that a node stands for until its block is complete. */
  readonly rawHtml = new Map<Prose, Line>();
  /** The paths of the files that `include` has read, and the names of those that it is reading. */
  readonly included = { paths: new Set<string>(), open: [] as string[], count: 0 };
  /** The labels that name whatever comes next. */
  waitingLabels: string[] = [];
  /** The C++ scopes that `namespace` and its like have opened; the last is the current one. */
  scopes: string[][] = [[]];
  domain = 'cpp';
  language: string;
  defaultRole?: string;
  /** It includes one of the standard files that name characters, such as `<isonum.txt>`. */
  namesCharacters = false;
  depth = 0;
  private readonly deferred = new Map<Prose, () => Prose[]>();

  constructor(
    readonly start: Place,
    readonly host: CommentHost,
    readonly settings: RstSettings,
    /** Reads nested blocks. It is passed in because it calls those that call it. */
    private readonly readBlocks: (lines: Line[], document: RstDocument) => Prose[],
  ) {
    this.language = settings.language;
    this.defaultRole = settings.defaultRole;
  }

  get scope(): string[] {
    return this.scopes.at(-1) ?? [];
  }

  blocks(lines: Line[]): Prose[] {
    return this.readBlocks(lines, this);
  }

  report(place: Place, message: string, name: LintName = 'malformed-comment'): void {
    this.host.report(name, placeOf(place), message);
  }

  link(kind: SphinxLink['kind'], reference: string, place: Place, children: Prose[] = []): SphinxLink {
    const { scope, start } = this;
    return { type: 'link', form: 'sphinx', kind, reference, place: placeOf(place), children, scope, from: start.file };
  }

  /** The label by which this text alone knows a name. */
  localLabel(name: string): string {
    return `${this.start.file}:${this.start.line} ${name}`;
  }

  /** A node for what can be known only once the whole text is read. Until then it reads as `text`. */
  defer(text: string, make: () => Prose[]): Prose {
    const node = unlinked([text]);
    this.deferred.set(node, make);
    return node;
  }

  /** Puts in what was deferred. */
  resolve(prose: Prose[]): Prose[] {
    return this.deferred.size > 0 ? mapProse(prose, (node) => this.deferred.get(node)?.()) : prose;
  }
}

/** Names match whatever their case and spacing. */
export function normalName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The anchor that Sphinx makes of a name. */
export function anchorOf(name: string): string {
  return (
    normalName(name)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'label'
  );
}
