import { expect, test } from 'vitest';
import type { ExampleResult } from '../../../src/model/example.ts';
import { loadRenderer } from '../../../src/site/load-renderer.ts';
import { libraryOf, symbolNamed } from '../../support/library.ts';
import { planFor } from '../../support/site.ts';

const library = libraryOf('struct cons {};');

async function htmlOf(fields: Partial<ExampleResult>) {
  const example = { id: 'e', mode: 'run', status: 'passed', code: ['a;\nb;'], answers: [], figures: [], ...fields };
  const body = [{ type: 'code', language: 'cpp', text: '', example }];
  const plan = planFor(library, [{ url: 'e.html', title: 'E', body }]);
  // The reference colours its code without Shiki, which is slow to load.
  const html = await loadRenderer().render({ ...plan.page('e.html'), kind: 'topic' }, plan.addresses);
  return /<div class="tp-prose">(.*)<\/div><\/article>/s.exec(html)[1];
}
const textOf = (html: string) => html.replace(/<[^>]*>/g, '');

test('puts an answer under its line, as a comment for whoever copies the code', async () => {
  const html = await htmlOf({ answers: [{ line: 0, column: 4, type: ['int'], value: '3' }] });
  expect(textOf(html)).toContain('a;\n    /* int = 3 */\nb;');
});

test('marks the line that was rejected', async () => {
  expect(await htmlOf({ mode: 'fail', diagnostic: 'no', diagnosticLine: 1 })).toContain('a;\n<mark>b;</mark>');
});

test('names the compiler, or says that there was none', async () => {
  expect(await htmlOf({ compiler: 'g++ 12.2.0' })).toContain('Compiled and run with g++ 12.2.0');
  expect(await htmlOf({ status: 'unchecked' })).toContain('Unchecked');
});

test('keeps what a program or a results file says as text', async () => {
  const text = '<script>';
  const figures = [{ kind: 'instantiate' as const, subject: text, compiler: text, code: [text] }];
  const answers = [{ line: 0, column: 0, type: [text], value: text }];
  expect(
    await htmlOf({ output: text, diagnostic: text, compiler: text, program: text, answers, figures }),
  ).not.toContain(text);
});

test("shows a step's result after the steps that it waits for", async () => {
  const step = (depth, name) => ({
    depth,
    instance: [name],
    pattern: [],
    result: { member: 'value', code: [`${name}!`] },
  });
  const steps = [step(0, 'A'), step(1, 'B'), step(1, 'C')];
  const text = textOf(await htmlOf({ figures: [{ kind: 'trace', subject: 'x', steps, omitted: 2 }] }));
  expect(text).toMatch(/1A.*2B.*B!.*3C.*C!.*A!.*2 more steps/);
});

test("links a tree's nodes to the reference", async () => {
  const root = { label: 'cons', id: symbolNamed(library, 'cons').id, children: [{ label: 'int', children: [] }] };
  expect(await htmlOf({ figures: [{ kind: 'tree', subject: 'x', root }] })).toMatch(
    /<a href="api\/cons.html">cons<\/a><ul><li[^>]*>int</,
  );
});

test('leaves only an anchor for a block that is all set-up', async () => {
  expect(await htmlOf({ code: [] })).toBe('<span id="e"></span>');
});
