import type { ExampleResult } from './example.ts';
import type { Place } from './place.ts';

/** Where a reference leads. `id` is that of a symbol, a group, a guide or a concept page, or a header's `file`. */
export type LinkTarget =
  | { kind: 'symbol' | 'group' | 'guide' | 'header' | 'concept'; id: string; anchor?: string }
  /** `url` is absolute, or relative to the site's root. */
  | { kind: 'external'; url: string };

/** Text is a plain string, and never markup. */
export type Prose = string | ProseElement | CodeBlock | Link | Heading | Callout | Formula | Image | Anchor;

/** Paragraphs, lists, tables and fonts, as the HTML element that means the same. Only allowed tags get here. */
export interface ProseElement {
  type: 'element';
  tag: string;
  attributes?: Record<string, string>;
  /**
   * What HTML has no element for; without it the element still reads well. `tabs` is a `div` of `details`, each opened
   * by its `summary`. `footnotes` is an `ol`. `contents` is a `ul` of links to the pages below this one. `symbols`
   * is a `dl` whose terms are signatures.
   */
  role?: 'tabs' | 'footnotes' | 'contents' | 'symbols';
  children: Prose[];
}

export interface CodeBlock {
  type: 'code';
  /** `cpp`, `mermaid`, `graphviz`, `text` and so on. */
  language: string;
  text: string;
  /** A caption, such as the name of a file. */
  title?: string;
  /** Where the first line of `text` stands. */
  place: Place;
  example?: ExampleResult;
  /** For the language `graphviz`: the graph, as the elements of an SVG image. */
  drawing?: Prose[];
}

export interface Link {
  type: 'link';
  /** The name as written; without a `target` the children show as they are. */
  reference?: string;
  target?: LinkTarget;
  children: Prose[];
}

export interface Heading {
  type: 'heading';
  /** From 2 down: the page's title is level 1. */
  level: number;
  id: string;
  children: Prose[];
}

export interface Callout {
  type: 'callout';
  kind: 'note' | 'warning' | 'attention' | 'remark' | 'todo' | 'bug' | 'par';
  title?: string;
  children: Prose[];
}

export interface Formula {
  type: 'formula';
  tex: string;
  display: boolean;
}

export interface Image {
  type: 'image';
  /** An address in the site, listed in `Model.assets`. */
  source: string;
  alt: string;
  /** A number with a unit of CSS. */
  width?: string;
  height?: string;
}

export interface Anchor {
  type: 'anchor';
  id: string;
}

export interface NamedProse {
  name: string;
  direction?: 'in' | 'out' | 'in,out';
  text: Prose[];
}

/** A documentation comment. `brief` holds inline prose; the other fields hold blocks. */
export interface Comment {
  place: Place;
  brief: Prose[];
  details: Prose[];
  templateParameters?: NamedProse[];
  parameters?: NamedProse[];
  returns?: Prose[];
  returnValues?: NamedProse[];
  throws?: NamedProse[];
  preconditions?: Prose[][];
  postconditions?: Prose[][];
  invariants?: Prose[][];
  see?: Prose[][];
  since?: Prose[];
  deprecated?: Prose[];
}
