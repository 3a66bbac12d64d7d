import { mapProse } from '../map-prose.ts';
import type { Anchor, Heading, Prose } from '../../model/comment.ts';
import { plainProse, walkProse } from '../../model/prose.ts';
import { tagOf } from '../../model/address-spelling.ts';
import type { Labelled } from '../types.ts';
import { mkdocsSlug } from './mkdocs-anchors.ts';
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
  { self, anchors }: Owner,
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
    const plain = (anchors && mkdocsSlug(title, anchors)) || headingSlug(title);
    const slug = self.kind === 'symbol' ? `${plain}-${tagOf(self.id)}` : plain;
    let id = slug;
    while (used.has(id) || written.has(id)) {
      counts.set(slug, (counts.get(slug) ?? 0) + 1);
      id = `${slug}${anchors ? '_' : '-'}${counts.get(slug)}`;
    }
    return id;
  };

  // A page of MkDocs is read on GitHub too, and links may be written for either.
  const githubCounts = new Map<string, number>();
  const githubAnchor = (title: string, own: string): Anchor[] => {
    const slug = headingSlug(title);
    const count = githubCounts.get(slug) ?? 0;
    const id = count ? `${slug}-${count}` : slug;
    githubCounts.set(slug, count + 1);
    if (id === own || used.has(id) || written.has(id) || slugs.has(id)) return [];
    used.add(id);
    targets.addAnchor(self, id);
    return [{ type: 'anchor', id }];
  };
  const slugs = new Set(
    anchors && marked.map((node) => node.type === 'heading' && mkdocsSlug(plainProse(node.children), anchors)),
  );

  const settle = (marked: Prose): Prose[] | undefined => {
    if (typeof marked === 'string' || (marked.type !== 'heading' && marked.type !== 'anchor')) return undefined;
    const { labels, title: caption, ...node }: Labelled = marked;
    const title = node.type === 'heading' ? plainProse(node.children) : undefined;
    const isLabel = keepsLabel(node.id);
    const id = isLabel
      ? node.id
      : title !== undefined || (labels && node.id)
        ? idFromTitle(title ?? node.id)
        : undefined;
    for (const label of labels ?? []) {
      const found = { target: id ? { ...self, anchor: id } : self, title: title ?? caption };
      if (!targets.sphinxLabels.has(label)) targets.sphinxLabels.set(label, found);
    }
    if (id === undefined) return [];
    used.add(id);
    if (isLabel && !targets.labels.has(id)) targets.labels.set(id, { target: { ...self, anchor: id }, title });
    targets.addAnchor(self, id);
    if (node.type === 'anchor') return [{ ...node, id }];
    const level = Math.min(6, TOP_LEVEL + levels.indexOf(node.level));
    return [
      ...(anchors && !isLabel ? githubAnchor(title ?? '', id) : []),
      { ...node, id, level, children: mapProse(node.children, settle) },
    ];
  };
  return (prose) => mapProse(prose, settle);
}
