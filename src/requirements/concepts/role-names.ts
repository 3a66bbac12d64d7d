// What the name of a template parameter says of its role.

/** Names that say where a parameter stands, and nothing of what it is. */
const MEANINGLESS =
  /^(Tp|Up|Type|Types|Args?|Params?|Other|Enable|Dummy|Void|Self|This|Base|Head|Tail|Rest|First|Second|Last|Left|Right|Lhs|Rhs|From|To|Src|Dst|Dest|Source|Target|Result|Ret|Impl|Value|Val|Elem)$|Derived/i;

/** Abbreviations that mean the same wherever they stand. */
const IN_FULL = new Map(
  Object.entries({
    seq: 'sequence',
    rng: 'range',
    it: 'iterator',
    iter: 'iterator',
    fwd: 'forward',
    bidi: 'bidirectional',
    pred: 'predicate',
    alloc: 'allocator',
    fn: 'function',
    fun: 'function',
    func: 'function',
    op: 'operation',
    ctx: 'context',
  }),
);

/** `InputIterator1` and `_InputIterator` are an `InputIterator`. */
export function roleNamed(parameter: string | undefined): string | undefined {
  const role = parameter?.replace(/^_+|[\d_]+$/g, '') ?? '';
  return role.length > 2 && /[a-z]/.test(role) && !MEANINGLESS.test(role) ? role : undefined;
}

/** `Range1T`, `TRange` and `range_type` all have the one word `range`. */
export function wordsOfRole(role: string): string[] {
  const words = role.split(/[_\d]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).map((word) => word.toLowerCase());
  const telling = words.filter((word) => !/^(t|type|)$/.test(word)).map((word) => IN_FULL.get(word) ?? word);
  return telling.length ? telling : words;
}

/** `mat` is short for `matrix`, and `cfg` for `config`. */
function isShortFor(short: string, long: string): boolean {
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length && short[0] === long[0];
}

export const abbreviates = (short: string[], long: string[]): boolean =>
  short.length === long.length && short.every((word, index) => isShortFor(word, long[index]!));
