import { expect, test } from 'vitest';
import { pointedAt } from '../../src/examples/carets.ts';
import { readDirectives } from '../../src/examples/directives.ts';

test('hides single lines and regions, and leaves no gap for them', () => {
  const lines = [
    '// tparam: run',
    '#include <a> // tparam: hide',
    '',
    'one();',
    '',
    '// tparam: hide',
    'two();',
    '// tparam: show',
    '',
    'three();',
  ];
  expect(readDirectives(lines.join('\n')).shown.map((line) => lines[line])).toEqual(['one();', '', 'three();']);
});

test('leaves the same characters in a string alone', () => {
  const { shown, faults } = readDirectives('// tparam: run\nputs("// tparam: hide");\nputs(R"(\n// ^?\n)");');
  expect([shown, faults]).toEqual([[1, 2, 3, 4], []]);
});

test.each([
  ['// tparam: compiel', "did you mean 'compile'"],
  ['// tparam: run quickly', "only 'continue' may follow"],
  ['// tparam: run\n// tparam: fail', "must be the block's first line"],
  ['// tparam: run\n// tparam: expect x', "belongs in a '// tparam: fail' block"],
  ['// tparam: trace', 'needs a type'],
  ['// tparam: run\nint x; // tparam: tree x', 'needs a line of its own'],
])('explains what is wrong with %j', (text, message) => {
  expect(readDirectives(text).faults.map((fault) => fault.message)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['using a = ns::size<list<int>>::value;', 'value', 'ns::size<list<int>>::value'],
  ['static_assert(ns::size_v<a, (1 > 0)> == 2);', 'size_v', 'ns::size_v<a, (1 > 0)>'],
  ['int n = f(1).first->second;', 'second', 'f(1).first->second'],
  ['auto x = a < b;', 'a <', 'a'],
  ['int x = 1;', 'int', 'x'],
])('in %s, a caret under %s asks for %s', (line, under, subject) => {
  expect(pointedAt(line, { line: 0, column: line.indexOf(under) })?.subject).toBe(subject);
});
