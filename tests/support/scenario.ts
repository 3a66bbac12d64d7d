import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { parse as parseWords } from 'shell-quote';
import { expect } from 'vitest';
import type { ApiSymbol } from '../../src/model/symbol.ts';
import { runTparam, temporaryFolder } from './command.ts';

const dense = (text = '') => text.replace(/\s/g, '');
/** Between the texts of two symbols or pages, so that no match spans both. */
const BOUNDARY = '\0';

function mainPart(html: string) {
  const document = parseDocument(html);
  const [main = document] = DomUtils.getElementsByTagName('main', document);
  DomUtils.getElementsByTagName((name) => ['nav', 'script', 'style'].includes(name), main).forEach(
    DomUtils.removeElement,
  );
  return main;
}

/** A project in a temporary folder, and what a reader of its site finds. */
class Project {
  output = '';

  constructor(readonly folder: string) {}

  async run(args: string[], status = 0) {
    const result = await runTparam(args, { cwd: this.folder });
    this.output = result.stdout + result.stderr;
    expect(result.status, `tparam ${args.join(' ')}\n${this.output}`).toBe(status);
  }

  async ensureSite() {
    if (!existsSync(join(this.folder, 'site'))) await this.run(['build', '--out', 'site']);
  }

  read = (...path: string[]) => readFileSync(join(this.folder, ...path), 'utf8');
  symbols = (): ApiSymbol[] => JSON.parse(this.read('site/model.json')).symbols;
  named = (name: string) => this.symbols().filter(({ qualifiedName }) => dense(qualifiedName) === dense(name));
  textOf = (page: string) => DomUtils.textContent(mainPart(this.read('site', page)));

  pages() {
    const files = readdirSync(join(this.folder, 'site'), { recursive: true, encoding: 'utf8' });
    return files.filter((file) => /^(?!source\/).*\.html$/.test(file));
  }

  pageOf(name: string) {
    const headingOf = (page: string) =>
      DomUtils.textContent(DomUtils.getElementsByTagName('h1', parseDocument(this.read('site', page)), true, 1));
    const address = name.endsWith('.html') ? name : this.named(name)[0]?.url;
    const page = address ?? this.pages().find((one) => dense(headingOf(one)) === dense(name));
    expect(page, `the page of ${name}`).toBeDefined();
    return decodeURIComponent(page!.replace(/#.*/, ''));
  }

  eachNamed(name: string, texts: (symbol: ApiSymbol) => string | string[]) {
    expect(this.named(name), name).not.toHaveLength(0);
    return this.named(name).flatMap(texts).join(BOUNDARY);
  }

  linkedFrom(name: string) {
    const page = this.pageOf(name);
    const links = DomUtils.findAll(({ attribs }) => 'href' in attribs, mainPart(this.read('site', page)));
    const addresses = links.map(({ attribs: { href } }) =>
      href.startsWith('#') ? page + href : posix.join(posix.dirname(page), href),
    );
    return this.symbols().filter(({ url }) => addresses.includes(url));
  }
}

function rowsOf({ requirements }: ApiSymbol) {
  return (requirements?.rows ?? []).map(({ parameter, expression, result, condition }) =>
    [`${parameter}: ${expression}`, result && ` -> ${result}`, condition && ` if ${condition}`, ';'].join(''),
  );
}

const SUBJECTS: Record<string, (project: Project, name: string) => string> = {
  output: (project) => project.output,
  file: (project, name) => project.read(name),
  brief: (project, name) => project.eachNamed(name, ({ brief }) => brief),
  signature: (project, name) => project.eachNamed(name, ({ signature }) => signature),
  rows: (project, name) => project.eachNamed(name, rowsOf),
  page: (project, name) => project.textOf(project.pageOf(name)),
  html: (project, name) => project.read('site', project.pageOf(name)),
  links: (project, name) =>
    project
      .linkedFrom(name)
      .map(({ signature }) => signature)
      .join(BOUNDARY),
  site: (project) => project.pages().map(project.textOf).join(BOUNDARY),
};

async function playStep(project: Project, step: string) {
  const [head, ...texts] = step.split(' | ');
  const [verb, ...words] = head.split(' ');
  if (verb === 'tparam') {
    const args = parseWords(words.join(' ')).map((word) => (typeof word === 'string' ? word : word.pattern));
    return project.run(args, Number(texts[0]?.replace('exit ', '') ?? 0));
  }
  if (verb === 'append') return appendFileSync(join(project.folder, words[0]), ['', ...texts, ''].join('\n'));
  if (verb !== 'output' && verb !== 'file') await project.ensureSite();
  if (verb === 'count') return expect(project.named(words.join(' ')), step).toHaveLength(Number(texts[0]));

  const relation = words.pop();
  expect(['has', 'lacks', 'order'], step).toContain(relation);
  expect(texts, step).not.toHaveLength(0);
  const subject = dense(SUBJECTS[verb](project, words.join(' ').replace(/^'(.*)'$/, '$1')));
  const found = texts.filter((text) => subject.includes(dense(text)));
  expect(found, step).toEqual(relation === 'lacks' ? [] : texts);
  const placeOf = (text: string) => subject.indexOf(dense(text));
  if (relation === 'order')
    expect(
      texts.toSorted((a, b) => placeOf(a) - placeOf(b)),
      step,
    ).toEqual(texts);
}

/** Plays a `.case` file. tests/fixtures/scenarios/README.md has the format. */
export async function playScenario(text: string) {
  const sections = [...text.matchAll(/^-- (.+) --\n([^]*?)(?=^-- .+ --$|(?![^]))/gm)];
  const { expect: steps = '', ...files } = Object.fromEntries(
    sections.map(([, name, content]) => [name === 'expect' ? name : `project/${name}`, content]),
  );
  expect(steps.trim()).not.toBe('');
  const project = new Project(join(temporaryFolder(files), 'project'));
  for (const step of steps.trim().split(/\n+/)) await playStep(project, step);
}
