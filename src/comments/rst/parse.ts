// reStructuredText, with what Sphinx and Breathe add to it. The two parsers on npm were tried on real manuals:
// `restructured` reads no tables, and `rst-compiler` knows neither Breathe nor Sphinx's C++ directives, drops a
// malformed table without a word, and loads its own Shiki and KaTeX.
import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import type { CommentHost } from '../types.ts';
import { readBlocks } from './blocks.ts';
import { type SymbolDescription, withComment } from './descriptions.ts';
import { RstDocument, type RstSettings } from './document.ts';
import { listFootnotes } from './footnotes.ts';
import type { Line } from './lines.ts';
import { takeLabels } from './targets.ts';

export interface ParsedRst {
  prose: Prose[];
  descriptions: SymbolDescription[];
  includedPaths: ReadonlySet<string>;
}

/** `start` is where the text begins: paths and the names of documents in it are relative to that file. */
export function parseRst(lines: Line[], start: Place, host: CommentHost, settings: RstSettings): ParsedRst {
  const document = new RstDocument(start, host, settings, readBlocks);
  const blocks = document.blocks(lines).concat(takeLabels(document), listFootnotes(document));
  return {
    prose: document.resolve(blocks),
    descriptions: document.descriptions.map((description) => withComment(description, document)),
    includedPaths: document.included.paths,
  };
}
