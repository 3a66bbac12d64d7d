import { counted } from '../support/diagnostic-text.ts';
import type { Diagram, ListEntry } from './diagrams/diagram.ts';
import { MOST_NODES } from './diagrams/diagram.ts';
import type { IncludeGraph, CyclicComponent } from './include-graph.ts';
import { cyclicComponentsOf } from './include-graph.ts';
import { entryOf, fileItem, sharedPath, shortLabel } from './diagrams/item.ts';

/** Headers that include each other. */
export interface IncludeCycle {
  /** A shortest loop. `url` is that of the line in the source listing. */
  steps: { file: string; line: number; target: string; url: string }[];
  /** The headers that are caught in the cycle but are not on that loop. */
  others: ListEntry[];
  diagram: Diagram;
}

export function includeCycles(graph: IncludeGraph): IncludeCycle[] {
  return cyclicComponentsOf(graph).map((component) => {
    const headerOf = new Map(component.headers.map((header) => [header.file, header]));
    const steps = component.loop.map((step) => ({
      ...step,
      url: `${headerOf.get(step.file)?.sourceUrl}#L${step.line}`,
    }));
    const diagram = loopDiagram(component);
    for (const step of steps) headerOf.delete(step.file);
    return { steps, others: [...headerOf.values()].map(({ file, url }) => ({ text: file, url })), diagram };
  });
}

function loopDiagram({ headers, loop }: CyclicComponent): Diagram {
  const urlOf = new Map(headers.map((header) => [header.file, header.url]));
  const items = loop.map(({ file }) => fileItem(file, urlOf.get(file)));
  const prefix = sharedPath(items).join('');
  const drawn = loop.length > MOST_NODES ? MOST_NODES - 1 : loop.length;
  const list = items.map((item, index) => entryOf(item, `line ${loop[index]?.line} includes ${loop[index]?.target}`));
  const rest = list.splice(drawn);
  const diagram: Diagram = {
    title: 'A shortest loop',
    direction: loop.length > 2 ? 'TB' : 'LR',
    nodes: items.slice(0, drawn).map(({ text, url }) => ({ label: shortLabel(text, prefix), url })),
    edges: [],
    notes: rest.length ? [`${counted(rest.length, 'header')} folded.`] : [],
    list,
  };
  if (rest.length) {
    diagram.nodes.push({ label: `${rest.length} more`, role: 'folded' });
    list.push({ text: `${rest.length} more`, entries: rest });
  }
  list.forEach((entry, from) => {
    entry.node = from;
    const label = from < drawn ? `line ${loop[from]?.line}` : undefined;
    diagram.edges.push({ from, to: (from + 1) % list.length, label });
  });
  return diagram;
}
