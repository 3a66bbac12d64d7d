import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const ROW = /^\| (.+?) \|(.*\]\(docs\/.*)\|$/gm;

/** Writes the home page, and a page for each group of the README's manual, which puts its guides under it. */
export function writeManual(folder) {
  const readme = readFileSync('README.md', 'utf8');
  const groups = [...readme.slice(readme.indexOf('## The manual')).matchAll(ROW)].map(([, title, links]) => ({
    title,
    pages: [...links.matchAll(/\]\(docs\/([\w-]+\.md)/g)].map(([, page]) => page),
  }));
  const grouped = groups.flatMap(({ pages }) => pages);
  const others = readdirSync('docs').filter((page) => page.endsWith('.md') && !grouped.includes(page));
  if (others.length) groups.push({ title: 'More', pages: others.sort() });

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const rows = groups.map(({ title, pages }) => {
    const file = `manual-${title.toLowerCase().replace(/\W+/g, '-')}.md`;
    const below = pages.flatMap((page) => (page === 'api.md' ? [page, 'typescript/README.md'] : page));
    writeFileSync(`${folder}/${file}`, `# ${title}\n\n${below.map((page) => `- \\subpage ${page}\n`).join('')}`);
    return `| [${title}](${file}) | ${pages.map((page) => `\\ref ${page}`).join(' · ')} |\n`;
  });
  const opening = readFileSync('content/site/index.md', 'utf8');
  writeFileSync(`${folder}/index.md`, `${opening}\n## The manual\n\n| To | Read |\n| --- | --- |\n${rows.join('')}`);
}
