import { afterEach, expect, test, vi } from 'vitest';
import { TerminalReporter } from '../../scripts/cli/terminal-reporter.ts';
import { defaultOptions } from '../../src/config/options.ts';

function reporterWith(options = {}, style = {}, isTTY = false) {
  const written = [];
  const stream = { isTTY, write: (text) => written.push(text) > 0 };
  return { written, reporter: new TerminalReporter({ ...defaultOptions('/project'), ...options }, style, stream) };
}
const at = (line) => ({ file: 'a.hpp', line });
const setTime = (ms) => vi.spyOn(performance, 'now').mockReturnValue(ms);

afterEach(() => vi.restoreAllMocks());

test('prints each fault once, at its level, and keeps control characters from the terminal', () => {
  const { reporter, written } = reporterWith({ lints: { encoding: 'off', preprocessor: 'error' } });
  reporter.report('encoding', at(1), 'guessed');
  reporter.report('preprocessor', { ...at(2), column: 3 }, 'first\nsecond');
  reporter.report('unknown-command', at(4), '\x1b[2J');
  reporter.report('unknown-command', at(4), '\x1b[2J');
  expect(written).toEqual([
    'a.hpp:2:3: error: first [preprocessor]\n    second\n',
    'a.hpp:4:1: warning: \uFFFD[2J [unknown-command]\n',
  ]);
});

test('caps a flood, and counts all of it', () => {
  setTime(1500);
  const flood = (style) => {
    const { reporter, written } = reporterWith({}, style);
    for (let line = 1; line <= 1200; line++) reporter.report('missing-include', at(line), 'lost');
    reporter.finish('Done');
    return written;
  };
  expect(flood({}).slice(20)).toEqual([
    'tparam: note: 1180 more of [missing-include]; --verbose shows all\n',
    'Done in 1.5 s (1,200 warnings)\n',
  ]);
  expect(flood({ verbose: true })).toHaveLength(1201);
  expect(flood({ quiet: true })).toEqual([]);
});

test.each([
  [false, ['[2 s] reading 2/9\n', '[8 s] reading 4/9\n']],
  [true, ['\r[2 s] reading 2/9\x1b[K', '\r[3 s] reading 3/9\x1b[K', '\r[8 s] reading 4/9\x1b[K', '\r\x1b[K']],
])('shows progress only in a long run (terminal: %s)', (isTTY, expected) => {
  const { reporter, written } = reporterWith({}, {}, isTTY);
  setTime(100);
  reporter.stage('reading');
  for (const [index, ms] of [900, 2000, 3000, 8000].entries()) {
    setTime(ms);
    reporter.progress(index + 1, 9);
  }
  reporter.finish();
  expect(written).toEqual(expected);
  expect(reporter.clock.timings().stages).toEqual([
    { name: 'start-up', ms: 100 },
    { name: 'reading', ms: 7900 },
  ]);
});
