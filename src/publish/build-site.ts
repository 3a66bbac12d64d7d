import { join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { readFileList } from './output/file-list.ts';
import { OutputFolder, type WriteCounts } from './output/output-folder.ts';
import { publicationOf } from './page-head.ts';
import { VERSIONS_FILE } from './versions/version-list.ts';
import { checkVersionName } from './versions/version-names.ts';
import type { SiteSource } from './site-plan.ts';

export interface BuildRequest {
  out: string;
  format?: 'html' | 'markdown';
  /** Adds the site to `out` as this version, and leaves the other versions as they are. */
  versionName?: string;
  /** Whether `latest` becomes this version. By default it does when this is the newest release. */
  latest?: boolean;
}

export interface BuildSummary extends WriteCounts {
  pages: number;
  /** The folder that holds the home page. */
  folder: string;
}

type Written = { pages: number; folders: OutputFolder[] };

/** Writes the site of a library. Until every file is ready, nothing in `out` changes. */
export async function buildSite(source: SiteSource, request: BuildRequest): Promise<BuildSummary> {
  checkRequest(request);
  const opened: OutputFolder[] = [];
  const open = (name: string) => {
    const folder = new OutputFolder(name);
    opened.push(folder);
    return folder;
  };
  try {
    const { pages, folders } = await write(source, request, open);
    source.reporter.stage('writing');
    const [counts = { written: 0, unchanged: 0, removed: 0 }] = folders.map((folder) => folder.commit());
    return { ...counts, pages, folder: join(request.out, request.versionName ?? '') };
  } finally {
    for (const folder of opened) folder.discard();
  }
}

/** Finds the faults that can be known before any header is read. */
export function checkRequest({ out, format, versionName, latest }: BuildRequest): void {
  if (out === '') throw new InputError('--out needs the name of a folder');
  if (versionName !== undefined) {
    checkVersionName(versionName);
    if (format === 'markdown')
      throw new InputError('--as-version is for HTML; give each Markdown version its own --out');
    const { files } = readFileList(out);
    if (files.size > 0 && !files.has(VERSIONS_FILE))
      throw new InputError(`${out} holds a site without versions; remove it, or choose another --out`);
  } else if (latest !== undefined) {
    throw new InputError(`--${latest ? '' : 'no-'}latest needs --as-version NAME`);
  } else if (readFileList(out).files.has(VERSIONS_FILE)) {
    throw new InputError(`${out} holds published versions; add --as-version NAME, or choose another --out`);
  }
}

async function write(
  source: SiteSource,
  request: BuildRequest,
  open: (name: string) => OutputFolder,
): Promise<Written> {
  const { out, format, versionName, latest } = request;
  if (versionName !== undefined) {
    const { writeVersion } = await import('./versions/publish-version.ts');
    return writeVersion(source, { out, versionName, latest }, open);
  }
  const folder = open(out);
  const writePages =
    format === 'markdown'
      ? (await import('./markdown/write-markdown.ts')).writeMarkdown
      : (await import('./write-html.ts')).writeHtml;
  return { pages: await writePages(source, folder, publicationOf(source.options.site.url)), folders: [folder] };
}
