import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIXED_PAGES } from '../../model/address.ts';
import { LATEST, VERSIONS_SCRIPT, type VersionList } from '../../model/versions.ts';
import { scriptOf } from '../../search/format.ts';
import { piecesOfFile } from '../output/file-list.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import { publicationOf } from '../page-head.ts';
import { redirectHtml } from '../redirects.ts';
import { SITEMAP } from '../sitemap.ts';
import { writeHtml } from '../write-html.ts';
import { changesPage } from './changes-page.ts';
import { readVersionList, versionBefore, VERSIONS_FILE, withVersion } from './version-list.ts';
import type { SiteSource } from '../site-plan.ts';

export interface VersionRequest {
  out: string;
  versionName: string;
  latest?: boolean;
}

/** Writes a version, its copy in `latest/`, and the files beside them, each into a folder from `open`. */
export async function writeVersion(
  source: SiteSource,
  { out, versionName, latest }: VersionRequest,
  open: (folder: string) => OutputFolder,
): Promise<{ pages: number; folders: OutputFolder[] }> {
  const root = open(out);
  const list = withVersion(readVersionList(out), versionName, latest);
  const changes = changesPage(source.model, out, versionBefore(list, versionName));

  const version = open(join(out, versionName));
  const pages = await writeHtml(source, version, publicationOf(source.options.site.url, versionName), [changes]);
  const copy = list.latest === versionName ? open(join(out, LATEST)) : undefined;
  const places = new Map(copy ? version.files() : []);
  for (const [path, place] of places) copy?.writePieces(path, piecesOfFile(place));

  writeRootFiles(root, list, source.model.project.title);
  // A host looks for these two at the top.
  for (const path of [FIXED_PAGES.notFound, SITEMAP]) {
    const place = copy ? places.get(path) : join(out, LATEST, path);
    if (place && existsSync(place)) root.writeUnlessTaken(path, readFileSync(place, 'utf8'));
  }
  // The list comes last, so that it never offers a version that is not there.
  return { pages, folders: [version, ...(copy ? [copy] : []), root] };
}

function writeRootFiles(root: OutputFolder, list: VersionList, title: string): void {
  root.write(VERSIONS_FILE, `${JSON.stringify(list, undefined, 2)}\n`);
  root.write(VERSIONS_SCRIPT, scriptOf(list));
  root.writeUnlessTaken('.nojekyll', '');
  const target = `${list.latest ? LATEST : list.versions[0]}/${FIXED_PAGES.home}`;
  root.writeUnlessTaken(FIXED_PAGES.home, redirectHtml(FIXED_PAGES.home, target, title));
}
