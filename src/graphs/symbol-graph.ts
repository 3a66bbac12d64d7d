import type { Dependency, Inheritance } from '../model/dependencies.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Item } from './diagrams/item.ts';
import { nameItem } from './diagrams/item.ts';
import type { Link } from './diagrams/neighbourhood.ts';
import { RECURSIVE } from './diagrams/neighbourhood.ts';

export type Relation = 'bases' | 'calls' | 'uses';
type Edge = Dependency | Inheritance;

/** One relation between names. All overloads and specializations of a name are one node. */
export class SymbolGraph {
  private readonly targets = new Map<string, Map<string, Link>>();
  private readonly sources = new Map<string, Map<string, Link>>();
  private readonly lists = new Map<Map<string, Link>, Link[]>();

  /** `itemOf` gives the node of a symbol, or nothing for one that takes no part. */
  constructor(
    symbols: readonly ApiSymbol[],
    private readonly relation: Relation,
    private readonly itemOf: (id: string) => Item | undefined,
  ) {
    for (const symbol of symbols) {
      const edges = symbol.dependencies?.[relation];
      const from = edges && itemOf(symbol.id);
      if (!from) continue;
      for (const stated of edges) {
        // What one specialization derives from, the template does only for some arguments.
        const edge: Edge = relation === 'bases' && symbol.primary ? { ...stated, uncertain: true } : stated;
        const to = this.targetOf(edge);
        if (!to) continue;
        keep(linksUnder(this.targets, from.text), this.forward(symbol, to, edge));
        if (!to.outside && to.text !== from.text) keep(linksUnder(this.sources, to.text), linkTo(from, edge));
      }
    }
  }

  /** What just these symbols lead to. */
  targetsOf(symbols: readonly ApiSymbol[]): Link[] {
    const links = new Map<string, Link>();
    for (const symbol of symbols) {
      for (const edge of symbol.dependencies?.[this.relation] ?? []) {
        const to = this.targetOf(edge);
        if (to) keep(links, this.forward(symbol, to, edge));
      }
    }
    return plainFirst(links);
  }

  readonly after = ({ text }: Item): Link[] => this.listOf(this.targets.get(text));
  readonly before = ({ text }: Item): Link[] => this.listOf(this.sources.get(text));

  /** A call from one overload to another leads back to the same node, and is no recursion. */
  private forward(symbol: ApiSymbol, to: Item, edge: Edge): Link {
    const link = linkTo(to, edge);
    if (to.text !== this.itemOf(symbol.id)?.text) return link;
    const recursive = this.relation !== 'calls' || (edge.id === symbol.id && !('overloaded' in edge));
    return { ...link, label: recursive ? RECURSIVE : 'an overload' };
  }

  private listOf(links: Map<string, Link> | undefined): Link[] {
    if (!links) return [];
    let list = this.lists.get(links);
    if (!list) this.lists.set(links, (list = plainFirst(links)));
    return list;
  }

  private targetOf(edge: Edge): Item | undefined {
    if (edge.id !== undefined) return this.itemOf(edge.id);
    return 'name' in edge && edge.name ? { ...nameItem(edge.name), outside: true } : undefined;
  }
}

function linksUnder(index: Map<string, Map<string, Link>>, text: string): Map<string, Link> {
  let links = index.get(text);
  if (!links) index.set(text, (links = new Map<string, Link>()));
  return links;
}

function linkTo({ text, path, url, outside }: Item, edge: Edge): Link {
  const { crtp, virtual, access } = edge as Inheritance;
  const label =
    crtp || virtual || access ? [access, virtual && 'virtual', crtp && 'CRTP'].filter(Boolean).join(' ') : undefined;
  return { text, path, url, outside, uncertain: edge.uncertain, label, remark: edge.via && `through ${edge.via}` };
}

function keep(links: Map<string, Link>, link: Link): void {
  const known = links.get(link.text);
  if (!known || doubt(link) < doubt(known)) links.set(link.text, link);
}

function plainFirst(links: Map<string, Link>): Link[] {
  return [...links.values()].sort((a, b) => doubt(a) - doubt(b));
}

function doubt({ uncertain, remark }: Link): number {
  return (uncertain ? 2 : 0) + (remark ? 1 : 0);
}
