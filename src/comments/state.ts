import type { CommentPart } from './types.ts';
import type { Header } from '../model/header.ts';
import type { Group, Guide } from '../model/topic.ts';
import type { Entity, Library } from '../sema/library.ts';
import { CommentReader } from './reader.ts';

/** What the comment passes hand on to each other, and that has no place in the model. */
export interface CommentState {
  reader: CommentReader;
  /** The comments of each `.dox` or Markdown file, but for its pages. */
  documentParts: CommentPart[][];
  /** Where a topic's comment stood, which is where its names are looked up. */
  scopes: Map<Guide | Group | Header, Entity>;
  /** The other names by which `\ref` knows a guide. */
  labels: Map<string, Guide>;
  /** The functions that are marked `\overload`. */
  overloads: Set<Entity>;
}

const states = new WeakMap<Library, CommentState>();

export function stateOf(library: Library): CommentState {
  let state = states.get(library);
  if (!state) {
    const reader = new CommentReader(library);
    state = { reader, documentParts: [], scopes: new Map(), labels: new Map(), overloads: new Set() };
    states.set(library, state);
  }
  return state;
}

/** Frees the parsed comments once the last pass has used them. */
export function forgetState(library: Library): void {
  states.delete(library);
}
