import { resolve } from 'node:path';
import { headingSlug } from '../comments/link/headings.ts';
import type { Guide } from '../model/topic.ts';
import type { FoundGuide } from './arrange.ts';

/** One line of a navigation that an author wrote out, as in a `toctree` or in MkDocs's `nav`. */
export interface NavigationEntry {
  /** The guide's file. Without it the entry is a section, and gets a page that lists its children. */
  path?: string;
  /** A section's title, or what the navigation calls a guide. */
  title?: string;
  children: NavigationEntry[];
}

/**
 * Nests guides as the navigation says. A guide stays where it is first named, and the children of an entry that shows
 * no page, such as the home page, stand in its place. Gives the guides in that order; `byId` gains the sections' pages.
 */
export function followNavigation(
  navigation: NavigationEntry[],
  byPath: ReadonlyMap<string, FoundGuide>,
  byId: Map<string, FoundGuide>,
): { placed: FoundGuide[]; sections: Guide[] } {
  const placed = new Set<FoundGuide>();
  const sections: Guide[] = [];

  const unplaced = ({ path }: NavigationEntry) => {
    const found = path === undefined ? undefined : byPath.get(resolve(path));
    return found && !found.guide.main && !placed.has(found) ? found : undefined;
  };
  const firstBelow = ({ children }: NavigationEntry): FoundGuide | undefined => {
    for (const child of children) {
      const found = unplaced(child) ?? firstBelow(child);
      if (found) return found;
    }
    return undefined;
  };
  const sectionOf = (entry: NavigationEntry, parent: Guide | undefined): FoundGuide | undefined => {
    const { path, title } = entry;
    const first = path === undefined ? firstBelow(entry) : undefined;
    if (!title || !first) return undefined;
    const stem = `${parent && sections.includes(parent) ? parent.id : 'sections'}/${headingSlug(title)}`;
    let id = stem;
    for (let count = 2; byId.has(id); count++) id = `${stem}-${count}`;
    const guide: Guide = { id, title, url: '', file: first.guide.file, line: 1, body: [] };
    sections.push(guide);
    return byId.set(id, { guide }).get(id);
  };
  const place = (entry: NavigationEntry, parent: Guide | undefined): void => {
    const found = unplaced(entry) ?? sectionOf(entry, parent);
    if (found) {
      placed.add(found);
      found.order = undefined;
      if (parent) found.guide.parent = parent.id;
      if (entry.title && entry.title !== found.guide.title) found.guide.navigationTitle = entry.title;
    }
    for (const child of entry.children) place(child, found?.guide ?? parent);
  };

  for (const entry of navigation) place(entry, undefined);
  return { placed: [...placed], sections };
}
