import type { Code, CodePart } from '../../model/code.ts';
import { joinCode, plainText } from '../../model/code.ts';

/** Code as its brackets nest it: each list holds the items between its commas. */
type Item = (CodePart | List)[];
interface List {
  items: Item[];
}

const isList = (node: Item[number]): node is List => typeof node === 'object' && 'items' in node;
const SHORTEST_ELIDED_RUN = 3;

function nest(code: Code): Item {
  const root: Item = [];
  const open: List[] = [{ items: [root] }];
  const add = (node: Item[number]): void => void open.at(-1)?.items.at(-1)?.push(node);
  for (const part of code) {
    for (const piece of typeof part === 'string' ? part.split(/( [<>]=? |->|<<|[<>(){}]|, )/) : [part]) {
      if (piece === ', ' && open.length > 1) open.at(-1)?.items.push([]);
      else if (piece === '>' || piece === ')' || piece === '}') {
        if (open.length > 1) open.pop();
        add(piece);
      } else if (piece) add(piece);
      if (piece !== '<' && piece !== '(' && piece !== '{') continue;
      const list: List = { items: [[]] };
      add(list);
      open.push(list);
    }
  }
  return root;
}

function flatten(item: Item): Code {
  return joinCode(item.map((node) => (isList(node) ? joinCode(node.items.map(flatten), ', ') : [node])));
}

/** Neighbours that are the same but for a number that goes up by one: `A0 const& a0, A1 const& a1`. */
export function numberedRuns<T>(items: T[], textOf: (item: T) => string): T[][] {
  const runs: T[][] = [];
  let next: string[] = [];
  for (const item of items) {
    // The first of a list often has no default, and the rest have one.
    const text = textOf(item).replace(/ = .*/, '');
    if (next.includes(text)) runs.at(-1)?.push(item);
    else runs.push([item]);
    const numbers = new Set(text.match(/\d+\b/g));
    next = [...numbers].map((number) =>
      text.replace(/\d+\b/g, (own) => (own === number ? String(Number(own) + 1) : own)),
    );
  }
  return runs;
}

/** What is left of a declaration when its numbers and the length of its numbered lists are taken out. */
export function shapeOf(code: Code): { shape: string; arity: number } {
  let arity = 0;
  const shapeOfItem = (item: Item): string =>
    item.map((node) => (isList(node) ? shapeOfList(node) : plainText([node]).replace(/\d+\b/g, '#'))).join('');
  const shapeOfList = ({ items }: List): string => {
    const shapes: string[] = [];
    let afterNumbered = false;
    for (const run of numberedRuns(items, (item) => plainText(flatten(item)))) {
      const shape = shapeOfItem(run[0] ?? []);
      // Lists of a fixed length are filled up with a placeholder.
      if (afterNumbered && /^(\w+::)*(void_?|na|nil_?|null_type|none_?|unused\w*)$/.test(shape)) continue;
      afterNumbered = /\w#/.test(shape);
      if (afterNumbered) arity = Math.max(arity, run.length);
      shapes.push(shape);
    }
    return shapes.join();
  };
  return { shape: shapeOfItem(nest(code)), arity };
}

export function elideRuns<T>(items: T[], textOf: (item: T) => string, ellipsis: T): T[] {
  return numberedRuns(items, textOf).flatMap((run) =>
    run.length < SHORTEST_ELIDED_RUN ? run : [...run.slice(0, 1), ellipsis, ...run.slice(-1)],
  );
}

/** `f(A0, A1, A2, A3)` becomes `f(A0, …, A3)`. */
export function elide(code: Code): Code {
  const elideItem = (item: Item): Item =>
    item.map((node) =>
      isList(node) ? { items: elideRuns(node.items, (one) => plainText(flatten(one)), ['…']).map(elideItem) } : node,
    );
  return flatten(elideItem(nest(code)));
}
