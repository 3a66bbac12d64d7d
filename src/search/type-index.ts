import {
  isStatic,
  principalNames,
  returnTypeOf,
  typedSignatures,
  type TypedSignature,
  type UsedType,
} from '../graphs/signature-types.ts';
import { plainText } from '../model/code.ts';
import type { Model } from '../model/model.ts';
import { shownName } from '../model/symbol-names.ts';
import { shortened, weightOf } from './entries.ts';
import { bareName, bucketOf, keyOf, type TypeEntry, type TypeShard } from './format.ts';

const SHARD_ENTRIES = 600;
/** The best of each type. Nobody reads on through all that return a `bool`. */
const MOST_ENTRIES = 1000;
/** By convention these give what they name, which a deduced return type does not show. */
const MAKER = /^(?:make|to|as)_(\w+)$/;

const nameOf = (type: UsedType) => (typeof type === 'string' ? type : shownName(type));

/** Each function under the name of each type and concept that it takes or returns. */
export function typeShards(model: Model): TypeShard[] {
  const byId = new Map(model.symbols.map((symbol) => [symbol.id, symbol]));
  const classes = new Set(model.symbols.filter(({ kind }) => kind === 'class').map(shownName));
  const concepts = new Map<string, string[]>();
  for (const { name, constrains } of model.concepts)
    for (const id of constrains) concepts.set(id, [...(concepts.get(id) ?? []), name]);

  const byKey = new Map<string, TypeEntry[]>();
  for (const typed of typedSignatures(model)) {
    const { symbol, signature } = typed;
    if (symbol.name.startsWith('~')) continue;
    const parent = byId.get(symbol.parent ?? '');
    const scope = shownName(symbol).slice(0, -symbol.name.length);
    const takes = typed.takes.map(nameOf);
    const returns = typed.returns.map(nameOf);
    if (parent?.kind === 'class' && parent.name === symbol.name) returns.push(shownName(parent));
    else if (parent?.kind === 'class' && !isStatic(symbol)) takes.push(shownName(parent));
    if (takesAnyType(typed)) {
      const ids = [symbol.id, ...(symbol.calls ?? []).map((call) => call.id ?? '')];
      takes.push(...ids.flatMap((id) => concepts.get(id) ?? []));
    }
    takes.push(...parameterNames(typed));
    const made = scope + (MAKER.exec(symbol.name)?.[1] ?? '');
    if (returns.length === 0 && classes.has(made)) returns.push(made);
    if (takes.length + returns.length === 0) continue;

    const parameters = (signature.parameters ?? []).map(({ type, suffix }) => plainText(type) + plainText(suffix));
    const result = plainText(returnTypeOf(signature));
    const text = `(${shortened(parameters.join(', '))})${result && ` → ${shortened(result)}`}`;
    const entry: TypeEntry = [
      scope,
      symbol.name,
      weightOf(symbol, parent),
      symbol.url,
      text,
      [...new Set(takes)],
      [...new Set(returns)],
    ];
    for (const key of new Set([...takes, ...returns].map((name) => keyOf(bareName(name))))) {
      const entries = byKey.get(key);
      if (entries) entries.push(entry);
      else byKey.set(key, [entry]);
    }
  }

  const targets = new Map<string, string>();
  for (const { kind, name, parent, parts } of model.symbols) {
    if (kind !== 'alias' || byId.get(parent ?? '')?.kind === 'class') continue;
    const [first] = principalNames(parts.value);
    const target = typeof first === 'object' ? byId.get(first.id ?? '') : undefined;
    if (target?.kind !== 'class') continue;
    targets.set(keyOf(name), shownName(target));
    if (!byKey.has(keyOf(name))) byKey.set(keyOf(name), []);
  }

  const kept = [...byKey].map(
    ([key, entries]) => [key, entries.sort((a, b) => b[2] - a[2]).slice(0, MOST_ENTRIES)] as const,
  );
  const count = Math.ceil(kept.reduce((sum, [, entries]) => sum + entries.length, 0) / SHARD_ENTRIES);
  const shards = Array.from({ length: count }, (): TypeShard => []);
  for (const [key, entries] of kept)
    shards[bucketOf(key, count)]?.push(targets.has(key) ? [key, entries, targets.get(key)] : [key, entries]);
  return shards;
}

/** A concept may also constrain a template parameter that no argument has. */
function takesAnyType({ signature }: TypedSignature): boolean {
  return (signature.parameters ?? []).some(({ type }) =>
    type.some((part) => (typeof part === 'string' ? /\bauto\b/.test(part) : part.role === 'template-parameter')),
  );
}

/** Where a library states no concept, what it calls a template parameter says what it wants: `Sequence`, but not `T`. */
function parameterNames({ signature }: TypedSignature): string[] {
  return (signature.parameters ?? [])
    .flatMap(({ type }) => principalNames(type))
    .flatMap((name) =>
      typeof name === 'object' && name.role === 'template-parameter' && name.text.length > 2 ? name.text : [],
    );
}
