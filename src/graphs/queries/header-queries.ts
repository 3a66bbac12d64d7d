import type { TranslationUnit } from '../../cpp/unit.ts';
import { dependencyOrder, includeGraphOf, cyclicComponentsOf } from '../include-graph.ts';
import type { Include } from '../../model/header.ts';
import { grouped } from '../../support/grouped.ts';
import type { Answer, Edge } from './answer.ts';
import { findFile, notFound } from './subjects.ts';

interface IncludeEdge extends Edge {
  line: number;
  origin: Include['origin'];
}

/** What a header includes, or what includes it. That header may be one from outside, such as `vector`. */
export function neighbours(unit: TranslationUnit, name: string, way: 'to' | 'from', transitive: boolean): Answer {
  const near = way === 'to' ? 'from' : 'to';
  const edgesAt = grouped(edgesOf(unit), (edge) => edge[near]);
  const bare = name.replace(/^<(.*)>$/, '$1');
  const start = edgesAt.has(bare) ? bare : findFile(unit, bare)?.name;
  if (start === undefined)
    throw notFound(
      'header',
      name,
      unit.files.map((file) => file.name),
    );

  const edges: IncludeEdge[] = [];
  const firstEdgeTo = new Map<string, IncludeEdge>();
  const queue = [start];
  for (const header of queue) {
    for (const edge of edgesAt.get(header) ?? []) {
      edges.push(edge);
      if (edge[way] === start || firstEdgeTo.has(edge[way])) continue;
      firstEdgeTo.set(edge[way], edge);
      if (transitive) queue.push(edge[way]);
    }
  }
  const results = [...firstEdgeTo].map(([file, edge]) => ({
    file,
    origin: way === 'to' ? edge.origin : 'library',
    at: { file: edge.from, line: edge.line },
  }));
  const lines = results.map(({ file, origin }) => (origin === 'library' ? file : `${file}\t${origin}`));
  return { lines, results, edges, focus: [start] };
}

export function order(unit: TranslationUnit): Answer {
  const files = dependencyOrder(includeGraphOf(headersOf(unit))).map(({ file }) => file);
  return { lines: files, results: files.map((file) => ({ file })), nodes: files, edges: innerEdgesOf(unit) };
}

/** Each line is the included header, then the one that includes it, so that `tsort` puts dependencies first. */
export function allEdges(unit: TranslationUnit): Answer {
  const edges = innerEdgesOf(unit);
  const results = edges.map(({ from, to, line }) => ({ file: to, at: { file: from, line } }));
  return { lines: edges.map(({ from, to }) => `${to}\t${from}`), results, edges };
}

export function cycles(unit: TranslationUnit): Answer {
  const components = cyclicComponentsOf(includeGraphOf(headersOf(unit)));
  return {
    lines: components.map(({ loop }) =>
      [...loop.map(({ file, line }) => `${file}:${line}`), loop[0]?.file].join(' -> '),
    ),
    results: components.map(({ loop, headers }) => ({ loop, headers: headers.map(({ file }) => file) })),
    edges: components.flatMap(({ loop }) =>
      loop.map(({ file, line, target }) => ({ from: file, to: target, label: `line ${line}` })),
    ),
    faults: components.length > 0,
  };
}

function headersOf({ files }: TranslationUnit): Parameters<typeof includeGraphOf>[0] {
  return files.map(({ name, includes }) => ({ file: name, includes, url: '', sourceUrl: '', brief: '' }));
}

function edgesOf(unit: TranslationUnit): IncludeEdge[] {
  return includeGraphOf(headersOf(unit)).headers.flatMap(({ file, includes }) =>
    [...grouped(includes, ({ target }) => target).values()].flatMap(([first]) =>
      first && first.target !== file ? { from: file, to: first.target, line: first.line, origin: first.origin } : [],
    ),
  );
}

function innerEdgesOf(unit: TranslationUnit): IncludeEdge[] {
  return edgesOf(unit).filter(({ origin }) => origin === 'library');
}
