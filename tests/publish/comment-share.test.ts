import { expect, test } from 'vitest';
import { DiagnosticLog } from '../../src/config/diagnostic-log.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { readUnit } from '../../src/cpp/read-unit.ts';
import { runPasses, runWatchedPasses } from '../../src/pipeline/run-passes.ts';
import { CommentShare, parseComments } from '../../src/publish/rendering/comment-share.ts';
import { SILENT } from '../../src/support/reporter.ts';
import { temporaryFolder } from '../support/command.ts';

/** Reads a folder twice: plainly, and with all that can be parsed ahead taken from a message. */
async function bothWays(folder) {
  const options = { ...defaultOptions(folder), inputs: [folder] };
  const told = [[], []];
  const [plainly, ahead] = told.map((all) => ({ ...SILENT, report: (...values) => all.push(values) }));
  const taken = [];
  let share;
  const watcher = {
    read: (library) => parseComments((share = new CommentShare(library)).job),
    parsed(comment) {
      const parsed = share.take(comment);
      if (parsed) taken.push(comment.text);
      return parsed;
    },
    start: () => share.close(),
    relate() {},
    settle() {},
    catchUp() {},
  };
  const unit = () => readUnit(options, new DiagnosticLog(options));
  const expected = runPasses(unit(), options, plainly).model;
  const { model } = await runWatchedPasses(unit(), options, ahead, watcher);
  expect(JSON.stringify(model)).toBe(JSON.stringify(expected));
  expect(told[1]).toEqual(told[0]);
  return { taken, lints: told[1].map(([name]) => name), model };
}

test('a comment that was parsed ahead has the same warnings, examples and images', async () => {
  const comments = [
    '\\nonsense here',
    '\\include used.cpp',
    '\\include lost.cpp',
    '\\code\n/// unended',
    '![A](a.png)',
  ];
  const { taken, lints, model } = await bothWays(
    temporaryFolder({
      'lib.hpp': comments.map((comment, n) => `/// ${comment}\nvoid f${n}();\n`).join(''),
      'used.cpp': 'int example_text;',
      'a.png': '',
    }),
  );
  expect(taken).toEqual(comments.slice(0, -1).map((comment) => `/// ${comment}`));
  expect(lints).toEqual(expect.arrayContaining(['unknown-command', 'missing-file']));
  expect(JSON.stringify(model)).toContain('example_text');
  expect(model.assets).toHaveLength(1);
});

test('parsing ahead changes nothing of Hana', async () => {
  const { taken } = await bothWays('/usr/include/boost/hana');
  expect(taken.length).toBeGreaterThan(500);
});
