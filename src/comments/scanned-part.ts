import type { Callout, Heading, Link, NamedProse, Prose, ProseElement } from '../model/comment.ts';
import type { Place } from '../model/place.ts';
import type { LIST_FIELDS, NAMED_FIELDS, SINGLE_FIELDS } from '../model/prose.ts';
import type { Facts } from './types.ts';

export type Container = ProseElement | Link | Heading | Callout;

/** Something that the scanner read itself, and that stands in the Markdown as a number. */
export type Piece = { node: Prose } | { open: Container; name: string } | { close: string } | LatePiece;

/** What is known only when the whole text has been scanned. */
type LatePiece = { build: () => Prose } | { blocks: Prose[] };

export type SectionTarget =
  | { field: 'brief' | 'details' | (typeof LIST_FIELDS)[number] | (typeof SINGLE_FIELDS)[number] }
  | { field: (typeof NAMED_FIELDS)[number]; entry: Omit<NamedProse, 'text'> }
  | { field: 'callout'; callout: Callout };

/** The Markdown of one paragraph command, or of the details. */
export interface Section {
  target: SectionTarget;
  markdown: string;
  /** It has more than white space. */
  written: boolean;
  /** An empty line does not end it: it is a `\parblock` or an XML element. */
  held?: boolean;
}

/** A part of a comment, scanned but not yet read as Markdown. */
export interface ScannedPart {
  place: Place;
  facts: Facts;
  details: Section;
  sections: Section[];
  /** The first text of the part went to this section. */
  leading?: Section;
}

export function newSection(target: SectionTarget): Section {
  return { target, markdown: '', written: false };
}

export function newScannedPart(place: Place): ScannedPart {
  return { place, facts: {}, details: newSection({ field: 'details' }), sections: [] };
}
