import type { Include } from '../model/header.ts';

/** Keywords are identifiers. Each `>` is a token of its own, so `>>` and `>=` are two, the second with no space. */
export const TokenKind = { Identifier: 0, Number: 1, String: 2, Character: 3, Punctuator: 4 } as const;

/** Preprocessed tokens, a column for each field. A token from a macro's body has the place of the outermost use. */
export interface Tokens {
  length: number;
  text: string[];
  kind: Uint8Array;
  /** 1 when white space stood before it. */
  spaced: Uint8Array;
  /** An index into `TranslationUnit.files`. */
  file: Int32Array;
  line: Int32Array;
  column: Uint16Array;
  /** An index into `TranslationUnit.expansions`, or -1 for a token that no macro made. */
  expansion: Int32Array;
}

/** Tokens from `start` up to, and without, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** One outermost use of a macro, and the tokens that it became. */
export interface Expansion extends Span {
  name: string;
  /** The use with its arguments, on one line and without comments. */
  written: string;
}

export interface SourceFile {
  /** As a user would `#include` it. */
  name: string;
  /** See `Header.localName`. */
  localName?: string;
  path: string;
  /** Decoded, with `\n` for each line end. */
  text: string;
  /** The directives that were taken, each once. */
  includes: Include[];
}

/** A documentation comment: one block, or a run of `///` or `//!` lines. */
export interface RawComment {
  /** As written, with its markers. */
  text: string;
  /** It starts with `///<` or the like, and describes what stands before it. */
  trailing: boolean;
  file: number;
  line: number;
  endLine: number;
  /** The index of the token that follows it. */
  token: number;
  /** It stands above a skipped conditional that held its declaration, so it describes nothing that was read. */
  detached?: true;
}

/** A longer body is machinery, which the source listing shows better. */
export const LONGEST_MACRO_BODY = 120;

export interface MacroDefinition {
  name: string;
  /** Absent for an object-like macro. A variadic one ends in `...`. */
  parameters?: string[];
  /** One that is longer than `LONGEST_MACRO_BODY` may be cut somewhere after that. */
  body: string;
  file: number;
  line: number;
  /** The index of the token that follows it. */
  token: number;
  /** The comments above it, or after it on its line. The parser gives these to no declaration. */
  comments: RawComment[];
  includeGuard: boolean;
  /** The library undefines it again, so users never see it. */
  undefined: boolean;
}

/** A library's headers, read as one. Outside headers give macros only, and appear in none of these lists. */
export interface TranslationUnit {
  files: SourceFile[];
  tokens: Tokens;
  /** The tokens of each header that was read from the top, with all that it includes. Scopes end with them. */
  roots: Span[];
  expansions: Expansion[];
  /** In token order. Those of macros are here too. */
  comments: RawComment[];
  macros: MacroDefinition[];
  /** What a compiler needs after `-I` to find the headers. */
  includeRoots: string[];
  /** The names of the headers that each of the repository's tests, examples and READMEs includes, in order. */
  programs: string[][];
  /** Where those are, and the others beside them. */
  programPaths: string[];
  /** The documentation macros that were defined. */
  docMacros: string[];
  /** See `Model.skipsDocBranches`. */
  skipsDocBranches?: true;
  /** Markdown, reStructuredText and `.dox` inputs, named relative to the input that holds them. */
  documents: Omit<SourceFile, 'includes'>[];
}
