import { FIXED_PAGES, pageOf } from '../../model/address.ts';
import type { Model } from '../../model/model.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import { markdownOfComment } from './comment.ts';
import { linksOf, type Links } from './links.ts';
import { markdownOf } from './prose.ts';
import { markdownOfConcept } from './requirements.ts';
import { listOfSymbols, markdownOfEntries } from './symbols.ts';
import { blocks, code, escaped, heading, link, list } from './syntax.ts';

export interface MarkdownPage {
  /** That of its HTML twin. */
  url: string;
  title: string;
  brief: string;
  section: 'Guides' | 'Topics' | 'Concepts' | 'Namespaces' | 'Reference' | 'Macros' | 'Headers';
  body(links: Links): string;
}

/** Every page but the home page, unless a guide is that. */
export function markdownPagesOf(model: Model): MarkdownPage[] {
  const byId = new Map(model.symbols.map((symbol) => [symbol.id, symbol]));
  const listed = model.symbols.filter(({ foldedInto, typeOfObject, parent, name }) => {
    const isMember = parent !== undefined && byId.get(parent)?.kind !== 'namespace';
    return name && !isMember && !foldedInto && !typeOfObject;
  });
  const inScope = grouped(listed, (symbol) =>
    symbol.kind === 'macro' ? null : (symbol.displayParent ?? symbol.parent),
  );
  const inHeader = grouped(listed, ({ file, kind }) => kind !== 'namespace' && file);
  const linked = (key: 'groups' | 'relatedTo') => {
    const pairs = model.symbols.flatMap((symbol) => symbol[key]?.map((id) => ({ id, symbol })) ?? []);
    const found = grouped(pairs, ({ id }) => id);
    return (id: string) => found.get(id)?.map(({ symbol }) => symbol);
  };
  const [inGroup, relatedTo] = [linked('groups'), linked('relatedTo')];
  const contents = (title: string, symbols: ApiSymbol[] | undefined, links: Links) =>
    symbols ? blocks([heading(2, title), listOfSymbols(symbols, ({ url }) => links.to(url))]) : '';

  const pages = new Map<string, MarkdownPage>();
  const add = (page: MarkdownPage) => pages.set(page.url, page);
  for (const { url, title, body } of model.guides) {
    add({ url, title: escaped(title), brief: '', section: 'Guides', body: (links) => markdownOf(body, links) });
  }
  for (const { id, url, title, comment } of model.groups) {
    const body = (links: Links) => {
      const children = model.groups.filter(({ parents }) => parents.includes(id));
      const topics = list(children.map((child) => link(escaped(child.title), links.to(child.url))));
      return blocks([markdownOfComment(comment, links, 1), topics, contents('Contents', inGroup(id), links)]);
    };
    add({ url, title: escaped(title), brief: '', section: 'Topics', body });
  }
  const globals = inScope.get(undefined);
  if (globals) {
    add({
      url: FIXED_PAGES.reference,
      title: 'Global namespace',
      brief: '',
      section: 'Namespaces',
      body: (links) => contents('Contents', globals, links),
    });
  }
  for (const [url, symbols] of grouped(model.symbols, (symbol) => pageOf(symbol.url))) {
    const subject = symbols.find((symbol) => symbol.url === url) ?? symbols[0];
    if (!subject) continue;
    const body = (links: Links) =>
      blocks([
        markdownOfEntries(symbols, byId, links),
        contents('Contents', inScope.get(subject.id), links),
        contents('Related', relatedTo(subject.id), links),
      ]);
    const section = subject.kind === 'namespace' ? 'Namespaces' : subject.kind === 'macro' ? 'Macros' : 'Reference';
    add({ url, title: code(shownName(subject)) || 'Unnamed', brief: subject.brief, section, body });
  }
  for (const concept of model.concepts) {
    const url = pageOf(concept.url);
    const host = pages.get(url);
    const body = (links: Links) => blocks([host?.body(links), markdownOfConcept(concept, links)]);
    add({ url, title: host?.title ?? escaped(concept.name), brief: concept.brief, section: 'Concepts', body });
  }
  for (const { url, file, brief, comment } of model.headers) {
    const body = (links: Links) =>
      blocks([markdownOfComment(comment, links, 1), contents('Contents', inHeader.get(file), links)]);
    add({ url, title: code(`<${file}>`), brief, section: 'Headers', body });
  }
  return [...pages.values()];
}

export function pageWriter(model: Model): (page: MarkdownPage) => string {
  const linksOn = linksOf(model);
  return (page) => `${blocks([heading(1, page.title), page.body(linksOn(page.url))])}\n`;
}
