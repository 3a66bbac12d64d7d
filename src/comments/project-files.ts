import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { isInside } from '../support/paths.ts';
import { extraFilesOf } from './extra-files.ts';
import type { MkDocsSettings } from '../config/mkdocs/settings.ts';
import { findMkDocs, isMarkdown } from './mkdocs-project.ts';
import { decodedPath, realPath } from './paths.ts';
import { isRst } from './sphinx-project.ts';
import { SphinxProjects } from './sphinx-projects.ts';
import type { IncludedFile } from './types.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { Place } from '../model/place.ts';
import { decodeText } from '../support/decode.ts';
import { grouped } from '../support/grouped.ts';
import { segmentOf, tagOf } from '../model/address-spelling.ts';
import type { Options } from '../config/options.ts';
import type { Reporter } from '../support/reporter.ts';

const LARGEST_INCLUDED_FILE = 4 * 2 ** 20;
const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;

/** Sphinx has no setting for where includes come from. These are the places that manuals use, from the project's top. */
const SPHINX_SOURCES =
  /^(?:(?:examples?|samples?|snippets?|demos?|tutorials?|tests?|benchmarks?|docs?)(?:\/[^./][^/]*)+|[^./][^/]*\.(?:rst|md)|LICEN[CS]E(?:\.txt)?|COPYING)$/i;

type Purpose = 'example' | 'image';

interface Found {
  path: string;
  name: string;
  /** Before links were followed. */
  written: string;
}

export interface Project {
  unit: Pick<TranslationUnit, 'files' | 'documents' | 'comments'>;
  options: Options;
  reporter: Reporter;
}

/** The files that comments name. Only those inside the inputs and the configured folders are read, links followed. */
export class ProjectFiles {
  /** The places that name an example when no folder of examples is configured. One warning tells of them all. */
  readonly unfound: { name: string; place: Place }[] = [];
  /** The file behind each address that `imageAddress` gave. */
  readonly assetPaths = new Map<string, string>();
  readonly sphinx: SphinxProjects;
  readonly mkdocs?: MkDocsSettings;
  private readonly pathByName: Map<string, string>;
  private readonly allowed: Record<Purpose, string[]>;
  private readonly listings = new Map<Purpose, Map<string, string[]>>();

  constructor(private readonly project: Project) {
    const { options, unit } = project;
    this.pathByName = new Map([...unit.files, ...unit.documents].map(({ name, path }) => [name, path]));
    this.sphinx = new SphinxProjects(unit.documents, options);
    this.mkdocs = findMkDocs(project);
    const inputs = options.inputs.map((input) => resolve(options.root, input));
    const realPaths = (paths: string[]) => paths.flatMap((path) => realPath(path) ?? []);
    // A README that is named as an input shows the pictures beside it.
    const guideFolders = inputs.filter((input) => /\.(?:md|markdown|rst|dox)$/i.test(input)).map(dirname);
    const { examplePaths, imagePaths } = options.comments;
    for (const [url, path] of extraFilesOf(options, project.reporter)) this.assetPaths.set(url, path);
    this.allowed = {
      example: realPaths([...examplePaths, ...inputs]),
      image: realPaths([...imagePaths, ...inputs, ...examplePaths, ...guideFolders]),
    };
  }

  pathOf(name: string): string | undefined {
    return this.pathByName.get(name);
  }

  /** The address of the file of `site.extraFiles` that a link names. Doxygen's pages all lie beside those. */
  extraFileAt(name: string): string | undefined {
    const url = encodeURIComponent(name.replace(/^(?:\.\.?\/)+/, ''));
    return this.assetPaths.has(url) ? url : undefined;
  }

  /** The settings of the MkDocs site that a guide is a page of. */
  mkdocsOf(name: string): MkDocsSettings | undefined {
    const path = this.mkdocs && isMarkdown(name) && this.pathByName.get(name);
    return path && this.mkdocs && isInside(path, this.mkdocs.folder) ? this.mkdocs : undefined;
  }

  read(name: string, place: Place, document?: string): IncludedFile | undefined {
    const found = this.find(name, place, 'example', document);
    if (!found) return undefined;
    try {
      if (statSync(found.path).size > LARGEST_INCLUDED_FILE) throw new Error('it is larger than 4 MB');
      return {
        name: found.name,
        path: found.written,
        text: decodeText(readFileSync(found.path), this.project.options.encoding),
      };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      this.project.reporter.report('missing-file', place, `cannot include ${name}: ${code ?? message}`);
      return undefined;
    }
  }

  /** Adds an image to the site's assets, and gives its address there. */
  imageAddress(written: string, place: Place, document?: string): string | undefined {
    const name = decodedPath(written.replace(/[?#].*/s, ''));
    // Sphinx's `plot.*` means whichever format suits the output.
    if (!IMAGE.test(name) && !(document && name.endsWith('.*'))) {
      const message = `"${written.slice(0, 60)}" is not an image file, and is left out`;
      return void this.project.reporter.report('unsafe-content', place, message);
    }
    const isExtra = !name.includes('/') && !realPath(resolve(this.pathOf(place.file) ?? '', '..', name));
    return (isExtra && this.extraFileAt(name)) || this.addAsset(this.find(name, place, 'image', document), 'images');
  }

  /** The same for a file that readers may fetch. A page could run a script in the site, so it is served as text. */
  downloadAddress(name: string, place: Place, document: string): string | undefined {
    const found = this.find(name, place, 'example', document);
    return this.addAsset(found, 'downloads', /\.(?:[sx]?html?|xht|xml|xslt?|svgz?)$/i.test(name) ? '.txt' : '');
  }

  private addAsset(found: Found | undefined, folder: string, suffix = ''): string | undefined {
    if (!found) return undefined;
    const { assetPaths } = this;
    const ending = /^\.[\w+]*$/.exec(extname(found.written))?.[0] ?? '';
    const stem = segmentOf(basename(found.written, ending));
    const addressWith = (tag: string) => `${folder}/${stem}-${tag}${ending.toLowerCase()}${suffix}`;
    let url = addressWith(tagOf(found.name));
    for (let count = 2; (assetPaths.get(url) ?? found.path) !== found.path; count++) {
      url = addressWith(tagOf(`${found.name} ${count}`));
    }
    assetPaths.set(url, found.path);
    return url;
  }

  private find(name: string, place: Place, purpose: Purpose, document?: string): Found | undefined {
    const { reporter } = this.project;
    const setting = `comments.${purpose}Paths`;
    let isOutside = false;
    const candidates = document
      ? this.sphinxCandidates(name, place, purpose, document)
      : this.candidates(name, place, purpose);
    for (const candidate of candidates) {
      const path = realPath(candidate);
      if (!path || !statSync(path).isFile()) continue;
      const folder =
        this.allowed[purpose].find((one) => isInside(path, one)) ?? (document && this.sphinxSourceOf(path, document));
      if (folder)
        return { path, name: relative(folder, path).replaceAll(sep, '/') || basename(path), written: candidate };
      isOutside = true;
    }
    if (isOutside)
      reporter.report('unsafe-content', place, `${name} is outside the inputs and ${setting}, and is not read`);
    else if (purpose === 'example' && !document && this.configured(purpose).length === 0)
      this.unfound.push({ name, place });
    else reporter.report('missing-file', place, `found no ${name} in the inputs or in ${setting}`);
    return undefined;
  }

  /** The project's top, for a file that reStructuredText may include from there. */
  private sphinxSourceOf(path: string, document: string): string | undefined {
    const top = realPath(this.project.options.root);
    if (!top || !isInside(path, top)) return undefined;
    // A guide that is a link to a README elsewhere shows the files beside that.
    const home = isRst(document) ? dirname(realPath(this.pathOf(document) ?? '') ?? '') : top;
    const isBeside = home !== top && dirname(path) === home && !basename(path).startsWith('.');
    return isBeside || SPHINX_SOURCES.test(relative(top, path).replaceAll(sep, '/')) ? top : undefined;
  }

  /** A path starts at the document, or with `/` at the folder of `conf.py`. */
  private *sphinxCandidates(written: string, place: Place, purpose: Purpose, document: string): Iterable<string> {
    const folder = this.sphinx.of(document)?.folder;
    const isImagePattern = purpose === 'image' && written.endsWith('.*');
    for (const name of isImagePattern
      ? ['svg', 'png', 'gif', 'jpg', 'jpeg'].map((ending) => written.slice(0, -1) + ending)
      : [written]) {
      if (folder && name.startsWith('/')) yield join(folder, name);
      yield* this.candidates(name, { ...place, file: document }, purpose);
      if (folder) yield join(folder, name);
      // In a comment it starts at whichever page showed the comment, and climbs from there to the project's top.
      if (!isRst(document)) yield join(this.project.options.root, name.replace(/^(?:\/?\.\.\/)+/, ''));
    }
  }

  private configured(purpose: Purpose): string[] {
    return this.project.options.comments[`${purpose}Paths`];
  }

  private *candidates(name: string, place: Place, purpose: Purpose): Iterable<string> {
    const from = this.pathByName.get(place.file);
    const mkdocs = from ? this.mkdocsOf(place.file) : this.mkdocs;
    if (purpose === 'example') for (const folder of mkdocs?.snippetFolders ?? []) yield resolve(folder, name);
    if (from) yield resolve(dirname(from), name);
    // MkDocs serves each page as a folder, and leaves the addresses in its HTML as they are.
    if (from && mkdocs && purpose === 'image') yield resolve(from, name);
    // As on a repository's pages, `/docs/a.png` starts at the project's root.
    for (const folder of this.allowed[purpose]) yield join(folder, name);
    // Doxygen finds a file anywhere below its configured folders by the end of its path.
    const ending = join(sep, name);
    for (const path of this.listing(purpose).get(basename(name)) ?? []) if (path.endsWith(ending)) yield path;
  }

  private listing(purpose: Purpose): Map<string, string[]> {
    let listing = this.listings.get(purpose);
    if (!listing) {
      listing = grouped(this.configured(purpose).flatMap(filesBelow), (path) => basename(path));
      this.listings.set(purpose, listing);
    }
    return listing;
  }
}

/** Nearest first. Links to folders are not followed, so that loops end. */
function filesBelow(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (/^(?:\.|node_modules$)/.test(entry.name)) continue;
        (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
      }
    } catch {
      // A configured path may be a single file.
      files.push(folder);
    }
  }
  return files;
}
