import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { pageOf } from '../../src/model/address.ts';
import { TREE_SCRIPT } from '../../src/model/site-tree.ts';
import { planSite, type ProsePage } from '../../src/pages/plan.ts';
import type { Extraction } from '../../src/pipeline/stages.ts';
import { siteInputOf } from '../../src/publish/site-plan.ts';
import { scriptOf } from '../../src/search/format.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { libraryOf, symbolNamed } from './library.ts';

export function planFor(library: Extraction, extraPages: ProsePage[] = []) {
  return planSite({ ...siteInputOf(library), extraPages });
}

/** Each page of a library as HTML, by its address. */
export async function renderPages(library: Extraction, extraPages: ProsePage[] = []) {
  const plan = planFor(library, extraPages);
  const { render } = loadRenderer();
  const pages = new Map<string, string>();
  for (const url of plan.urls) pages.set(url, await render(plan.page(url)!, plan.addresses));
  return pages;
}

/** Writes the pages and the theme's files, without the search indexes. */
export async function writePages(library: Extraction, folder: string) {
  const place = (url: string) => (mkdirSync(dirname(join(folder, url)), { recursive: true }), join(folder, url));
  const pages = await renderPages(library);
  for (const [url, html] of pages) writeFileSync(place(url), html);
  const { assets } = loadRenderer();
  for (const { url, path } of [...assets, ...planFor(library).assets]) copyFileSync(path, place(url));
  writeFileSync(place(TREE_SCRIPT), scriptOf(planFor(library).tree()));
  for (const [url, path] of library.assetPaths) copyFileSync(path, place(url));
  return pages;
}

/** The pages of a small library, by the qualified name of a symbol or by address. */
export async function pagesOf(source: Parameters<typeof libraryOf>[0], options: Parameters<typeof libraryOf>[1] = {}) {
  const library = libraryOf(source, options);
  const pages = await renderPages(library);
  const page = (name: string) => {
    const html = pages.get(name) ?? pages.get(pageOf(symbolNamed(library, name).url));
    if (!html) throw new Error(`no page for ${name}`);
    return new Part(parseDocument(html).children);
  };
  return { library, pages, page };
}

type Nodes = ReturnType<typeof parseDocument>['children'];

/** A part of a rendered page, to assert on. */
export class Part {
  constructor(private readonly nodes: Nodes) {}

  /** The elements with this tag, `.class` or `#id`. */
  all(selector: string) {
    const matches = ({ name, attribs }: { name: string; attribs: Record<string, string> }) =>
      name === selector ||
      `#${attribs.id}` === selector ||
      attribs.class?.split(' ').some((word) => `.${word}` === selector);
    return DomUtils.findAll((element) => Boolean(matches(element)), this.nodes).map((element) => new Part([element]));
  }

  one(selector: string) {
    const [first] = this.all(selector);
    if (!first) throw new Error(`no ${selector} in ${this.text.slice(0, 200)}`);
    return first;
  }

  texts(selector: string) {
    return this.all(selector).map((part) => part.text);
  }

  section(title: string) {
    const found = this.all('section').find((section) => section.all('h2')[0]?.text.replace(/ ?\d+$/, '') === title);
    if (!found) throw new Error(`no section ${title} among ${this.texts('h2').join(', ')}`);
    return found;
  }

  attribute(name: string) {
    return DomUtils.findOne(() => true, this.nodes)?.attribs[name];
  }

  get text() {
    return DomUtils.textContent(this.nodes).replace(/\s+/g, ' ').trim();
  }

  /** The text of each cell, row by row. */
  get rows() {
    return this.all('tbody').flatMap((body) => body.all('tr').map((row) => [...row.texts('th'), ...row.texts('td')]));
  }

  /** Where each link leads, by its text. */
  get links() {
    return Object.fromEntries(this.all('a').map((link) => [link.text, link.attribute('href')]));
  }
}
