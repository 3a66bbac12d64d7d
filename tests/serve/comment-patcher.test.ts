import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CommentPatcher } from '../../src/serve/comment-patcher.ts';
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
// Plain.
template <class T>
void shut(T);
  int a; int b;
}
`;

function patched(...texts: string[]) {
  const folder = temporaryFolder({ 'lib.hpp': HEADER });
  const library = libraryAt([folder]);
  const patcher = new CommentPatcher(library);
  const outcomes = texts.map((text) => {
    writeFiles(folder, { 'lib.hpp': text });
    return patcher.apply([join(folder, 'lib.hpp')]);
  });
  return { library, folder, outcomes };
}

const wordsOf = ({ model }) => JSON.parse(JSON.stringify(model, (key, value) => (key === 'line' ? undefined : value)));

it.each([
  ['a word', 'A box.', 'A **crate**, for \\ref open.'],
  ['a new line', '/// Second line.', '/// Second line.\n/// \\note See lib::open and \\ref tools.'],
  ['a trailing comment', 'Its size.', 'How large it is.'],
  ['a copy', 'Opens it.', '\\copydoc box'],
  ['a group', 'All tools.', 'Some tools, such as lib::box.'],
  ['a header', 'Boxes.', 'Crates.'],
  ['a new comment', 'template <class T>', '/// Shuts a \\ref box.\n/// \\tparam T any\ntemplate <class T>'],
  ['a new block after an empty line', '  int a;', '\n  /**\n   * The first.\n   */\n  int a;'],
  ['a new comment on a namespace', 'namespace lib', '/// Mine.\nnamespace lib'],
])('gives what a whole reading gives after an edit of %s', (_, from, to) => {
  const { library, folder, outcomes } = patched(HEADER.replace(from, to));
  expect(outcomes).toEqual([true]);
  expect(wordsOf(library)).toEqual(wordsOf(libraryAt([folder])));
});

it('follows one edit after another, and back', () => {
  const longer = HEADER.replace('A box.', 'One.\n/// Two.');
  const { library, folder, outcomes } = patched(
    longer,
    longer.replace('Opens', 'Unlocks').replaceAll('\n', '\r\n'),
    HEADER,
  );
  expect(outcomes).toEqual([true, true, true]);
  expect(wordsOf(library)).toEqual(wordsOf(libraryAt([folder])));
});

it('follows a new comment as it grows, and leaves its removal to a whole reading', () => {
  const withComment = (text) => HEADER.replace('  int a;', `/// ${text}\n  int a;`);
  const { library, folder, outcomes } = patched(withComment('One.'), withComment('One more. And more.'));
  expect(outcomes).toEqual([true, true]);
  expect(wordsOf(library)).toEqual(wordsOf(libraryAt([folder])));
  expect(patched(withComment('One.'), HEADER).outcomes).toEqual([true, false]);
});

it.each([
  ['code', 'int size', 'long size'],
  ['a comment that is left open', 'Opens it. */', 'Opens it.'],
  ['a comment that ends early', 'Opens it.', '*/ int x; /*'],
  ['a new comment inside a declaration', 'void shut', '/// Shuts.\nvoid shut'],
  ['a new comment inside a line', 'int b', '/** B. */ int b'],
  ['a new comment with new code', '  int a;', '/// C.\nint c;\n  int a;'],
  ['a new comment that is left open', '  int a;', '/** A\n  int a;'],
  ['a comment that is no documentation any more', '/// A box.', '// A box.'],
])('leaves %s to a whole reading', (_, from, to) => {
  expect(patched(HEADER.replace(from, to)).outcomes).toEqual([false]);
});
