import { planSite, type ProsePage, type SitePlan } from '../pages/plan.ts';
import type { Library } from '../sema/library.ts';

/** A file that the site takes as it is. */
export interface CopiedFile {
  url: string;
  path: string;
}

export function planOf(library: Library, extraPages: ProsePage[] = []): SitePlan {
  const { model, options, unit } = library;
  const texts = new Map(unit.files.map(({ name, text }) => [name, text]));
  return planSite({ model, site: options.site, sourceOf: (file) => texts.get(file), extraPages });
}

/** The images and other files that comments and guides refer to. */
export function assetsOf({ assetPaths }: Library): CopiedFile[] {
  return [...assetPaths].map(([url, path]) => ({ url, path }));
}
