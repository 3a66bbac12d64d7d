import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sphinxSettings } from '../../src/config/sphinx/settings.ts';

test('the plain values of a conf.py are read, and computed ones count as not set', () => {
  const conf = `
import os  # project = 'no'
project = u'it\\'s' " mine"
version = '1.2'
release = version
master_doc = os.environ['X']
exclude_patterns = ['_build',  # why
    "old/*", f(1, 2)]
exclude_patterns += ['a']
exclude_patterns.append('b')
if os.name:
    default_role = 'any'
rst_epilog = """
.. |x| replace:: y
"""
extlinks = {'issue': ('https://a.org/%s', '#'), 'pr': (base + '/%s', None)}
highlight_language = '@LANGUAGE@'
`;
  expect(sphinxSettings(conf)).toMatchObject({
    project: "it's mine",
    release: '1.2',
    rootDocument: 'index',
    excludePatterns: ['_build', 'old/*', 'a', 'b'],
    defaultRole: undefined,
    highlightLanguage: undefined,
    epilog: '\n.. |x| replace:: y\n',
    linkRoles: new Map([['issue', { url: 'https://a.org/%s', caption: '#%s' }]]),
  });
});

test('a setting is read whatever follows it', () => {
  const rest = fc.array(fc.constantFrom(...'()[]{},:=\n"\'\\#x ', '"""', 'x = '), { maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(rest, (parts) => sphinxSettings(`project = 'a'\n${parts.join('')}`).project === 'a'),
    { seed: 16, numRuns: 500 },
  );
});
