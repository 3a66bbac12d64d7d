interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  half: number;
}

/** Mermaid's arrowheads reach this far beyond the end of their line. */
const HEAD = 4;
/** The straight piece that gives a head its direction. */
const NECK = 8;
/** Lines that bend more than this run together between the columns. */
const BEND = 0.3;
/** An arrow with two heads keeps this far from the others at its node, so that its head is not taken for theirs. */
const APART = 9;

/**
 * Mermaid aims each arrow at the middle of its node, so in a column of wide labels it runs under the neighbours. Here an
 * arrow leaves and enters at the sides, and turns only between columns. The picture must be in the document.
 */
export function attachArrowsAtSides(svg: SVGSVGElement): void {
  const boxes = new Map<string | undefined, Box>();
  for (const node of svg.querySelectorAll<SVGGElement>('g.node')) {
    const { e: x = 0, f: y = 0 } = node.transform.baseVal.consolidate()?.matrix ?? {};
    boxes.set(nodeIndex(node), { x, y, half: node.getBBox().width / 2 });
  }
  const columnHalf = (x: number): number =>
    Math.max(0, ...[...boxes.values()].filter((box) => Math.abs(box.x - x) < 1).map(({ half }) => half));

  for (const edge of svg.querySelectorAll<SVGPathElement>('.flowchart-link')) {
    const [source, target] = edgeEnds(edge).map((index) => boxes.get(index));
    if (!source || !target || source === target || !edge.dataset.points) continue;
    const tail = edge.hasAttribute('marker-start') ? HEAD : 0;
    const shift = tail && APART * Math.sign(target.y - source.y);
    const [from, to] = [
      { ...source, y: source.y + shift },
      { ...target, y: target.y - shift },
    ];
    const sign = Math.sign(to.x - from.x);
    const beside = ({ x, y }: Point, distance: number): Point => ({ x: x + sign * distance, y });
    // Mermaid's own points keep clear of the columns between, and one of them carries the label.
    const labelled = svg.querySelector(`.label[data-id="${edge.dataset.id}"]`)?.textContent;
    const between = (JSON.parse(atob(edge.dataset.points)) as Point[]).slice(1, -1);
    const passed = between.flatMap((point, index) => {
      const half = columnHalf(point.x);
      if (half) return [beside(point, -half), beside(point, half)];
      return labelled && index === between.length >> 1 ? [point] : [];
    });
    edge.setAttribute(
      'd',
      pathThrough([
        beside(from, from.half + tail),
        beside(from, columnHalf(from.x) + (tail && HEAD + NECK)),
        ...passed,
        beside(to, -columnHalf(to.x) - HEAD - NECK),
        beside(to, -to.half - HEAD),
      ]),
    );
  }
}

export function nodeIndex(node: Element): string | undefined {
  return /-n(\d+)-\d+$/.exec(node.id)?.[1];
}

export function edgeEnds(edge: Element): string[] {
  return /L_n(\d+)_n(\d+)_/.exec(edge.id)?.slice(1) ?? [];
}

/** Level at each point. */
function pathThrough(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const last = points[index - 1];
    if (!last) return `M${x},${y}`;
    const bend = (x - last.x) * BEND;
    return last.y === y ? `H${x}` : `C${last.x + bend},${last.y} ${x - bend},${y} ${x},${y}`;
  });
  return steps.join('');
}
