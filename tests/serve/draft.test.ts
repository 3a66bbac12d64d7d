import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Draft } from '../../src/serve/draft.ts';
import { temporaryFolder, writeFiles } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';

const HEADER = `/*! \\file
    Boxes. */
namespace lib {
/// \\defgroup tools Tools
/// All tools.

/// A box.
/// Second line.
struct box {
  int size; ///< Its size.
};
/** Opens it. */
void open(box);
}
`;

function drafted(...texts: string[]) {
  const folder = temporaryFolder({ 'lib.hpp': HEADER });
  const library = libraryAt([folder]);
  const draft = new Draft(library);
  const outcomes = texts.map((text) => {
    writeFiles(folder, { 'lib.hpp': text });
    return draft.apply([join(folder, 'lib.hpp')]);
  });
  return { library, folder, outcomes };
}

const wordsOf = ({ model }) => JSON.stringify(model, (key, value) => (key === 'line' ? undefined : value));

it.each([
  ['a word', 'A box.', 'A **crate**, for \\ref open.'],
  ['a new line', '/// Second line.', '/// Second line.\n/// \\note See lib::open and \\ref tools.'],
  ['a trailing comment', 'Its size.', 'How large it is.'],
  ['a copy', 'Opens it.', '\\copydoc box'],
  ['a group', 'All tools.', 'Some tools, such as lib::box.'],
  ['a header', 'Boxes.', 'Crates.'],
])('gives what a whole reading gives after an edit of %s', (_, from, to) => {
  const { library, folder, outcomes } = drafted(HEADER.replace(from, to));
  expect(outcomes).toEqual([true]);
  expect(wordsOf(library)).toBe(wordsOf(libraryAt([folder])));
});

it('follows one edit after another, and back', () => {
  const longer = HEADER.replace('A box.', 'One.\n/// Two.');
  const { library, folder, outcomes } = drafted(
    longer,
    longer.replace('Opens', 'Unlocks').replaceAll('\n', '\r\n'),
    HEADER,
  );
  expect(outcomes).toEqual([true, true, true]);
  expect(wordsOf(library)).toBe(wordsOf(libraryAt([folder])));
});

it.each([
  ['code', 'int size', 'long size'],
  ['a comment that is left open', 'Opens it. */', 'Opens it.'],
  ['a comment that ends early', 'Opens it.', '*/ int x; /*'],
  ['a new comment', 'namespace lib', '/// Mine.\nnamespace lib'],
  ['a comment that is no documentation any more', '/// A box.', '// A box.'],
])('leaves %s to a whole reading', (_, from, to) => {
  expect(drafted(HEADER.replace(from, to)).outcomes).toEqual([false]);
});
