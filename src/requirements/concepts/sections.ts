import type { Prose, ProseElement } from '../../model/comment.ts';
import { isElement, plainProse } from '../../model/prose.ts';

/** The blocks under each heading whose title matches, up to the next heading that is no deeper. */
export function sectionsTitled(prose: Prose[], title: RegExp): Prose[][] {
  const sections: Prose[][] = [];
  let level = 0;
  for (const node of prose) {
    const kind = typeof node === 'string' ? undefined : node;
    if (kind?.type === 'heading' && (!level || kind.level <= level)) {
      level = title.test(plainProse(kind.children)) ? kind.level : 0;
      if (level) sections.push([]);
    } else if (kind?.type === 'callout' && title.test(kind.title ?? '')) sections.push(kind.children);
    else if (level) sections.at(-1)?.push(node);
  }
  return sections;
}

export function elementsIn(prose: Prose[], tag: string): ProseElement[] {
  return prose.flatMap((node) =>
    typeof node === 'string' || node.type !== 'element'
      ? []
      : node.tag === tag
        ? [node]
        : elementsIn(node.children, tag),
  );
}

/** A name set as code or as a link, with the words between it and the name before. */
export interface NameInProse {
  text: string;
  lead: string;
}

/** The names in the first line of a paragraph or an item. What follows a line break explains them. */
export function namesIn(prose: Prose[]): NameInProse[] {
  const [first] = prose;
  const line = typeof first === 'object' && first.type === 'element' && first.tag === 'p' ? first.children : prose;
  const names: NameInProse[] = [];
  let lead = '';
  for (const node of line) {
    if (isElement(node, 'br') || isElement(node, 'p')) break;
    if (typeof node === 'object' && (node.type === 'link' || isElement(node, 'code'))) {
      names.push({ text: plainProse([node]), lead });
      lead = '';
    } else lead += typeof node === 'string' ? node : plainProse([node]);
  }
  return names;
}

/** The names that a section lists: the first of each item of its list, else all of its first paragraph. */
export function listedNames(section: Prose[]): string[] {
  const items = section.flatMap((node) =>
    typeof node === 'object' && node.type === 'element' && /^[ou]l$/.test(node.tag) ? node.children : [],
  );
  if (!items.length) return namesIn(section).map(({ text }) => text);
  return items.flatMap((item) => {
    const children = typeof item === 'object' && 'children' in item ? item.children : [];
    const names = namesIn(children);
    const joined = names.findIndex(({ lead }, index) => index > 0 && !/^[\s,]*(and)?\s*$/.test(lead));
    return names.length
      ? names.slice(0, joined < 0 ? undefined : joined).map(({ text }) => text)
      : [plainProse(children)];
  });
}
