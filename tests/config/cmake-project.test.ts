import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCMake, readCMakeProject } from '../../src/config/cmake-project.ts';
import { temporaryFolder } from '../support/command.ts';

const READS = 'file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/v.h" V REGEX "#define (.*)")\nproject(geo VERSION ${V})';

test.each([
  ['set(N geo)\nset(V 1.2)\n# project(old)\nPROJECT(${N} VERSION ${V}.3)', '', '1.2.3'],
  ['if(A)\nset(V 1)\nelse()\nset(V 2)\nendif()\nproject(geo VERSION ${V})', '', undefined],
  ['set(V 1.2)\nstring(APPEND V .3)\nproject(geo VERSION ${V})', '', undefined],
  [READS, '#define GEO_VERSION_MAJOR 3\n#define GEO_VERSION_MINOR 0 // even\n#define GEO_VERSION_PATCH 7', '3.0.7'],
  [READS, '#define GEO_VERSION "2.5.1"', '2.5.1'],
  [READS, '#define GEO_VERSION 20501', undefined],
])('the version of %j with %j is %s', (cmake, header, version) => {
  const folder = temporaryFolder({ 'CMakeLists.txt': cmake, 'v.h': header });
  expect(readCMakeProject(folder)).toMatchObject({ name: 'geo', version });
});

test('commands come back as they were written, whatever their quoted arguments and comments hold', () => {
  const word = fc.string({ unit: fc.constantFrom(...'a ()#;$\n[]') });
  const call = fc.record({ command: fc.constantFrom('set', 'project'), words: fc.array(word) });
  const property = fc.property(fc.array(call), (calls) => {
    const lines = calls.map(({ command, words }) => `${command} (${words.map((word) => `"${word}"`).join(' # ")\n')})`);
    expect(parseCMake(lines.join('\n'))).toEqual(calls);
  });
  fc.assert(property, { seed: 1 });
});
