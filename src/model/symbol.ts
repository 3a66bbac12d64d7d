import type { Comment, Prose } from './comment.ts';
import type { Contract, Signature } from './declaration.ts';
import type { SymbolDependencies } from './dependencies.ts';
import type { ExampleUse } from './example.ts';
import type { Folding } from './folding.ts';
import type { Needs } from './needs.ts';
import type { InferredRequirements } from './requirements.ts';

export type SymbolKind =
  'namespace' | 'class' | 'enum' | 'enumerator' | 'alias' | 'function' | 'variable' | 'concept' | 'macro' | 'guide';

/** One declared thing. Each overload and each specialization is a symbol of its own. */
export interface ApiSymbol extends Folding {
  /** Stable across builds and unrelated edits. */
  id: string;
  name: string;
  /** As declared, without template arguments or inline namespaces. */
  qualifiedName: string;
  kind: SymbolKind;
  /** The declaration as plain text, without its body. */
  signature: string;
  brief: string;
  /** Its page and anchor, relative to the site's root. */
  url: string;
  /** The header that declares it, as a user would `#include` it. */
  file: string;
  line: number;
  /** The declaration in parts. */
  parts: Signature;
  /** The enclosing namespace, class or enumeration; absent at global scope. */
  parent?: string;
  /** Absent when public. */
  access?: 'protected' | 'private';
  /** The header that users include for it, when that is not `file`. */
  include?: string;
  /** The C++ module that users import for it, in place of including a header. */
  module?: string;
  /** For an `alias` that is a `using` declaration or a namespace alias: what it brings into its scope. */
  brings?: 'name' | 'type' | 'constructors' | 'enumerators' | 'namespace';
  contracts?: Contract[];
  /** For a specialization or a deduction guide: the primary template, when the library declares it. */
  primary?: string;
  /** For a hidden friend or a `\relates` function: the classes that it stands with. */
  relatedTo?: string[];
  /** A class that is declared and never defined. */
  incomplete?: true;
  /** Listed only because internal symbols were asked for. */
  internal?: true;
  /** The message of `[[deprecated]]`, empty when it has none. */
  deprecated?: string;
  comment?: Comment;
  /** The ids of the groups that it is in. */
  groups?: string[];
  /** The title of its `\name` section. */
  section?: string;
  /** The text under that title. All members of the section have the same. */
  sectionText?: Prose[];
  requirements?: InferredRequirements;
  /** A setting kept its body from being read, so it may need more than is listed. */
  notInferred?: true;
  needs?: Needs;
  dependencies?: SymbolDependencies;
  /** The checked examples that name it: the first of each page. */
  examples?: ExampleUse[];
}
