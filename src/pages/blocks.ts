import type { Diagram } from '../graphs/diagrams/diagram.ts';

import type { Prose } from '../model/comment.ts';
import type { ShownCode } from './page.ts';

export interface PageLink {
  text: string;
  url: string;
  isCode?: boolean;
}

export type Tone = 'ok' | 'warn' | 'bad' | 'parameter';

/** What a cell or a label holds: prose, and a few things that prose has no word for. */
export type Text = (
  | Prose
  | { type: 'cpp'; code: ShownCode; block?: boolean }
  | ({ type: 'page' } & PageLink)
  | { type: 'badge'; text: string; tone?: Tone }
  | { type: 'aside'; children: Text }
  /** Alternatives, of which one is enough. */
  | { type: 'choice'; choices: Text[] }
)[];

export interface ShownDeclaration {
  anchors: string[];
  /** Its number among overloads. */
  number?: number;
  code: ShownCode;
  asWritten?: ShownCode;
  source?: PageLink;
  notes: Text;
}

export interface Row {
  /** It opens a run of rows that have this in common. */
  heading?: Text;
  anchors?: string[];
  cells: Text[];
}

export interface Table {
  type: 'table';
  /** What it lists; its class in the stylesheet. */
  of: 'parameters' | 'cases' | 'requirements' | 'values' | 'matrix';
  columns: Text[];
  rows: Row[];
}

export interface ListedName extends PageLink {
  brief: Prose[];
  deprecated?: boolean;
}

export interface Card extends PageLink {
  brief: Prose[];
  note?: string;
}

export interface TreeNode extends PageLink {
  brief: Prose[];
  children: TreeNode[];
}

export interface Field {
  label: string;
  blocks: Block[];
}

/** What one template parameter must provide. */
export interface Need {
  parameter: string;
  summary: Text;
  blocks: Block[];
}

/** The header to include, or the module to import. */
export interface IncludeLine extends PageLink {
  isModule?: boolean;
}

export type Block =
  | Table
  | { type: 'text'; text: Text }
  | { type: 'note'; text: Text }
  | { type: 'synopsis'; includes: IncludeLine[]; declarations: ShownDeclaration[] }
  | { type: 'entry'; title?: Text; declarations: ShownDeclaration[]; blocks: Block[] }
  | { type: 'fields'; fields: Field[] }
  | { type: 'needs'; head?: Text; needs: Need[]; body?: Block[]; footer: Block[] }
  | { type: 'folded'; summary: Text; open?: boolean; blocks: Block[] }
  | { type: 'names'; names: ListedName[] }
  | { type: 'program'; text: string }
  | { type: 'links'; links: PageLink[] }
  | { type: 'cards'; cards: Card[] }
  | { type: 'tree'; nodes: TreeNode[] }
  | { type: 'diagrams'; diagrams: Diagram[]; collapsed?: boolean }

  /** `declared` has, for a line, the names that it declares. */
  | { type: 'source'; text: string; declared: Map<number, PageLink[]> };

export interface Section {
  id: string;
  title: string;
  count?: number;
  blocks: Block[];
}
