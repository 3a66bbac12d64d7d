import { describe, expect, test } from 'vitest';
import { diagramsOf } from '../../../src/graphs/diagrams/site-diagrams.ts';
import { arrowsOf, entriesOf, headersOf } from '../../support/diagrams.ts';
import { libraryOf } from '../../support/library.ts';

const diagramsFor = (includes) => diagramsOf(libraryOf(headersOf(includes)).model);
const many = (folder, count) => Array.from({ length: count }, (_, index) => `${folder}${index}.hpp`);

describe('a header', () => {
  test('shows what it includes and what includes it, without the shared folder', () => {
    const [diagram] = diagramsFor({ 'x/a.hpp': ['x/b.hpp'], 'x/b.hpp': ['x/c.hpp', 'vector'] }).ofHeader('x/b.hpp');
    expect(arrowsOf(diagram)).toEqual(['a.hpp -> b.hpp', 'b.hpp -> c.hpp']);
    expect(entriesOf(diagram)).toContainEqual({ text: 'vector', remark: 'standard' });
  });

  test('leaves an implied include to the list, which says what implies it', () => {
    const includes = { 'top.hpp': ['a.hpp'], 'a.hpp': ['b.hpp', 'd.hpp'], 'b.hpp': ['c.hpp'], 'c.hpp': ['d.hpp'] };
    const [diagram] = diagramsFor(includes).ofHeader('a.hpp');
    expect(arrowsOf(diagram)).toEqual(['a.hpp -> b.hpp', 'top.hpp -> a.hpp']);
    expect(diagram.notes.join()).toContain('1 include that others imply');
    expect(entriesOf(diagram).find(({ text }) => text === 'd.hpp').remark).toBe('through b.hpp');
  });

  test('shows headers that include each other as one arrow with two heads', () => {
    const [diagram] = diagramsFor({ 'a.hpp': ['b.hpp'], 'b.hpp': ['a.hpp'] }).ofHeader('a.hpp');
    expect(arrowsOf(diagram)).toEqual(['a.hpp <-> b.hpp']);
  });

  test('folds by folder, says so, and lists all that it folded', () => {
    const all = [...many('x/big/', 40), ...many('x/wide/', 30), 'x/one.hpp'];
    const [diagram] = diagramsFor({ 'x/all.hpp': all }).ofHeader('x/all.hpp');
    expect(diagram.nodes.length).toBeLessThanOrEqual(25);
    expect(diagram.nodes).toContainEqual({ label: '30 headers in wide/', role: 'folded' });
    expect(diagram.notes.join()).toMatch(/\d+ headers folded/);
    expect(
      entriesOf(diagram)
        .flatMap(({ text, url }) => (url ? [text] : []))
        .sort(),
    ).toEqual(all.sort());
  });

  test('has no diagram when it is tied to no other header of the library', () => {
    expect(diagramsFor({ 'a.hpp': ['vector', 'a.hpp'] }).ofHeader('a.hpp')).toEqual([]);
  });
});

describe('layers', () => {
  test('count the includes between folders, and those that lead back', () => {
    const includes = { 'x/ui/a.hpp': many('x/core/', 3), 'x/core/back.hpp': ['x/ui/b.hpp', 'x/base/c.hpp'] };
    expect(arrowsOf(diagramsFor(includes).layers()[0])).toEqual(['core/ -> base/: 1', 'ui/ <-> core/: 3, 1 back']);
  });

  test("drop an implied arrow, unless it is the folder's heaviest", () => {
    const light = { 'a/1.hpp': [...many('b/', 2), 'c/0.hpp'], 'b/0.hpp': ['c/0.hpp'] };
    expect(arrowsOf(diagramsFor(light).layers()[0])).toEqual(['a/ -> b/: 2', 'b/ -> c/: 1']);
    expect(arrowsOf(diagramsFor({ ...light, 'a/2.hpp': many('c/', 5) }).layers()[0])).toContain('a/ -> c/: 6');
  });

  test('get a further diagram for the inside of a folded node', () => {
    const folders = Array.from({ length: 60 }, (_, index) => [`x/f${index}/a.hpp`, [`x/f${index + 1}/a.hpp`]]);
    const diagrams = diagramsFor(Object.fromEntries(folders)).layers();
    expect(diagrams.length).toBeGreaterThan(2);
    expect(Math.max(...diagrams.map(({ nodes }) => nodes.length))).toBeLessThanOrEqual(25);
  });

  test('are left out for a single folder', () => {
    expect(diagramsFor({ 'x/a.hpp': ['x/b.hpp'] }).layers()).toEqual([]);
  });
});

describe('a cycle', () => {
  test('has a shortest loop with its lines, and names the other headers in it', () => {
    const includes = { 'a.hpp': ['b.hpp'], 'b.hpp': ['c.hpp'], 'c.hpp': ['a.hpp', 'b.hpp'], 'd.hpp': ['d.hpp'] };
    const [cycle, ...others] = diagramsFor(includes).cycles();
    expect(cycle.steps.map(({ file, line, target }) => `${file}:${line} ${target}`)).toEqual([
      'b.hpp:2 c.hpp',
      'c.hpp:3 b.hpp',
    ]);
    expect(cycle.steps[1].url).toMatch(/c\.hpp.*#L3$/);
    expect(cycle.others.map(({ text }) => text)).toEqual(['a.hpp']);
    expect(others).toEqual([]);
  });

  test('of many headers is folded in its picture only', () => {
    const ring = many('', 40).map((name, index, all) => [name, [all[(index + 1) % 40]]]);
    const [{ steps, diagram }] = diagramsFor(Object.fromEntries(ring)).cycles();
    expect([steps.length, diagram.nodes.length, diagram.nodes.at(-1).label]).toEqual([40, 25, '16 more']);
  });
});
