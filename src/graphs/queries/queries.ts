import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Relation } from '../dependencies/references.ts';
import type { Library } from '../../sema/library.ts';
import type { Answer } from './answer.ts';
import { allEdges, cycles, neighbours, order } from './header-queries.ts';
import { related } from './symbol-queries.ts';
import { unused } from './unused.ts';

/** A query about headers needs only the preprocessor, so it does not ask for the library. */
export interface Question {
  name: string;
  transitive: boolean;
  unit: () => TranslationUnit;
  library: () => Library;
}

export interface Query {
  /** What must follow the query on the command line. */
  takes?: 'HEADER' | 'NAME';
  summary: string;
  answer: (question: Question) => Answer;
}

function aboutHeader(summary: string, way: 'to' | 'from'): Query {
  return {
    takes: 'HEADER',
    summary,
    answer: ({ unit, name, transitive }) => neighbours(unit(), name, way, transitive),
  };
}

function aboutName(summary: string, relation: Relation, backward: boolean): Query {
  const answer: Query['answer'] = ({ library, name, transitive }) =>
    related(library(), name, { relation, backward, transitive });
  return { takes: 'NAME', summary, answer };
}

export const QUERIES = new Map<string, Query>([
  ['includes', aboutHeader('the headers that it includes', 'to')],
  ['included-by', aboutHeader('the headers that include it', 'from')],
  ['calls', aboutName('the functions that it calls', 'calls', false)],
  ['callers', aboutName('the functions that call it', 'calls', true)],
  ['uses', aboutName('the types, templates and constants that it names', 'uses', false)],
  ['used-by', aboutName('the types, templates and functions that name it', 'uses', true)],
  ['order', { summary: 'all headers, dependencies first', answer: ({ unit }) => order(unit()) }],
  ['edges', { summary: 'all includes, as pairs for tsort', answer: ({ unit }) => allEdges(unit()) }],
  [
    'cycles',
    { summary: 'a shortest loop of each include cycle; exits 1 if there is one', answer: ({ unit }) => cycles(unit()) },
  ],
  [
    'unused',
    { summary: 'hidden functions and templates that nothing names', answer: ({ library }) => unused(library()) },
  ],
]);
