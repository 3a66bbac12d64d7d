import type { Diagram, DiagramEdge, DiagramNode, Drawing, ListEntry } from './diagram.ts';
import { MOST_NODES } from './diagram.ts';
import type { Fold } from './fold.ts';
import { foldToFit } from './fold.ts';
import type { Item } from './item.ts';
import { entryOf, sharedPath, shortLabel } from './item.ts';

/** More nodes than this in one column make a diagram taller than a screen. */
const MOST_ON_A_SIDE = (MOST_NODES - 1) / 2;

export const RECURSIVE = 'recursive';

/** An item as seen from its neighbour. */
export interface Link extends Item {
  uncertain?: boolean;
  /** A word on the arrow. */
  label?: string;
  /** Words for the list. */
  remark?: string;
}

export interface Side {
  heading: string;
  /** The most telling first: the others are folded sooner. */
  links: Link[];
  /** What lies beyond a link. A further level is drawn when all of it fits. */
  beyond?: (item: Item) => Link[];
  /** The most levels to draw. */
  levels?: number;
  /** Further levels get no arrows back into nearer ones, which would only tangle the picture. */
  outwardOnly?: boolean;
  /** A label that so many arrows have that it is left to the notes and the list. */
  unlabelled?: string;
  /** Further parts of the list, for what the picture leaves out. */
  undrawn?: ListEntry[];
}

export interface Neighbourhood {
  title: string;
  /** What a folded node counts, in the plural. */
  nouns: string;
  direction: Drawing['direction'];
  focus: Item;
  targets: Side;
  sources: Side;
  notes: string[];
}

/** A side whose opposite is empty shows a second level: three columns of names fill the width of a page. */
export function fillColumns(targets: Side, sources: Side): void {
  if (!sources.links.length) Object.assign(targets, { levels: 2, outwardOnly: true });
  if (!targets.links.length) Object.assign(sources, { levels: 2, outwardOnly: true });
}

/** One thing in the middle, with what it leads to on one side and what leads to it on the other. */
export function neighbourhoodDiagram(around: Neighbourhood): Diagram {
  const canvas = new Canvas(around);
  const sides = [around.targets, around.sources].map((side) => ({ side, ...canvas.drawNearest(side) }));
  for (const { side, reached } of sides) canvas.drawFurther(side, reached);
  canvas.shortenLabels();

  const { title, direction, nouns } = around;
  const { nodes, edges, folded } = canvas;
  const notes = [...around.notes];
  if (edges.some((edge) => edge.style === 'uncertain'))
    notes.push('Dashed: uncertain, as a template argument or an unknown type decides.');
  if (folded) notes.push(`${folded} ${nouns} folded: select a double box to see them.`);
  const list = sides.flatMap(({ side, entries }) => [
    ...(entries.length ? [{ text: side.heading, entries }] : []),
    ...(side.undrawn ?? []).filter((part) => part.entries?.length),
  ]);
  return { title, direction, nodes, edges, notes, list };
}

interface Drawn {
  item: Item;
  node: number;
  entry: ListEntry;
}

class Canvas {
  readonly nodes: DiagramNode[];
  readonly edges: DiagramEdge[] = [];
  folded = 0;
  private focusMark = '';
  private readonly nodeOf = new Map<string, number>();
  private readonly folds = new Map<DiagramNode, Fold<Item>>();
  private readonly inside: Item[];

  constructor(private readonly around: Neighbourhood) {
    this.nodes = [{ label: around.focus.text, role: 'focus' }];
    this.nodeOf.set(around.focus.text, 0);
    this.inside = [around.focus];
  }

  drawNearest(side: Side): { entries: ListEntry[]; reached: Drawn[] } {
    const reached: Drawn[] = [];
    const draw = (link: Link): ListEntry => this.drawLink(side, 0, link, reached);
    const entries = side.links
      .filter((link) => this.nodeOf.has(link.text))
      .map((link) => {
        // Mermaid would draw a loop over the other arrows of its side.
        if (link.text !== this.around.focus.text || (side.links.length === 1 && link.label === RECURSIVE))
          return draw(link);
        if (link.label === RECURSIVE) this.focusMark = ` (${RECURSIVE})`;
        return linkEntry(link);
      });
    const fresh = side.links.filter((link) => !this.nodeOf.has(link.text));
    for (const fold of foldToFit(fresh, MOST_ON_A_SIDE)) {
      const [first] = fold.items;
      entries.push(first && fold.items.length === 1 ? draw(first) : this.drawFold(side, fold));
    }
    // What lies beyond some of the links would look like all that lies beyond them.
    return { entries, reached: fresh.length > MOST_ON_A_SIDE ? [] : reached };
  }

  drawFurther(side: Side, nearest: Drawn[]): void {
    let level = nearest;
    for (let depth = 1; depth < (side.levels ?? 1) && level.length; depth++) {
      const steps = level.map((from) => ({ from, links: linksBeyond(side, from.item) }));
      const count = steps.reduce((total, { links }) => total + links.length, 0);
      if (count > Math.min(MOST_ON_A_SIDE, MOST_NODES - this.nodes.length)) return;
      const reached: Drawn[] = [];
      const nearer = side.outwardOnly ? this.nodes.length : 0;
      for (const { from, links } of steps) {
        const draw = (link: Link): ListEntry =>
          (this.nodeOf.get(link.text) ?? nearer) < nearer
            ? linkEntry(link)
            : this.drawLink(side, from.node, link, reached);
        if (links.length) from.entry.entries = links.map(draw);
      }
      level = reached;
    }
  }

  /** Names lose the folders or scopes that all in the picture share. */
  shortenLabels(): void {
    const prefix = sharedPath(this.inside).join('');
    for (const node of this.nodes) {
      const fold = this.folds.get(node);
      node.label = fold ? this.foldText(fold, prefix) : shortLabel(node.label, node.role === 'outside' ? '' : prefix);
      if (node.role === 'focus') node.label += this.focusMark;
    }
  }

  private drawLink(side: Side, near: number, link: Link, reached: Drawn[]): ListEntry {
    const entry = linkEntry(link);
    let node = this.nodeOf.get(link.text);
    if (node === undefined) {
      node = this.nodes.push({ label: link.text, url: link.url, role: link.outside ? 'outside' : undefined }) - 1;
      this.nodeOf.set(link.text, node);
      entry.node = node;
      reached.push({ item: link, node, entry });
      if (!link.outside) this.inside.push(link);
    }
    this.connect(side, near, node, link.uncertain, link.label === side.unlabelled ? undefined : link.label);
    return entry;
  }

  private drawFold(side: Side, fold: Fold<Link>): ListEntry {
    const node: DiagramNode = { label: '', role: 'folded' };
    const index = this.nodes.push(node) - 1;
    this.folds.set(node, fold);
    this.folded += fold.items.length;
    for (const link of fold.items) if (!link.outside) this.inside.push(link);
    const uncertain = fold.items.every((link) => link.uncertain);
    this.connect(side, 0, index, uncertain);
    return { text: this.foldText(fold, ''), node: index, entries: fold.items.map(linkEntry) };
  }

  private foldText({ items, place, rest }: Fold<Item>, prefix: string): string {
    const count = `${items.length} ${rest ? 'more' : this.around.nouns}`;
    return place.length > prefix.length ? `${count} in ${shortLabel(place, prefix).replace(/::$/, '')}` : count;
  }

  private connect(side: Side, near: number, far: number, uncertain?: boolean, label?: string): void {
    const [from, to] = side === this.around.targets ? [near, far] : [far, near];
    const between = (a: number, b: number): DiagramEdge | undefined =>
      this.edges.find((edge) => edge.from === a && edge.to === b);
    const opposite = between(to, from);
    if (between(from, to) || opposite?.style === 'mutual') return;
    if (opposite && !opposite.style && !uncertain) opposite.style = 'mutual';
    else this.edges.push({ from, to, label, style: uncertain ? 'uncertain' : undefined });
  }
}

function linkEntry(link: Link): ListEntry {
  return entryOf(
    link,
    [link.label, link.uncertain && 'uncertain', link.remark].filter(Boolean).join(', ') || undefined,
  );
}

/** A neighbour's own recursion is a matter for its own diagram. */
function linksBeyond({ beyond }: Side, item: Item): Link[] {
  const links = item.outside ? [] : (beyond?.(item) ?? []);
  return links.length > MOST_NODES ? links : links.filter(({ text }) => text !== item.text);
}
