import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { walkProse } from '../../src/model/prose.ts';
import { PROJECT_ROOT, runTparam, temporaryFolder } from '../support/command.ts';
import { answersOf, COMPILERS, examplesIn } from '../support/examples.ts';

const CONTENT = join(PROJECT_ROOT, 'content');
const read = (root: string, settings = {}) =>
  examplesIn(root, { inputs: [join(root, 'include'), join(root, 'chapters')], ...settings });

function copyOfContent() {
  const root = temporaryFolder();
  for (const name of ['include', 'chapters', 'tparam.config.json', 'tparam.examples.json']) {
    cpSync(join(CONTENT, name), join(root, name), { recursive: true });
  }
  return root;
}

describe('as they are committed', async () => {
  const { library, results, faults } = await read(CONTENT, { enabled: false });
  const chapters = library.model.guides.filter(({ id }) => /\/\d-/.test(id));

  test('there are twelve chapters, and every result is recorded and fresh', () => {
    expect(chapters).toHaveLength(12);
    expect(faults, 'record them: tparam check --config content/tparam.config.json --examples').toEqual([]);
    expect(results.filter(({ status }) => status !== 'passed')).toEqual([]);
  });

  test.each(chapters)('$title checks every block, and has a problem, a mistake and a way on', ({ body }) => {
    const [headings, blocks] = [[], []];
    walkProse(body, (node) => {
      if (node.type === 'heading') headings.push(node.children[0]);
      if (node.type === 'code') blocks.push(node);
    });
    expect(headings).toEqual(expect.arrayContaining(['The problem', 'The usual mistake', 'In the reference']));
    expect(blocks.length).toBeGreaterThan(3);
    // proofs.test.ts runs the commands that a chapter shows.
    const isCommand = ({ text }) => /^\$ tparam (needs|fits) /.test(text);
    expect(blocks.filter((block) => !block.example && !isCommand(block))).toEqual([]);
  });

  test.each(COMPILERS)(
    '%s passes them all from nothing, and gives the recorded answers',
    { timeout: 900_000 },
    async (command) => {
      const root = copyOfContent();
      rmSync(join(root, 'tparam.examples.json'));
      const fresh = await read(root, { compiler: { command } });
      expect(fresh.faults).toEqual([]);
      // Compilers differ in whether they print a default argument.
      const said = (result) => [
        result.status,
        result.output,
        answersOf(result)
          .join()
          .replace(/,\s*(typelist::)?empty|\s/g, ''),
      ];
      expect(fresh.results.map(said)).toEqual(results.map(said));
    },
  );
});

test.each([
  ['a compile block', 'length<Tail>::value;', 'length<Tail>::size;'],
  ['a fail block', 'length<append<two, double>>::value', 'length<append<two, double>::type>::value'],
])('breaking %s fails, at its place in the chapter', async (_, sound, broken) => {
  const cwd = copyOfContent();
  const chapter = 'chapters/typelists/1-cons-cells.md';
  const text = readFileSync(join(cwd, chapter), 'utf8');
  writeFileSync(join(cwd, chapter), text.replace(sound, broken));
  const { status, stderr } = await runTparam(['extract', 'include', chapter, '--examples'], { cwd });
  const line = Number(/1-cons-cells\.md:(\d+):\d+: error: .*\[failed-example\]/.exec(stderr)?.[1]);
  const brokenLine = text.slice(0, text.indexOf(sound)).split('\n').length;
  // A block that should have failed is reported at its first line.
  expect([brokenLine, brokenLine - 2]).toContain(line);
  expect(status).toBe(1);
});
