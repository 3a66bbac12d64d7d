/** The versions in a published folder. Each is in the folder of its name, and the latest also in `latest/`. */
export interface VersionList {
  formatVersion: number;
  /** Absent while each version was published with `--no-latest`. */
  latest?: string;
  /** Newest first. */
  versions: string[];
}

export const LATEST = 'latest';
/** In the published folder: the `VersionList` as a script. */
export const VERSIONS_SCRIPT = 'versions.js';
/** In each version: the addresses of its pages, as a script. */
export const PAGES_SCRIPT = 'search/pages.js';
/** The `meta` element that tells a page which version it is in. */
export const VERSION_META = 'tparam-version';
