import { expect, test } from 'vitest';
import { html } from '../../src/support/html.ts';

test('escapes text at any depth, once, and leaves out what is absent', () => {
  const parts = ['<&>', [html`<b title="${'"'}">${0}</b>`, false, undefined]];
  expect(html`<p>${parts}</p>`.source).toBe('<p>&lt;&amp;&gt;<b title="&quot;">0</b></p>');
});
