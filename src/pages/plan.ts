import { extname } from 'node:path';
import type { Options } from '../config/options.ts';
import { explorerLinks, type ExplorerOptions } from '../explorer/link.ts';
import { diagramsOf } from '../graphs/diagrams/site-diagrams.ts';
import { FIXED_PAGES } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import type { Model } from '../model/model.ts';
import { walkProse } from '../model/prose.ts';
import type { SiteTreeNode } from '../model/site-tree.ts';
import type { PageLink, Section } from './blocks.ts';
import { text } from './compose.ts';
import { conceptIndex, conceptPage } from './concepts/concept-pages.ts';
import { PageContext } from './context.ts';
import { resolveExampleNames } from './example-names.ts';
import {
  CYCLES,
  cyclesPage,
  headerIndex,
  headerPage,
  HEADERS,
  LAYERS,
  layersPage,
  sourcePage,
} from './header-pages.ts';
import { homePage, notFoundPage } from './home/home-page.ts';
import { GUIDES, guideTree, TOPICS } from './navigation.ts';
import type { PageContent, PageData, SiteAddresses, SiteFrame } from './page.ts';
import { indexSite, type SiteIndex } from './site-index.ts';
import { siteTree } from './site-tree.ts';
import { GLOBAL_NAMESPACE } from './symbols/names.ts';
import { referencePage } from './symbols/namespace-page.ts';
import { symbolPage } from './symbols/symbol-page.ts';
import { guideIndex, guidePage, macroIndex, topicIndex, topicPage } from './topic-pages.ts';

/** A page that the model does not know of. */
export interface ProsePage {
  url: string;
  title: string;
  body: Prose[];
  /** It gets a link in the site's navigation. */
  navigation?: boolean;
}

export interface SiteInput {
  model: Model;
  site: Options['site'];
  explorer: ExplorerOptions;
  /** The text of each header, by its name. */
  sources: ReadonlyMap<string, string>;
  extraPages?: ProsePage[];
}

/** A file to copy into the site. */
export interface SiteAsset {
  url: string;
  path: string;
}

export interface SitePlan {
  urls: string[];
  page(url: string): PageData | undefined;
  addresses: SiteAddresses;
  /** The logo and the extra stylesheets. */
  assets: SiteAsset[];
  tree(): SiteTreeNode[];
}

type PageMaker = (context: PageContext) => PageContent;

/** In characters of C++. */
const LONG_MANUAL = 50_000;
const MOST_FIRST_GUIDES = 5;
const UNSEARCHED: PageContent['kind'][] = ['source', 'index', 'not-found'];

/** Lists a site's pages. The data of each is made only when it is asked for. */
export function planSite(input: SiteInput): SitePlan {
  const { model, site, extraPages = [] } = input;
  const index = indexSite(model);
  const title = site.title ?? model.project.title;
  const makers = modelPages(index, input);
  const navigation: PageLink[] = [];
  const addArea = (link: PageLink, make: PageMaker, isWanted: unknown = true) => {
    if (!isWanted) return;
    navigation.push(link);
    makers.set(link.url, make);
  };
  addArea({ text: 'Overview', url: FIXED_PAGES.home }, (context) => homePage(context, title, site.description));
  addArea(
    GUIDES,
    guideIndex,
    model.guides.some((guide) => !guide.main),
  );
  addArea(TOPICS, topicIndex, model.groups.length);
  addArea(GLOBAL_NAMESPACE, referencePage);
  addArea({ text: 'Concepts', url: FIXED_PAGES.concepts }, conceptIndex, model.concepts.length);
  addArea(
    { text: 'Macros', url: FIXED_PAGES.macros },
    macroIndex,
    model.symbols.some(({ kind }) => kind === 'macro'),
  );
  addArea(HEADERS, headerIndex, model.headers.length);
  addArea(LAYERS, layersPage, diagramsOf(model).layers().length);
  addArea(CYCLES, cyclesPage, diagramsOf(model).cycles().length);
  for (const { url, title: name, body, navigation: isLinked } of extraPages) {
    makers.set(url, () => ({ kind: 'guide', title: name, area: url, top: text(body) }));
    if (isLinked) navigation.push({ text: name, url });
  }
  makers.set(FIXED_PAGES.notFound, notFoundPage);

  const logo =
    site.logo === undefined ? [] : [{ url: `assets/logo${extname(site.logo).toLowerCase()}`, path: site.logo }];
  const stylesheets = site.css.map((path, position) => ({ url: `assets/custom-${position + 1}.css`, path }));
  const frame: SiteFrame = {
    title,
    version: site.version ?? model.project.version,
    logo: logo[0]?.url,
    accent: site.accent,
    stylesheets: stylesheets.map(({ url }) => url),
    hasLongManual: cppIn(model.guides) > LONG_MANUAL,
    navigation,
    firstGuides: guideTree(index).slice(0, MOST_FIRST_GUIDES),
  };
  const addresses: SiteAddresses = {
    of: (kind, id) => index[kind](id)?.url,
    findNames: (example, scope, names) => resolveExampleNames(index, example, scope, names),
    explorer: explorerLinks(input.explorer, input.sources),
  };
  return {
    urls: [...makers.keys()],
    addresses,
    assets: [...logo, ...stylesheets],
    tree: () => siteTree(index, navigation),
    page(url) {
      const make = makers.get(url);
      return make && finishPage(new PageContext(index, url, site.sourceUrl), make, frame);
    },
  };
}

function cppIn(guides: Model['guides']): number {
  let length = 0;
  for (const { body } of guides) {
    walkProse(
      body,
      (node) =>
        (length += typeof node === 'object' && node.type === 'code' && node.language === 'cpp' ? node.text.length : 0),
    );
  }
  return length;
}

function modelPages(index: SiteIndex, { model, sources }: SiteInput): Map<string, PageMaker> {
  const makers = new Map<string, PageMaker>();
  // A concept that a symbol, a topic or a guide holds is replaced below by the page of its holder.
  for (const [url, [concept]] of index.conceptsByPage) makers.set(url, (context) => conceptPage(context, concept));
  for (const [url, symbols] of index.symbolsByPage) makers.set(url, (context) => symbolPage(context, symbols));
  for (const group of model.groups) makers.set(group.url, (context) => topicPage(context, group));
  for (const guide of model.guides) makers.set(guide.url, (context) => guidePage(context, guide));
  for (const header of model.headers) {
    makers.set(header.url, (context) => headerPage(context, header));
    makers.set(header.sourceUrl, (context) => sourcePage(context, header, sources.get(header.file) ?? ''));
  }
  return makers;
}

function finishPage(context: PageContext, make: PageMaker, site: SiteFrame): PageData {
  const { index, url } = context;
  const content = make(context);
  const topAnchors = context.claim(index.symbolsByPage.get(url) ?? []);
  topAnchors.push(...context.claim(index.conceptsByPage.get(url) ?? []));
  content.sections = content.sections?.map((section) => withFreeId(section, context.anchors));
  const searchable = !UNSEARCHED.includes(content.kind);
  return { url, site, searchable, anchors: context.anchors, topAnchors, ...content };
}

function withFreeId(section: Section, taken: Set<string>): Section {
  let { id } = section;
  for (let count = 2; taken.has(id) || FRAME_IDS.includes(id); count++) id = `${section.id}-${count}`;
  taken.add(id);
  return id === section.id ? section : { ...section, id };
}

const FRAME_IDS = ['tp-main', 'tp-menu'];
