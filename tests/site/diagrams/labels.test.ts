import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { mermaidOf } from '../../../src/graphs/diagrams/mermaid.ts';
import { launchBrowser, serveFolder } from '../../support/browser.ts';
import { mermaidPage } from './mermaid-page.ts';

const HOSTILE = [
  ...['operator<<', 'a<b<c>>', 'operator""_km', 'operator[]', 'operator()', 'operator|', 'operator&&', "it's", '~vec'],
  ...['end', 'subgraph', 'graph TD', 'direction LR', 'click n0 call alert()', 'style a fill:#f00;', 'classDef a:<b>'],
  ...[
    '<script>alert(1)</script>',
    '<img src=x onerror=alert(1)>',
    '<b>bold</b>',
    '<br>',
    '&lt;',
    '&#60;',
    '#quot;',
    '#35;',
  ],
  ...[
    '`code`',
    '**bold**',
    '*a*',
    '_1',
    '__init__',
    'a_b_c',
    '[a](b)',
    '# title',
    '- item',
    '1. item',
    '---',
    'a\\nb',
    '\\',
  ],
  ...['$$x^2$$', 'fa:fa-user', '%%{init: {}}%%', '%% note', 'a --> b', '"]; x["y', 'a@{ shape: circle }', 'x:::y'],
  ...['http://a.example/b', 'www.a.example', 'größe', '変換', '😀', 'a…b', 'ﬂ°°60¶ß'],
];

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await mermaidPage(browser);
}, 120_000);
afterAll(() => browser?.close());

/** What the nodes and the arrows of a chain with these labels show, and the elements inside the labels. */
function rendered(labels: string[]) {
  const nodes = labels.map((label) => ({ label }));
  const edges = labels.map((label, from) => ({ from, to: (from + 1) % labels.length, label }));
  return page.evaluate(
    async (source) => {
      const svg = await window.paint(source, 'site');
      const all = (selector) => [...svg.querySelectorAll(selector)];
      return {
        nodes: all('.nodeLabel').map((label) => label.textContent.replaceAll('\u2060', '')),
        edges: all('span.edgeLabel').map((label) => label.textContent.replaceAll('\u2060', '')),
        markup: all('span :not(p)').map((element) => element.outerHTML),
      };
    },
    mermaidOf({ direction: 'LR', nodes, edges }),
  );
}

async function expectShownAsTheyAre(labels: string[]) {
  const { nodes, edges, markup } = await rendered(labels);
  expect(nodes.sort()).toEqual(labels.toSorted());
  expect(edges.sort()).toEqual(labels.toSorted());
  expect(markup).toEqual([]);
}

test('a label that looks like Mermaid, Markdown or HTML shows as it is', { timeout: 120_000 }, async () => {
  await expectShownAsTheyAre(HOSTILE);
});

test('a label of any printable characters shows as it is', { timeout: 120_000 }, async () => {
  const labels = fc.sample(fc.stringMatching(/^[!-~]{1,8}( [!-~]{1,8})?$/), { seed: 1, numRuns: 60 });
  await expectShownAsTheyAre(labels);
});

test('a diagram that would fetch a picture is refused', async () => {
  const site = await serveFolder(import.meta.dirname);
  onTestFinished(site.close);
  const source = `flowchart LR\na@{ img: "${site.url}a.png" }`;
  await expect(page.evaluate((text) => window.paint(text, 'light'), source)).rejects.toThrow('another host');
});
