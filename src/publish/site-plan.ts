import type { SiteInput } from '../pages/plan.ts';
import type { Library } from '../sema/library.ts';

/** A file that the site takes as it is. */
export interface CopiedFile {
  url: string;
  path: string;
}

export function siteInputOf({ model, options, unit }: Library): SiteInput {
  return { model, site: options.site, sources: new Map(unit.files.map(({ name, text }) => [name, text])) };
}

/** The images and other files that comments and guides refer to. */
export function assetsOf({ assetPaths }: Library): CopiedFile[] {
  return [...assetPaths].map(([url, path]) => ({ url, path }));
}
