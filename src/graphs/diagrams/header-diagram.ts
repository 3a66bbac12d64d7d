import type { Header, Include } from '../../model/header.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Diagram, ListEntry } from './diagram.ts';
import { successors } from '../graph.ts';
import type { IncludeGraph } from '../include-graph.ts';
import type { Item } from './item.ts';
import { entryOf, fileItem } from './item.ts';
import type { Side } from './neighbourhood.ts';
import { fillColumns, neighbourhoodDiagram } from './neighbourhood.ts';
import { Reachability } from '../reachability.ts';

type Way = 'targets' | 'sources';

const OUTSIDE_REMARKS: Partial<Record<Include['origin'], string>> = { standard: 'standard', missing: 'not found' };

/** What a header includes, and what includes it. */
export class HeaderDiagrams {
  private readonly reachability: Reachability;
  private readonly items: Item[];
  private readonly reduced = { targets: new Map<number, Reduced>(), sources: new Map<number, Reduced>() };

  constructor(private readonly graph: IncludeGraph) {
    this.reachability = new Reachability(graph.includes);
    this.items = graph.headers.map((header) => fileItem(header.file, header.url));
  }

  of(file: string): Diagram[] {
    const node = this.graph.indexOf.get(file) ?? -1;
    const header = this.graph.headers[node];
    if (!header) return [];
    const targets = this.side(node, 'targets', 'Includes', 'Includes directly, and also through another');
    const sources = this.side(node, 'sources', 'Included by', 'Included directly, and also through another, by');
    if (!targets.links.length && !sources.links.length) return [];
    fillColumns(targets, sources);

    const outside = outsideEntries(header);
    targets.undrawn?.push({ text: 'Includes from outside the library', entries: outside });
    const implied = this.reduce(node, 'targets').implied.size + this.reduce(node, 'sources').implied.size;
    const listed = [
      implied && `${counted(implied, 'include')} that others imply`,
      outside.length && `${counted(outside.length, 'header')} from outside the library`,
    ].filter(Boolean);
    const notes = ['An arrow leads to the header that is included.'];
    if (listed.length) notes.push(`Only in the list: ${listed.join(' and ')}.`);
    const focus = fileItem(file);
    return [
      neighbourhoodDiagram({
        title: 'What it includes, and what includes it',
        nouns: 'headers',
        direction: 'LR',
        focus,
        targets,
        sources,
        notes,
      }),
    ];
  }

  private side(node: number, way: Way, heading: string, impliedHeading: string): Side {
    const { kept, implied } = this.reduce(node, way);
    const entries = [...implied].flatMap(([other, cause]) => {
      const item = this.items[other];
      return item ? entryOf(item, `through ${this.items[cause]?.text.split('/').at(-1)}`) : [];
    });
    return {
      heading,
      links: kept,
      beyond: ({ text }) => this.reduce(this.graph.indexOf.get(text) ?? -1, way).kept,
      undrawn: [{ text: impliedHeading, entries }],
    };
  }

  private reduce(node: number, way: Way): Reduced {
    let reduced = this.reduced[way].get(node);
    if (reduced) return reduced;
    const neighbours = successors(way === 'targets' ? this.graph.includes : this.graph.includedBy, node);
    const implied = this.reachability.implied(node, neighbours, way);
    const kept = neighbours.flatMap((other) => (implied.has(other) ? [] : (this.items[other] ?? [])));
    reduced = { kept, implied: new Map([...implied].sort(([a], [b]) => a - b)) };
    this.reduced[way].set(node, reduced);
    return reduced;
  }
}

interface Reduced {
  kept: Item[];
  /** For each neighbour that is left out, the one that implies it. */
  implied: Map<number, number>;
}

function outsideEntries({ includes }: Header): ListEntry[] {
  const outside = new Map(includes.filter(({ origin }) => origin !== 'library').map((one) => [one.target, one.origin]));
  return [...outside].map(([text, origin]) => ({ text, remark: OUTSIDE_REMARKS[origin] }));
}
