import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { FIXED_PAGES, relativeUrl } from '../../model/address.ts';
import { copyFiles } from '../copy-files.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import type { Publication } from '../page-head.ts';
import { resolveRedirects } from '../redirects.ts';
import { assetsOf, type SiteSource } from '../site-plan.ts';
import { markdownUrl } from './links.ts';
import { markdownPagesOf, pageWriter, type MarkdownPage } from './pages.ts';
import { blocks, escaped, heading, link, list, quoted } from './syntax.ts';

const LEADING_SECTIONS = ['Guides', 'Topics', 'Concepts', 'Namespaces'] as const;
const PAGES_PER_TURN = 200;

/** Writes the reference as Markdown, with an llms.txt that lists it, and gives the number of its pages. */
export async function writeMarkdown(
  source: SiteSource,
  folder: OutputFolder,
  { address = '' }: Publication,
): Promise<number> {
  const { model, options, reporter } = source;
  reporter.stage('rendering');
  const title = escaped([model.project.title, model.project.version].filter(Boolean).join(' '));
  const summary = escaped(options.site.description ?? `The reference of the C++ library ${model.project.title}.`);
  const pages = markdownPagesOf(model);
  const section = (name: string, held: MarkdownPage['section'], root = '') => {
    const items = pages
      .filter((page) => page.section === held)
      .map(({ title: label, url, brief }) => link(label, root + markdownUrl(url)) + (brief && `: ${escaped(brief)}`));
    return items.length > 0 && blocks([heading(2, name), list(held === 'Guides' ? items : items.sort())]);
  };

  // llms.txt keeps the title "Optional" for what a reader with little room may skip.
  const sections = [...LEADING_SECTIONS, 'Reference', 'Macros'] as const;
  const listed = [...sections.map((name) => section(name, name, address)), section('Optional', 'Headers', address)];
  folder.write('llms.txt', `${blocks([heading(1, title), quoted(summary), ...listed])}\n`);

  const contents = blocks([...LEADING_SECTIONS, 'Macros' as const].map((name) => section(name, name)));
  const home = pages.find(({ url }) => url === FIXED_PAGES.home);
  const all: MarkdownPage[] = [
    {
      url: FIXED_PAGES.home,
      title: home?.title ?? title,
      brief: '',
      section: 'Guides',
      body: (links) => blocks([home?.body(links) ?? summary, contents]),
    },
    ...pages.filter((page) => page !== home),
  ];
  const textOf = pageWriter(model);
  for (const [at, page] of all.entries()) {
    folder.write(markdownUrl(page.url), textOf(page));
    reporter.progress(at + 1, all.length);
    if (at % PAGES_PER_TURN === 0) await yieldToEvents();
  }
  const urls = all.map(({ url }) => url);
  for (const [from, to] of resolveRedirects(model, urls)) {
    // Markdown has no source listings.
    if (from.startsWith('source/')) continue;
    folder.writeUnlessTaken(markdownUrl(from), `${link('This page has moved', markdownUrl(relativeUrl(from, to)))}\n`);
  }
  copyFiles(folder, assetsOf(source));
  return all.length;
}
