// "What your type must provide": a line for each parameter, with the evidence folded beneath.
import type { Needs } from '../../model/needs.ts';
import type { InferredRequirements } from '../../model/requirements.ts';
import type { Block, Need, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { aside, badge, cpp, folded, joined, link, note, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { parameterName } from '../symbols/comment-blocks.ts';
import { numbersOf, type Overload } from '../symbols/declarations.ts';
import { answersOf, assumptionsOf, type Answer } from './answer.ts';
import { plainWords, type Clause, type Mark } from './clause.ts';
import { evidenceBlocks } from './evidence.ts';
import { glimpseOf } from './glimpse.ts';

const MOST_OPEN_PANELS = 2;
const LONGEST_SUMMARY = 70;

const markOf = (mark: Mark): Text[number] => badge(mark, mark === 'read' ? undefined : 'ok');

/** Neighbours with one mark share it. */
function lineOf(clauses: Clause[]): Text {
  return clauses.flatMap(({ words, mark }, place): Text => {
    const next = clauses[place + 1];
    if (next?.mark === mark) return [...words, next.what ? '; ' : ', '];
    return [...words, ' ', markOf(mark), ...(next ? [' '] : [])];
  });
}

/** Names the cases that are folded away, as far as that is short. */
function summaryOf(cases: Clause[]): string {
  const all = [...new Set(cases.map(({ what = [] }) => plainWords(what)))];
  const named = all.filter((_, place) => all.slice(0, place + 1).join(', ').length <= LONGEST_SUMMARY);
  if (!named.length) return 'More in some cases';
  return `In some cases: ${named.join(', ')}${named.length < all.length ? ' and more' : ''}`;
}

/** The overloads that have an answer, in sets that have the same. */
function setsOf(overloads: Overload[], ask: (overload: Overload) => Answer[]) {
  const all = overloads.map((overload) => ({ overload, answers: ask(overload) }));
  return [...groupBy(all, ({ answers }) => (all.length > 1 ? JSON.stringify(answers) : '')).values()]
    .map((set) => ({ ...set[0], set: set.map(({ overload }) => overload) }))
    .filter(({ answers }) => answers.length);
}

const titleOf = (set: Overload[]): string => `${set.length > 1 ? 'Overloads' : 'Overload'} ${numbersOf(set)}`;

/** A panel for each set of overloads that need the same. */
export function needsOf(context: PageContext, overloads: Overload[]): Block[] {
  const membersOf = ({ symbol: { kind, id } }: Overload) =>
    kind === 'class' || kind === 'alias' ? context.index.membersOf(id).filter(({ access }) => !access) : [];
  const sets = setsOf(overloads, (overload) => answersOf({ ...overload, members: membersOf(overload) }));
  const mostOpen = sets.length > MOST_OPEN_PANELS ? 1 : MOST_OPEN_PANELS;
  return sets.flatMap(({ overload, answers, set }, position) => {
    const panel = panelOf(context, overload, answers);
    return set.length === overloads.length ? [panel] : folded([titleOf(set)], [panel], position < mostOpen);
  });
}

function panelOf(context: PageContext, overload: Overload, answers: Answer[]): Block {
  const { index } = context;
  const { requirements, needs: proof } = overload;
  const parameters = new Set(answers.map(({ parameter }) => parameter));
  const concepts = index.conceptsConstraining((overload.call ?? overload.symbol).id);
  const needs = answers.map(({ parameter, line, more }): Need => {
    const glimpses = line.flatMap(({ constraint }) => aside(constraint ? glimpseOf(index, constraint) : []));
    const page = concepts.find((concept) => concept.parameterNames?.includes(parameter));
    return {
      parameter,
      summary: page ? [link({ text: page.models.length ? 'what fits' : 'across the library', url: page.url })] : [],
      blocks: [
        ...text([...lineOf(line), ...glimpses]),
        ...folded(
          [summaryOf(more)],
          more.flatMap((clause) => text(lineOf([clause]))),
        ),
        ...(requirements ? evidenceBlocks(context, requirements, parameter, parameters) : []),
      ],
    };
  });
  const marks = new Set(answers.flatMap(({ line, more }) => [...line, ...more].map(({ mark }) => mark)));
  return { type: 'needs', needs, footer: [...archetypeBlocks(requirements), ...legendOf(marks, proof)] };
}

function legendOf(marks: Set<Mark>, proof: Needs | undefined): Block[] {
  const sentences: Text[] = [];
  if (marks.has('proved'))
    sentences.push([markOf('proved'), ` by ${proof?.verifiedBy ?? 'a compiler'}`, ...assumptionsOf(proof), '.']);
  if (marks.has('read')) sentences.push([markOf('read'), ' from the code; neither stated by its author nor proved.']);
  if (proof?.whyUnproved) sentences.push([`No proof was found: ${proof.whyUnproved}`]);
  return sentences.length ? [note(...joined(sentences, ' '))] : [];
}

/** What the overloads of a member need beyond what their class does. */
export function memberNeedsOf(context: PageContext, overloads: Overload[]): Block[] {
  if (overloads[0]?.symbol.kind === 'class')
    return folded(['What your type must provide'], needsOf(context, overloads));
  const grantedTo = ({ symbol }: Overload): Needs => context.index.symbol(symbol.parent)?.needs ?? { list: [] };
  const sets = setsOf(overloads, (overload) => answersOf({ ...overload, granted: grantedTo(overload) }));
  return sets.flatMap(({ overload: { requirements }, answers, set }) => {
    const parameters = new Set(answers.map(({ parameter }) => parameter));
    const needs = answers.map(({ parameter, line, more }): Text => {
      return ['of ', cpp(parameterName(parameter)), ': ', ...lineOf([...line, ...more])];
    });
    const lead = set.length === overloads.length ? 'Needs ' : `${titleOf(set)} need${set.length > 1 ? '' : 's'} `;
    const evidence =
      requirements && evidenceBlocks(context, requirements, undefined, parameters, archetypeBlocks(requirements));
    return [note(lead, ...joined(needs, ' · ')), ...(evidence ?? [])];
  });
}

/** The smallest types that it accepts, as a program to copy. */
export function archetypeBlocks(requirements: InferredRequirements | undefined): Block[] {
  if (!requirements?.archetype) return [];
  const { text, verifiedBy } = requirements.archetype;
  const state = verifiedBy ? badge(`verified by ${verifiedBy}`, 'ok') : badge('not verified');
  return folded(['Start from this type ', state], [{ type: 'program', text }]);
}
