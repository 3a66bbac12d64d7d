import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { ConceptDiagrams } from './concept-diagrams.ts';
import type { IncludeCycle } from '../cycles.ts';
import { includeCycles } from '../cycles.ts';
import type { Diagram } from './diagram.ts';
import { HeaderDiagrams } from './header-diagram.ts';
import { includeGraphOf } from '../include-graph.ts';
import { layerDiagrams } from '../layers.ts';
import { SymbolDiagrams } from './symbol-diagrams.ts';

export type { IncludeCycle };

/** The diagrams of a site's pages. An empty list means that there is nothing to say. */
export interface SiteDiagrams {
  ofHeader(file: string): Diagram[];
  /** For the overloads of a function, or a template with its specializations. */
  ofSymbols(symbols: readonly ApiSymbol[]): Diagram[];
  ofConcept(id: string): Diagram[];
  conceptMap(): Diagram[];
  layers(): Diagram[];
  cycles(): IncludeCycle[];
}

const known = new WeakMap<Model, SiteDiagrams>();

/** Each graph is built once, when a page first needs it; after that a page costs only its own neighbours. */
export function diagramsOf(model: Model): SiteDiagrams {
  let diagrams = known.get(model);
  if (diagrams) return diagrams;
  const includes = once(() => includeGraphOf(model.headers));
  const headers = once(() => new HeaderDiagrams(includes()));
  const symbols = once(() => new SymbolDiagrams(model));
  const concepts = once(() => new ConceptDiagrams(model));
  diagrams = {
    ofHeader: (file) => headers().of(file),
    ofSymbols: (sameName) => symbols().of(sameName),
    ofConcept: (id) => concepts().of(id),
    conceptMap: once(() => concepts().map()),
    layers: once(() => layerDiagrams(includes())),
    cycles: once(() => includeCycles(includes())),
  };
  known.set(model, diagrams);
  return diagrams;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
