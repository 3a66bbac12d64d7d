import type { MkDocsSettings } from '../config/mkdocs/settings.ts';
import type { CodeBlock, Prose } from '../model/comment.ts';
import type { LintName } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';
import { element } from '../model/prose.ts';
import {
  type Container,
  type ScannedPart,
  newScannedPart,
  newSection,
  type Piece,
  type Section,
  type SectionTarget,
} from './scanned-part.ts';
import { FIELD_TITLES } from './as-prose.ts';
import type { Cursor } from './source/cursor.ts';
import { PIECE_END, PIECE_START } from './source/marks.ts';
import type { CommentHost, IncludedFile } from './types.ts';

/** `lines` is a run of `///` comments, which often joins what were meant as several. */
export type TextForm = 'lines' | 'block' | 'guide';

/** The file of the last `\dontinclude` or `\include`. */
interface WalkedFile {
  file: IncludedFile;
  lines: string[];
  next: number;
  /** The code block being filled, with the section's Markdown up to it. */
  block?: { node: CodeBlock; place: Place; written: string; markdown: string };
}

/** What holds for the whole of a Markdown guide. */
interface GuideState {
  start: Place;
  mkdocs?: MkDocsSettings;
  footnotes: Map<string, Prose[]>;
  /** In the order of their first marks. */
  footnoteNumbers: Map<string, number>;
  abbreviations: Map<string, string>;
  snippets: number;
  snippetCharacters: number;
}

/** What commands write to while a comment is scanned. */
export class Scan {
  readonly scannedParts: ScannedPart[];
  readonly pieces: Piece[] = [];
  /** Markdown's reference links, by their label. */
  readonly definitions = new Map<string, string>();
  scanned: ScannedPart;
  section: Section;
  /** Present while the text after `\internal` is dropped. */
  withheld?: { wroteAny: boolean };
  /** The level of the last `\section` or its like that is shown; 0 before the first. */
  sectionLevel = 0;
  /** What `\include{doc}` was told to do to the sections of the file being read. */
  included = { raise: 0, prefix: '' };
  walked?: WalkedFile;
  /** The offsets of the HTML tags that have a partner. */
  pairedTags?: Set<number>;
  /** How many HTML lists and tables are open; their indentation means nothing. */
  htmlDepth = 0;
  /** The column of the text of the last paragraph or list item. */
  textColumn = 0;
  /** The indentation of the line being read. */
  indent = 0;
  /** The name of the heading that the end of this line closes. */
  closesAtLineEnd?: string;
  /** How many `\includedoc`s led here. */
  includeDepth = 0;
  /** Between the braces of an unknown command, which are shown as parentheses. */
  inUnknownArguments = false;
  includedTexts = 0;
  /** The commands that will close the unknown blocks of prose that are open. */
  readonly openBlocks = new Set<string>();
  /** Texts inside notes, tabs and their like, each before the one that holds it, with the array to fill. */
  readonly nested: { part: ScannedPart; blocks: Prose[] }[] = [];
  nesting = 0;
  private guideState?: GuideState;
  private readonly codeSpans = new Map<string, string>();

  constructor(
    public cursor: Cursor,
    readonly host: CommentHost,
    readonly form: TextForm,
    /** Scans what the cursor has left, for text that holds other text. */
    readonly scanText: (scan: Scan) => void,
  ) {
    this.scanned = newScannedPart(cursor.place());
    this.scannedParts = [this.scanned];
    this.section = this.scanned.details;
  }

  get guide(): GuideState {
    const start = this.scannedParts[0]?.place ?? this.cursor.place();
    return (this.guideState ??= {
      start,
      mkdocs: this.form === 'guide' ? this.host.mkdocs?.(start.file) : undefined,
      footnotes: new Map(),
      footnoteNumbers: new Map(),
      abbreviations: new Map(),
      snippets: 0,
      snippetCharacters: 0,
    });
  }

  report(name: LintName, message: string, place: Place = this.cursor.place()): void {
    this.host.report(name, place, message);
  }

  write(markdown: string): void {
    const hasText = markdown.trim() !== '';
    if (this.withheld) this.withheld.wroteAny ||= hasText;
    else {
      this.section.markdown += markdown;
      if (!hasText) return;
      this.section.written = true;
      this.scanned.leading ??= this.section;
    }
  }

  /** The text that stands for a piece in Markdown. */
  hold(piece: Piece): string {
    return `${PIECE_START}${this.pieces.push(piece) - 1}${PIECE_END}`;
  }

  /** Equal code spans stand as equal text, so that one can be the label of a reference link. */
  holdCodeSpan(code: string): string {
    let held = this.codeSpans.get(code);
    if (!held) this.codeSpans.set(code, (held = this.hold({ node: element('code', [code]) })));
    return held;
  }

  add(node: Prose): void {
    this.write(this.hold({ node }));
  }

  open(container: Container, name: string): void {
    this.write(this.hold({ open: container, name }));
  }

  close(name: string): void {
    this.write(this.hold({ close: name }));
  }

  /** A page has no brief and no fields: its text stays in the order written. */
  isPage({ facts: { subject } }: ScannedPart = this.scanned): boolean {
    return subject ? /^(?:page|mainpage|example)$/.test(subject.kind) : this.form === 'guide';
  }

  startSection(wanted: SectionTarget): void {
    this.endSection();
    const target = this.isPage() ? onPage(wanted) : wanted;
    if (this.withheld || target.field === 'details') return;
    const section = newSection(target);
    if (target.field === 'callout') {
      // Its indentation decides whether it stands in a list item.
      const written = this.hold({ node: target.callout });
      this.write(`\n\n${' '.repeat(this.indent)}${written}\n\n`);
    }
    this.scanned.sections.push(section);
    this.section = section;
  }

  endSection(): void {
    if (this.section === this.scanned.details) return;
    this.section = this.scanned.details;
    this.write('\n\n');
  }

  startPart(): void {
    this.endInternal();
    this.sectionLevel = 0;
    this.scanned = newScannedPart(this.cursor.place());
    this.scannedParts.push(this.scanned);
    this.section = this.scanned.details;
  }

  /** An `\internal` with no text after it speaks of the whole symbol. */
  endInternal(): void {
    if (this.withheld?.wroteAny === false) this.scanned.facts.internal = true;
    this.withheld = undefined;
  }
}

function onPage(target: SectionTarget): SectionTarget {
  if (target.field === 'callout') return target;
  if (target.field === 'brief' || target.field === 'details') return { field: 'details' };
  const title = 'entry' in target ? `${FIELD_TITLES[target.field]}: ${target.entry.name}` : FIELD_TITLES[target.field];
  return { field: 'callout', callout: { type: 'callout', kind: 'par', title, children: [] } };
}

export type Command = (scan: Scan, name: string) => void;

/** The same command under each of several names. */
export function named<Kind = Command>(names: string, command: NoInfer<Kind>): Record<string, Kind> {
  return Object.fromEntries(names.split(' ').map((name) => [name, command]));
}
