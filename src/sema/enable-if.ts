const ENABLE_IF = /^_*(lazy_?)?(en|dis)able_?if_?([ct])?_*$/i;

export interface EnableIf {
  /** Its result is a metafunction, whose `type` counts. */
  lazy: boolean;
  negated: boolean;
  /** `t` gives the result without `::type`; `c` takes a constant where its namesake takes a trait. */
  ending?: string;
}

/** What a name says, when it is one of the spellings of `enable_if`. */
export function enableIfNamed(name: string): EnableIf | undefined {
  const [spelled, lazy, verb, ending] = ENABLE_IF.exec(name) ?? [];
  return spelled ? { lazy: !!lazy, negated: verb?.toLowerCase() === 'dis', ending: ending?.toLowerCase() } : undefined;
}
