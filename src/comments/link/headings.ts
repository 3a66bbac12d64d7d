import { mapProse } from '../map-prose.ts';
import type { Anchor, Heading, Prose } from '../../model/comment.ts';
import { plainProse, walkProse } from '../../model/prose.ts';
import { tagOf } from '../../model/address-spelling.ts';
import type { Owner } from './owner.ts';
import type { Targets } from './targets.ts';

const TOP_LEVEL = 2;

/** As on GitHub, so that links to `guide.md#some-heading` work in both places. */
export function headingSlug(title: string): string {
  return (
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-') || 'section'
  );
}

/**
 * Gives a function that sets the levels and ids of the headings and anchors in one owner's prose, and adds the labels
 * that its author wrote to the targets. It gives nothing when the prose has none.
 */
export function headingSettler(
  all: Prose[],
  { self }: Owner,
  targets: Targets,
): ((prose: Prose[]) => Prose[]) | undefined {
  const marked: (Heading | Anchor)[] = [];
  walkProse(
    all,
    (node) => typeof node !== 'string' && (node.type === 'heading' || node.type === 'anchor') && marked.push(node),
  );
  if (marked.length === 0) return undefined;
  const levels = [...new Set(marked.flatMap((node) => (node.type === 'heading' ? [node.level] : [])))].sort();
  const written = new Set(marked.map(({ id }) => id));
  const used = new Set<string>();
  const counts = new Map<string, number>();

  // Symbols share pages and copy each other's comments, so a label counts only on the first of them.
  const keepsLabel = (id: string) => id !== '' && !used.has(id) && (self.kind !== 'symbol' || !targets.labels.has(id));
  const idFromTitle = (title: string) => {
    const slug = self.kind === 'symbol' ? `${headingSlug(title)}-${tagOf(self.id)}` : headingSlug(title);
    let id = slug;
    while (used.has(id) || written.has(id)) {
      counts.set(slug, (counts.get(slug) ?? 0) + 1);
      id = `${slug}-${counts.get(slug)}`;
    }
    return id;
  };

  const settle = (node: Prose): Prose[] | undefined => {
    if (typeof node === 'string' || (node.type !== 'heading' && node.type !== 'anchor')) return undefined;
    const title = node.type === 'heading' ? plainProse(node.children) : undefined;
    const isLabel = keepsLabel(node.id);
    if (!isLabel && title === undefined) return [];
    const id = isLabel ? node.id : idFromTitle(title ?? '');
    used.add(id);
    if (isLabel && !targets.labels.has(id)) targets.labels.set(id, { target: { ...self, anchor: id }, title });
    targets.addAnchor(self, id);
    if (node.type === 'anchor') return [node];
    return [
      {
        ...node,
        id,
        level: Math.min(6, TOP_LEVEL + levels.indexOf(node.level)),
        children: mapProse(node.children, settle),
      },
    ];
  };
  return (prose) => mapProse(prose, settle);
}
