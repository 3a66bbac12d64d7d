import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMAND_NAMES } from '../../src/comments/commands/index.ts';
import { isBlock, proseOf, walkProse } from '../../src/model/prose.ts';
import { libraryOf } from '../support/library.ts';
import { parsed } from '../support/prose.ts';

const TAGS = 'b a tt ul li table tr td dl dd p pre h2 summary param see list item script img details'.split(' ');
const piece = fc.oneof(
  fc.constantFrom(...COMMAND_NAMES, 'if', 'else', 'endif', 'endcode', 'loop', 'wrap{').map((name) => `\\${name}`),
  fc.constantFrom(...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`]), '<a href="javascript:x">', '<b onclick="x">'),
  fc.constantFrom(
    ...'` ``` ~~~ * ** _ [ ] ]( ) ( { } | # > < - -# 1. " , :: % & &#xFDD2; \uFDD2 \uFDD3 --- ![ ]: f g a.cpp'.split(
      ' ',
    ),
  ),
  fc.constantFrom(' ', ' ', '\n', '\n\n', '\n\n      ', '\t', 'word', 'Two words. '),
);
const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
const spaced = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(' '));
const aliases = { loop: '\\loop \\wrap{\\loop}', 'wrap{1}': '<b>\\1^^\\1' };

function expectSound(prose) {
  const faults = [];
  walkProse(prose, (node) => {
    if (node.tag === 'script' || node.attributes?.onclick || /^javascript/.test(node.target?.url ?? ''))
      faults.push(node);
    if (node.tag === 'p' && node.children.some(isBlock)) faults.push(node);
  });
  expect(faults).toEqual([]);
  expect(JSON.stringify(prose)).not.toMatch(/[\uFDD0-\uFDD3]/);
}

test('any mixture of commands, Markdown and HTML gives sound prose', () => {
  const property = fc.property(fc.oneof(text, spaced), (written) => {
    const { parts } = parsed(written, { aliases, files: { 'a.cpp': 'f\n[g]\n\\includedoc a.cpp\n[g]' } });
    expectSound(parts.flatMap(({ comment }) => proseOf(comment)));
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) });
});

test('any comments and guides give a model with no request left in it', () => {
  const property = fc.property(spaced, spaced, spaced, (first, second, guide) => {
    const [a, b] = [first, second].map((one) => one.replace(/^/gm, '/// '));
    const { model } = libraryOf({ 'lib.hpp': `${a}\nstruct f {\n${b}\nvoid g();\n};`, 'a.md': guide, 'b.dox': b });
    const comments = [...model.symbols, ...model.headers, ...model.groups].map(({ comment }) => comment);
    expectSound([...comments.flatMap(proseOf), ...model.guides.flatMap(({ body }) => body)]);
    expect(JSON.stringify([comments, model.guides])).not.toContain('"form"');
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) / 6 });
});

test.each(['>', '> ', '<b>', '<ul><li>', '[', '*a ', '`', '\\if A ', '\\c (', '\\link a ', '\\wrap{', '<a ', ' - a\n'])(
  'twenty thousand of %j neither overflow the stack nor nest without limit',
  (unit) => {
    const { parts } = parsed(`${unit.repeat(20_000)}x${'</b></ul>'.repeat(200)}`, { aliases });
    const depthOf = (prose) => prose.reduce((most, node) => Math.max(most, 1 + depthOf(node.children ?? [])), 0);
    expect(depthOf(proseOf(parts[0].comment))).toBeLessThan(80);
  },
);
