import { expect, test } from 'vitest';
import { plainText } from '../../../src/model/code.ts';
import type { ExampleResult } from '../../../src/model/example.ts';
import { exampleHtml } from '../../../src/site/examples/example-html.ts';
import { escapeHtml } from '../../../src/support/escape-html.ts';

const htmlOf = (fields: Partial<ExampleResult>) =>
  exampleHtml(
    { id: 'e', mode: 'run', status: 'passed', code: ['int a;\nint b;'], answers: [], figures: [], ...fields },
    {
      codeHtml: (code) => escapeHtml(plainText(code)),
      urlOf: (id) => `${id}.html`,
      diagramHtml: ({ nodes }) => nodes.map(({ label, url }) => `[${label} ${url}]`).join(''),
    },
  );
const textOf = (html: string) => html.replace(/<[^>]*>/g, '');

test('puts an answer under its line, as a comment for whoever copies the code', () => {
  const html = htmlOf({ answers: [{ line: 0, column: 4, type: ['int'], value: '3' }] });
  expect(textOf(html)).toContain('int a;\n    /* int = 3 */\nint b;');
});

test('marks the line that was rejected', () => {
  expect(htmlOf({ mode: 'fail', diagnostic: 'no', diagnosticLine: 1 })).toContain('int a;\n<mark>int b;</mark>');
});

test('names the compiler, or says that there was none', () => {
  expect(htmlOf({ compiler: 'g++ 12.2.0' })).toContain('Compiled and run with g++ 12.2.0');
  expect(htmlOf({ status: 'unchecked' })).toContain('Unchecked');
});

test('keeps what a program or a results file says as text', () => {
  const text = '<script>';
  const figures = [{ kind: 'instantiate' as const, subject: text, compiler: text, code: [text] }];
  const answers = [{ line: 0, column: 0, type: [text], value: text }];
  expect(htmlOf({ output: text, diagnostic: text, compiler: text, program: text, answers, figures })).not.toContain(
    text,
  );
});

test("shows a step's result after the steps that it waits for", () => {
  const step = (depth, name) => ({
    depth,
    instance: [name],
    pattern: [],
    result: { member: 'value', code: [`${name}!`] },
  });
  const steps = [step(0, 'A'), step(1, 'B'), step(1, 'C')];
  const text = textOf(htmlOf({ figures: [{ kind: 'trace', subject: 'x', steps, omitted: 2 }] }));
  expect(text).toMatch(/1A.*2B.*B!.*3C.*C!.*A!.*2 more steps/);
});

test("links a tree's nodes to the reference", () => {
  const root = { label: 'cons', id: 'cons', children: [{ label: 'int', children: [] }] };
  expect(htmlOf({ figures: [{ kind: 'tree', subject: 'x', root }] })).toContain('[cons cons.html][int undefined]');
});

test('leaves only an anchor for a block that is all set-up', () => {
  expect(htmlOf({ code: [] })).toBe('<span id="e"></span>');
});
