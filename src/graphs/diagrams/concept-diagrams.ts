import { plainText } from '../../model/code.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import type { Diagram } from './diagram.ts';
import type { Graph } from '../graph.ts';
import { reversed, successors } from '../graph.ts';
import type { Item } from './item.ts';
import { entryOf, nameItem } from './item.ts';
import { mapDiagrams } from './map.ts';
import type { Side } from './neighbourhood.ts';
import { neighbourhoodDiagram } from './neighbourhood.ts';
import { oriented } from './orient.ts';
import { transitiveReduction } from '../reachability.ts';

const LEGEND = 'An arrow leads to the concept that is refined.';
const MOST_LEVELS = 5;

/** Which concept refines which. Those from outside the library come after its own. */
export class ConceptDiagrams {
  private readonly items: Item[];
  private readonly nodeOfId: Map<string, number>;
  private readonly nodeOfText = new Map<string, number>();
  private readonly stated: Graph;
  private readonly refines: Graph;
  private readonly refinedBy: Graph;

  constructor({ concepts }: Model) {
    this.nodeOfId = new Map(concepts.map((concept, node) => [concept.id, node]));
    this.items = concepts.map((concept, node) => {
      const name = this.nodeOfText.has(concept.name) ? `${concept.name} (${concept.id})` : concept.name;
      this.nodeOfText.set(name, node);
      return nameItem(name, concept.url);
    });
    const stated = concepts.map((concept, node) => this.refinedNodes(concept).filter((other) => other !== node));
    this.stated = this.items.map((_, node) => stated[node] ?? []);
    this.refines = transitiveReduction(this.stated);
    this.refinedBy = reversed(this.refines);
  }

  of(id: string): Diagram[] {
    const node = this.nodeOfId.get(id) ?? -1;
    const focus = this.items[node];
    if (!focus) return [];
    const targets = this.side('Refines', this.refines, node);
    const sources = { ...this.side('Refined by', this.refinedBy, node), levels: 2 };
    if (!targets.links.length && !sources.links.length) return [];
    const implied = successors(this.stated, node).filter((other) => !successors(this.refines, node).includes(other));
    const entries = this.itemsAt(implied).map((item) => entryOf(item));
    targets.undrawn = [{ text: 'Refines directly, and also through another', entries }];
    const around = { title: 'Refinement', nouns: 'concepts', focus, targets, sources, notes: [LEGEND] };
    return [oriented(neighbourhoodDiagram({ ...around, direction: 'BT' }))];
  }

  map(): Diagram[] {
    return mapDiagrams({ items: this.items, graph: this.refines, noun: 'concept', verb: 'refines', legend: LEGEND });
  }

  private refinedNodes(concept: ConceptPage): number[] {
    const nodes = concept.refines.map(({ code, concept: id }) => {
      const text = plainText(code).replace(/\s*<.*/s, '');
      let node = this.nodeOfId.get(id ?? '') ?? this.nodeOfText.get(text);
      if (node === undefined)
        this.nodeOfText.set(text, (node = this.items.push({ ...nameItem(text), outside: true }) - 1));
      return node;
    });
    return [...new Set(nodes)];
  }

  private side(heading: string, graph: Graph, node: number): Side {
    const beyond = ({ text }: Item): Item[] => this.itemsAt(successors(graph, this.nodeOfText.get(text) ?? -1));
    return { heading, links: this.itemsAt(successors(graph, node)), beyond, levels: MOST_LEVELS };
  }

  private itemsAt(nodes: readonly number[]): Item[] {
    return nodes.flatMap((node) => this.items[node] ?? []);
  }
}
