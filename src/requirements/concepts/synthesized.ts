import type { Options } from '../../config/options.ts';
import { nameMatcher } from '../../support/name-matcher.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { InferredRequirement } from '../../model/requirements.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import { addressSynthesized } from '../../reference/addresses/assign-addresses.ts';
import { newPage } from './page.ts';
import { lastName } from './worded.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Model } from '../../model/model.ts';

/** Names that say where a parameter stands, and nothing of what it is. */
const MEANINGLESS =
  /^(Tp|Up|Type|Types|Args?|Params?|Other|Enable|Dummy|Void|Self|This|Base|Head|Tail|Rest|First|Second|Last|Left|Right|Lhs|Rhs|From|To|Src|Dst|Dest|Source|Target|Result|Ret|Impl|Value|Val|Elem)$|Derived/i;
const MOST_ROWS = 60;
/** With more headers than this it is a collection, in which each library means its own thing by a name. */
const LARGEST_LIBRARY = 2500;

interface Use {
  name: string;
  symbol: ApiSymbol;
  rows: InferredRequirement[];
}

/** `InputIterator1` and `_InputIterator` are an `InputIterator`. */
export function roleNamed(parameter: string | undefined): string | undefined {
  const role = parameter?.replace(/^_+|[\d_]+$/g, '') ?? '';
  return role.length > 2 && /[a-z]/.test(role) && !MEANINGLESS.test(role) ? role : undefined;
}

/** What it needs of its own parameters, rather than of its class's. */
function ownRowsOf({ requirements, parts, foldedInto, givenBy }: ApiSymbol): InferredRequirement[] {
  if (!requirements?.rows.length || foldedInto || givenBy) return [];
  const own = new Set(parts.templateParameters?.map(({ name }) => name));
  return requirements.rows.filter(({ parameter }) => own.has(parameter));
}

/** Where several templates give a parameter the same name, gathers what they need of it. */
export function synthesizeConcepts(
  model: Pick<Model, 'symbols' | 'headers' | 'concepts'> & { options: Pick<Options, 'concepts'> } & Has<
      'requirements' | 'addresses'
    >,
): Pick<Model, 'concepts'> {
  const { synthesize, excludeInferred } = model.options.concepts;
  const isExcluded = nameMatcher(excludeInferred);
  const stated = new Set(model.concepts.map(({ name }) => lastName(name)));
  const defining = new Set(model.concepts.map(({ symbol }) => symbol));
  const isCollection = model.headers.length > LARGEST_LIBRARY;
  const uses = model.symbols.flatMap((symbol): Use[] => {
    const rows = ownRowsOf(symbol);
    if (!rows.length || defining.has(symbol.id)) return [];
    const library = isCollection
      ? `${symbol.file
          .replace(/\.\w+$/, '')
          .split('/', 2)
          .join('::')}::`
      : '';
    return [...grouped(rows, ({ parameter }) => roleNamed(parameter))].flatMap(([role, needed]) =>
      role && !stated.has(role) ? [{ name: library + role, symbol, rows: needed }] : [],
    );
  });
  const synthesized: ConceptPage[] = [];
  for (const [name, sharing] of grouped(uses, (use) => use.name)) {
    const count = new Set(sharing.map(({ symbol }) => symbol.qualifiedName)).size;
    if (count > 1 && synthesize && !isExcluded(name)) synthesized.push(pageOf(name, sharing));
  }
  addressSynthesized(synthesized);
  return { concepts: [...model.concepts, ...synthesized] };
}

function pageOf(name: string, uses: Use[]): ConceptPage {
  const needs = uses.flatMap(({ symbol, rows }) => rows.map((row) => ({ row, id: symbol.id })));
  const rows = [...grouped(needs, ({ row }) => row.key).values()].map((alike) => {
    const neededBy = [...new Set(alike.map(({ id }) => id))];
    const always = new Set(
      alike.filter(({ row }) => !row.condition && !row.onlyFor && !row.unlessSpecialized).map(({ id }) => id),
    );
    return { ...rowOf(alike.map(({ row }) => row)), neededBy: always.size === uses.length ? undefined : neededBy };
  });
  const shown = rows
    .sort((a, b) => (b.neededBy?.length ?? Infinity) - (a.neededBy?.length ?? Infinity) || 0)
    .slice(0, MOST_ROWS);
  const cut = rows.length > shown.length ? ` The ${MOST_ROWS} most common of ${rows.length} needs are listed.` : '';
  const brief = `What ${uses.length} templates need of a parameter that they call ${lastName(name)}.${cut}`;
  return {
    ...newPage(`parameter:${name}`, name, 'synthesized', brief),
    requirements: shown,
    parameterNames: [...new Set(needs.map(({ row }) => row.parameter))],
    constrains: uses.map(({ symbol }) => symbol.id),
  };
}

/** The need in its most common spelling, with a result only where the templates agree on one. */
function rowOf(alike: InferredRequirement[]): ConceptRequirement {
  const spellings = [...grouped(alike, ({ expression }) => expression).values()];
  const [row] = spellings.reduce((most, one) => (one.length > most.length ? one : most));
  const { expression = '', file = '', line = 0, result } = row ?? {};
  const agreed = result && alike.every((one) => one.result === result);
  const kind = expression.startsWith('typename ') ? 'type' : 'expression';
  return { kind, code: [expression], result: agreed ? [result] : undefined, file, line, inferred: true };
}
