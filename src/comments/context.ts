import type { Options } from '../config/options.ts';
import type { Header } from '../model/header.ts';
import type { Group, Guide } from '../model/topic.ts';
import type { Entity, Library } from '../sema/library.ts';
import type { Reporter } from '../support/reporter.ts';
import type { CommentReader } from './reader.ts';

/** What it takes to read a library's comments. */
export interface CommentContext {
  library: Library;
  options: Options;
  reporter: Reporter;
  reader: CommentReader;
}

/** All that has prose and is no symbol. */
export interface Topics {
  headers: Header[];
  guides: Guide[];
  groups: Group[];
  /** Where a topic's comment stood, which is where its names are looked up. */
  topicScopes: ReadonlyMap<Guide | Group | Header, Entity>;
  /** The other names by which `\ref` knows a guide. */
  guideLabels: ReadonlyMap<string, Guide>;
}
