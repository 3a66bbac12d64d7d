import { expect, test } from 'vitest';
import { listingHtml } from '../../src/site/markup/listing.ts';
import { html } from '../../src/support/html.ts';

const TEXT = '#include <lt.hpp> // "x"\n/* lt\nlt */ lt<lt2> a::lt, "lt";\nlt';
const declared = new Map([
  [4, [{ text: 'lt', url: 'last' }]],
  [3, [{ text: 'lt', url: 'name' }]],
  [1, [{ text: '#include', url: 'header' }]],
  [9, [{ text: 'lt', url: 'beyond' }]],
]);
const listing = () => listingHtml(TEXT, declared, (url, name) => html`[${url} ${name}]`).source;

test('links what a line declares, but not the same letters in a comment, a string, an entity or a longer name', () => {
  expect(listing().split('\n')).toEqual([
    '<u id="L1"></u><i class=d>#include </i>[header &lt;lt.hpp&gt;] <i class=c>// &quot;x&quot;</i>',
    '<u id="L2"></u><i class=c>/* lt</i>',
    '<u id="L3"></u><i class=c>lt */</i> [name lt]&lt;lt2&gt; a::lt, <i class=s>&quot;lt&quot;</i>;',
    '<u id="L4"></u>[last lt]',
  ]);
});
