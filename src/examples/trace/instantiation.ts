/** Clang made, or found that it had made before, one specialization. */
export interface Instantiation {
  name: string;
  /** The definition that was chosen, as `file:line:column`. */
  definedAt?: string;
  /** What it needed, in order. */
  needs: Instantiation[];
}

export interface Instantiations {
  /** The outermost ones, in order. */
  top: Instantiation[];
  /** Each where it was made. Elsewhere it may be a mere lookup, with no needs. */
  byName: Map<string, Instantiation>;
}
