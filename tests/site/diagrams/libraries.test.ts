import { afterAll, beforeAll, expect, test } from 'vitest';
import { MOST_NODES } from '../../../src/graphs/diagrams/diagram.ts';
import { mermaidOf } from '../../../src/graphs/diagrams/mermaid.ts';
import { diagramsOf } from '../../../src/graphs/diagrams/site-diagrams.ts';
import { grouped } from '../../../src/support/grouped.ts';
import { launchBrowser } from '../../support/browser.ts';
import { entriesOf } from '../../support/diagrams.ts';
import { libraryAt } from '../../support/library.ts';
import { mermaidPage } from './mermaid-page.ts';

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await mermaidPage(browser);
});
afterAll(() => browser?.close());

function allDiagrams(model) {
  const diagrams = diagramsOf(model);
  const names = grouped(model.symbols, ({ qualifiedName, kind }) => `${kind} ${qualifiedName}`);
  return [
    ...model.headers.flatMap(({ file }) => diagrams.ofHeader(file)),
    ...[...names.values()].flatMap((symbols) => diagrams.ofSymbols(symbols)),
    ...model.concepts.flatMap(({ id }) => diagrams.ofConcept(id)),
    ...diagrams.conceptMap(),
    ...diagrams.layers(),
    ...diagrams.cycles().map(({ diagram }) => diagram),
  ];
}

test.each(['boost/proto', 'boost/hana', 'boost/mp11', 'boost/fusion', 'range/v3', 'eigen3/Eigen', 'nlohmann'])(
  'Mermaid reads each diagram of %s, and each is small, with every node in its list',
  async (folder) => {
    const diagrams = allDiagrams(libraryAt([`/usr/include/${folder}`], { docMacros: folder !== 'range/v3' }).model);
    expect(diagrams.length).toBeGreaterThan(100);
    expect(diagrams.filter(({ nodes, edges }) => nodes.length > MOST_NODES || !edges.length)).toEqual([]);
    const unlisted = diagrams.filter((diagram) => {
      const listed = new Set(entriesOf(diagram).map(({ node }) => node));
      return diagram.nodes.some(({ role }, node) => role !== 'focus' && !listed.has(node));
    });
    expect(unlisted).toEqual([]);

    const sources = diagrams.map((diagram) => [mermaidOf(diagram), diagram.nodes.length, diagram.edges.length]);
    const misread = await page.evaluate(async (sources) => {
      const faults = [];
      for (const [source, nodes, edges] of sources) {
        const { db } = await window.mermaid.mermaidAPI.getDiagramFromText(source).catch(() => ({}));
        if (db?.getVertices().size !== nodes || db.getEdges().length !== edges) faults.push(source);
      }
      return faults;
    }, sources);
    console.log(folder, diagrams.length);
    expect(misread).toEqual([]);
  },
);
