import type { SiteAsset, SiteInput } from '../pages/plan.ts';
import type { Model } from '../model/model.ts';
import type { Options } from '../config/options.ts';
import type { Reporter } from '../support/reporter.ts';

/** All that a site is made of. */
export interface SiteSource {
  model: Model;
  options: Options;
  reporter: Reporter;
  unit: { files: { name: string; text: string }[] };
  /** For each address in `model.assets`, the file to copy. */
  assetPaths: ReadonlyMap<string, string>;
}

/** Lets go of the tokens and entities, so that rendering can use their memory. */
export function onlySiteSource({ model, options, reporter, unit, assetPaths }: SiteSource): SiteSource {
  return {
    model,
    options,
    reporter,
    assetPaths,
    unit: { files: unit.files.map(({ name, text }) => ({ name, text })) },
  };
}

export function siteInputOf({ model, options, unit }: SiteSource): SiteInput {
  const { site, compilerExplorer, std } = options;
  return {
    model,
    site,
    explorer: { compilerExplorer, std },
    sources: new Map(unit.files.map(({ name, text }) => [name, text])),
  };
}

/** The images and other files that comments and guides refer to. */
export function assetsOf({ assetPaths }: SiteSource): SiteAsset[] {
  return [...assetPaths].map(([url, path]) => ({ url, path }));
}
