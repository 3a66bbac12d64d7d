// Whole pages, to show any change of markup. `npm run golden` renews them.
import { expect, test } from 'vitest';
import { libraryAt } from '../support/library.ts';
import { renderPages } from '../support/site.ts';

const FOLDER = 'tests/fixtures/golden';
const pages = await renderPages(libraryAt([`${FOLDER}/library`]));

/** A line for each block, so that a difference can be read. */
const inLines = (html: string) =>
  html.replace(/(?<=>)(?=<(?:div|p|section|h\d|li|d[tl]|tr|nav|main|link|meta|details)\b)/g, '\n');

test.each([
  ['home', 'index.html'],
  ['class', 'api/shelf/stack.html'],
  ['function', 'api/shelf/drain.html'],
  ['guide', 'guides/usage.html'],
])('the %s page is as it was', async (name, url) => {
  await expect(inLines(pages.get(url))).toMatchFileSnapshot(`../../${FOLDER}/${name}.html`);
});
