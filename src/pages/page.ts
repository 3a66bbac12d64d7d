import type { Code } from '../model/code.ts';
import type { CodeBlock, LinkTarget, Prose } from '../model/comment.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { Block, PageLink, Section, Text } from './blocks.ts';

export type PageKind = SymbolKind | 'home' | 'header' | 'source' | 'topic' | 'index' | 'not-found';

/** What is particular to one page. */
export interface PageContent {
  kind: PageKind;
  title: string;
  /** What stands dimmed before the title: `boost::proto::`, or a header's folder. */
  scope?: string;
  /** The title is C++ or a file's name. */
  titleIsCode?: boolean;
  /** What the page is about: `class template`, `header`. */
  label?: string;
  badges?: Text;
  brief?: Prose[];
  /** The brief as plain text. */
  description?: string;
  breadcrumbs?: PageLink[];
  /** The entry of the site's navigation that it belongs under. */
  area?: string;
  neighbours?: Neighbours;
  /** What comes before the first section. */
  top?: Block[];
  sections?: Section[];
  /** The guides before and after it. */
  previous?: PageLink;
  next?: PageLink;
  /** The scope from which the names in its examples are looked up. */
  nameScope?: string;
}

/** A bounded part of the list that a page stands in. */
export interface Neighbours {
  title: PageLink;
  links: (PageLink & { nested?: boolean })[];
  /** How many the whole list has. */
  total: number;
}

export interface SiteFrame {
  title: string;
  version?: string;
  logo?: string;
  accent?: string;
  stylesheets: string[];
  /** The guides hold so much C++ that colouring it by a grammar would be much of the build's time. */
  hasLongManual?: boolean;
  navigation: PageLink[];
  /** Those that a reader starts with. */
  firstGuides: PageLink[];
}

/** Where the things are that code and prose refer to. All pages of a site share it. */
export interface SiteAddresses {
  of(kind: Exclude<LinkTarget['kind'], 'external'>, id: string): string | undefined;
  /** Adds the names in an example to `names`, as they are written there. */
  findNames(example: string, scope: string, names: Map<string, string>): void;
  /** Where a block of C++ opens in Compiler Explorer, if it can. */
  explorer(block: CodeBlock): string | undefined;
}

/** One page, ready to render. Every address in it is relative to the site's root, or absolute. */
export interface PageData extends PageContent {
  url: string;
  site: SiteFrame;
  searchable: boolean;
  /** The ids that symbols and sections take, which a heading in prose must leave alone. */
  anchors: ReadonlySet<string>;
  /** The anchors of symbols that have no entry of their own; they lead to the top. */
  topAnchors: string[];
}

/** `Code`, in which the name that is being declared is marked. */
export type ShownCode = (Code[number] | { text: string; declared: true })[];
