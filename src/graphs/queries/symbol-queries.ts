import { placeOf } from '../../cpp/places.ts';
import { isSourceFile } from '../../model/header-names.ts';
import { templateOf, type Entity, type Library } from '../../sema/library.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { backwardSteps, forwardSteps, passThrough, type Reached } from '../dependencies/pass-through.ts';
import { References, standsAlone, type Relation } from '../dependencies/references.ts';
import type { Answer, Edge } from './answer.ts';
import { findEntities, findFile, notFound } from './subjects.ts';

export interface SymbolQuery {
  relation: Relation;
  backward: boolean;
  transitive: boolean;
}

interface Hit extends Reached {
  from: Entity;
}

/** What a name calls or uses, or what calls or uses it; for a file, that of each function that it declares or defines. */
export function related(library: Library, name: string, query: SymbolQuery): Answer {
  const { subjects, fileIndex } = subjectsOf(library, name);
  const isFile = fileIndex !== undefined;
  const search = new Search(new References(library, fileIndex), query, subjects);
  const rows = new Map<string, { hit: Hit; subject: Entity }>();
  for (const subject of subjects) {
    for (const hit of search.from(subject)) {
      const key = `${hit.target.symbol.id}\n${isFile ? nameOf(subject) : ''}`;
      const known = rows.get(key);
      if (!known || (known.hit.uncertain && !hit.uncertain)) rows.set(key, { hit, subject });
    }
  }
  const results = [...rows.values()].map(({ hit: { target, uncertain, rivals, via, at, from }, subject }) => {
    const { file, line } = placeOf(library.unit, at);
    return {
      name: nameOf(target),
      file: target.symbol.file,
      line: target.symbol.line,
      subject: nameOf(subject),
      from: nameOf(from),
      at: { file, line },
      uncertain,
      overloaded: rivals !== undefined,
      via: via && nameOf(via),
    };
  });
  const lines = results.map(({ name, file, line, subject, uncertain }) =>
    [name, `${file}:${line}`, isFile && subject, uncertain && 'uncertain'].filter(Boolean).join('\t'),
  );
  const { size } = search.passed;
  const note = size ? `passed through ${counted(size, 'hidden helper')}; --internal lists them` : undefined;
  return { lines: [...new Set(lines)], results, edges: search.edges, focus: isFile ? [] : subjects.map(nameOf), note };
}

class Search {
  readonly edges: Edge[] = [];
  readonly passed = new Set<Entity>();
  private readonly steps;
  private readonly known = new Map<Entity, Reached[]>();
  /** Whoever asks about a hidden name is working on the library's inside. */
  private readonly showsHidden: boolean;

  constructor(
    references: References,
    private readonly query: SymbolQuery,
    subjects: Entity[],
  ) {
    this.steps = (query.backward ? backwardSteps : forwardSteps)(references, query.relation);
    this.showsHidden = subjects.every(({ hidden }) => hidden);
  }

  /** Nearest first. A hit is certain when some way to it has no uncertain step. */
  from(subject: Entity): Hit[] {
    const hits = new Map<Entity, Hit>();
    const queue = [{ from: subject, doubtful: false }];
    for (const { from, doubtful } of queue) {
      for (const step of this.stepsFrom(from)) {
        const uncertain = doubtful || step.uncertain;
        const known = hits.get(step.target);
        if (known && (uncertain || !known.uncertain)) continue;
        hits.set(step.target, { ...step, uncertain, from });
        if (!this.query.transitive) continue;
        const forms = this.steps.formsOf(step, subject);
        const oneOfSeveral = this.query.relation === 'calls' && forms.length > 1;
        for (const form of forms) queue.push({ from: form, doubtful: uncertain || oneOfSeveral });
      }
    }
    return [...hits.values()];
  }

  private stepsFrom(entity: Entity): Reached[] {
    let steps = this.known.get(entity);
    if (steps) return steps;
    const all = passThrough(this.steps, entity, { isHidden: (one) => this.passes(one), mostHelpers: Infinity });
    steps = all.filter(({ target }) => target.kind === 'function' || standsAlone(target));
    this.known.set(entity, steps);
    for (const { target, uncertain } of steps) {
      const [from, to] = this.query.backward ? [target, entity] : [entity, target];
      this.edges.push({ from: nameOf(from), to: nameOf(to), uncertain });
    }
    return steps;
  }

  private passes(entity: Entity): boolean {
    const passes = entity.hidden && !this.showsHidden && !isSourceFile(entity.symbol.file);
    if (passes && (entity.kind === 'function' || standsAlone(entity))) this.passed.add(templateOf(entity));
    return passes;
  }
}

function subjectsOf(library: Library, name: string): { subjects: Entity[]; fileIndex?: number } {
  const { unit, entities } = library;
  // A file's name has a dot or a slash, as only an operator's has besides.
  const file = /[./]/.test(name) ? findFile(unit, name) : undefined;
  if (file) {
    const index = unit.files.indexOf(file);
    const inFile = ({ declarations }: Entity): boolean => declarations.some(({ at }) => unit.tokens.file[at] === index);
    const callable = ({ kind, symbol }: Entity): boolean => (kind === 'function' || !!symbol.calls) && !symbol.givenBy;
    return { subjects: entities.filter((entity) => callable(entity) && inFile(entity)), fileIndex: index };
  }
  const subjects = findEntities(library, name);
  if (subjects.length) return { subjects };
  const symbols = entities.filter(({ kind }) => kind !== 'namespace' && kind !== 'macro').map(nameOf);
  throw notFound('function, type or file', name, [...symbols, ...unit.files.map((one) => one.name)]);
}

function nameOf({ symbol }: Entity): string {
  return symbol.qualifiedName;
}
