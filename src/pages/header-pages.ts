import { diagramsOf } from '../graphs/diagrams/site-diagrams.ts';
import { FIXED_PAGES } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import { isModuleUnit } from '../model/header-names.ts';
import type { Header } from '../model/header.ts';
import { element } from '../model/prose.ts';
import { counted } from '../support/diagnostic-text.ts';
import { addTo } from '../support/grouped.ts';
import type { PageLink } from './blocks.ts';
import { groupBy, sortedBy } from './collections.ts';
import { diagramBlocks, folded, joined, link, note, paragraph, section, text } from './compose.ts';
import type { PageContext } from './context.ts';
import { around, shelfOf } from './navigation.ts';
import type { PageContent } from './page.ts';
import { perSite, type SiteIndex } from './site-index.ts';
import { listingSections, names } from './symbols/listing.ts';
import { isListed } from './symbols/names.ts';

export const HEADERS: PageLink = { text: 'Headers', url: FIXED_PAGES.headers };
export const LAYERS: PageLink = { text: 'Layers', url: 'layers.html' };
export const CYCLES: PageLink = { text: 'Include cycles', url: 'cycles.html' };

const folderOf = (file: string) => file.slice(0, file.lastIndexOf('/') + 1);
const nameOf = (file: string) => file.slice(file.lastIndexOf('/') + 1);
const folders = perSite(({ model }) =>
  groupBy(
    sortedBy(model.headers, ({ file }) => file),
    ({ file }) => folderOf(file),
  ),
);
const folderShelf = perSite((index, folder) =>
  shelfOf((folders(index).get(folder) ?? []).map(({ file, url }) => ({ text: nameOf(file), url, isCode: true }))),
);

function aboutFile(index: SiteIndex, { file, url }: Header) {
  const folder = folderOf(file);
  return {
    title: nameOf(file),
    scope: folder,
    titleIsCode: true,
    area: FIXED_PAGES.headers,
    neighbours: around(folder ? { ...HEADERS, text: folder, isCode: true } : HEADERS, folderShelf(index, folder), url),
  };
}

export function headerPage(context: PageContext, header: Header): PageContent {
  const { index } = context;
  const declared = index.inFile(header.file).filter((symbol) => {
    if (symbol.kind === 'namespace') return false;
    const primary = index.symbol(symbol.primary);
    return primary
      ? symbol.kind !== 'guide' && primary.file !== header.file && isListed(index, primary)
      : isListed(index, symbol);
  });
  const diagrams = diagramsOf(index.model).ofHeader(header.file);
  const module = index.inFile(header.file).find((symbol) => symbol.module)?.module;
  const line = { text: module ?? header.file, url: header.sourceUrl, isModule: module !== undefined };
  const repository = context.repositoryLink(header.file, 1);
  const sources = [
    { text: 'Source listing', url: header.sourceUrl },
    ...(repository ? [{ text: 'Repository', url: repository }] : []),
  ];
  return {
    ...aboutFile(index, header),
    kind: 'header',
    label: 'header',
    brief: header.comment?.brief,
    description: header.brief,
    breadcrumbs: [HEADERS],
    top: [
      { type: 'synopsis', includes: module || !isModuleUnit(header.file) ? [line] : [], declarations: [] },
      note(
        ...joined(
          sources.map((source) => [link(source)]),
          ' · ',
        ),
      ),
      ...text(header.comment?.details),
    ],
    sections: [...listingSections(index, declared), ...section('Includes', diagramBlocks(diagrams))],
  };
}

export function sourcePage({ index }: PageContext, header: Header, source: string): PageContent {
  const declared = new Map<number, PageLink[]>();
  for (const { line, name, url } of index.inFile(header.file)) addTo(declared, line, { text: name, url });
  for (const { line, target } of header.includes) {
    const included = index.header(target);
    if (included) addTo(declared, line, { text: '#include', url: included.sourceUrl });
  }
  return {
    ...aboutFile(index, header),
    neighbours: undefined,
    kind: 'source',
    label: 'source',
    breadcrumbs: [HEADERS, { text: header.file, url: header.url, isCode: true }],
    top: [{ type: 'source', text: source, declared }],
  };
}

export function headerIndex({ index }: PageContext): PageContent {
  return {
    kind: 'index',
    title: 'Headers',
    brief: [`${counted(index.model.headers.length, 'header')}, named as you include them.`],
    area: FIXED_PAGES.headers,
    sections: sortedBy([...folders(index)], ([folder]) => folder).flatMap(([folder, headers]) => {
      const listed = headers.map(({ file, url, comment }) => ({
        text: nameOf(file),
        url,
        isCode: true,
        brief: comment?.brief ?? [],
      }));
      return section(folder || 'Top level', names(listed), listed.length);
    }),
  };
}

export function layersPage({ index }: PageContext): PageContent {
  const diagrams = diagramsOf(index.model).layers();
  const opening = "The library's folders, ordered so that as few includes as possible lead back to a higher layer.";
  const top = [
    ...text(paragraph([opening])),
    ...diagramBlocks(diagrams.slice(0, 1)),
    ...diagramBlocks(diagrams.slice(1), true),
  ];
  return { kind: 'index', title: LAYERS.text, area: LAYERS.url, top };
}

export function cyclesPage({ index }: PageContext): PageContent {
  const cycles = diagramsOf(index.model).cycles();
  const opening = `The library has ${counted(cycles.length, 'cycle')} of headers that include each other. What such a header sees of the others depends on which one is included first.`;
  const sections = cycles.map(({ steps, others, diagram }, position) => {
    const items = steps.map(({ file, line, target, url }) => {
      const place: Prose = {
        type: 'link',
        target: { kind: 'external', url },
        children: [element('code', [`${file}:${line}`])],
      };
      return element('li', [place, ' includes ', element('code', [target])]);
    });
    const links = others.flatMap(({ text, url }) => (url ? [{ text, url }] : []));
    const rest = folded(
      [`${counted(others.length, 'header')} on other loops of this cycle`],
      links.length ? [{ type: 'links', links }] : [],
    );
    const title = `${steps[0]?.file} and ${counted(steps.length + others.length - 1, 'other')}`;
    return {
      id: `cycle-${position + 1}`,
      title,
      blocks: [...text([element('ol', items)]), ...diagramBlocks([diagram]), ...rest],
    };
  });
  return { kind: 'index', title: CYCLES.text, area: CYCLES.url, top: text(paragraph([opening])), sections };
}
