// The short answer to "what must my type provide?": a few clauses for each parameter.
import { plainText, type Code } from '../../model/code.ts';
import { constraintsOf } from '../../model/constraints.ts';
import type { Signature } from '../../model/declaration.ts';
import { needKey } from '../../model/need-text.ts';
import type { Need, Needs } from '../../model/needs.ts';
import type { InferredRequirement, InferredRequirements } from '../../model/requirements.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { cpp, joined, someOf } from '../compose.ts';
import { MARKS, plainWords, type Clause } from './clause.ts';
import { memberClauses } from './member-clauses.ts';
import { expressionWords, needWords, withParameters, type Vocabulary } from './need-words.ts';

export interface Answer {
  /** Empty for a constraint that names no parameter. */
  parameter: string;
  /** What every use needs, and then what some need, as far as one line holds that. */
  line: Clause[];
  /** The cases for which it has no room. */
  more: Clause[];
}

export interface Question {
  signature: Signature;
  needs?: Needs;
  requirements?: InferredRequirements;
  /** Those of a class. */
  members?: readonly ApiSymbol[];
  /** For a member: what its class needs anyway. */
  granted?: Needs;
}

const NESTED_NAME = /^(typename )?\w+::\w+$/;
const MOST_ROWS = 3;
/** In characters: about what a wide page shows without a break. */
const LINE_LENGTH = 110;

/** A member's needs beyond its class's. Its constraints are in its signature already. */
function extraNeeds(needs: Needs | undefined, granted: Needs | undefined, signature: Signature): Need[] {
  if (!needs) return [];
  const known = new Set(granted?.list.flatMap((need) => [needKey(need), needKey(need).replace(' Copy', ' Move')]));
  const stated = new Set([...constraintsOf(signature).values()].flat().map(plainText));
  return needs.list.filter((need) => !known.has(needKey(need)) && !stated.has(need.name));
}

export function answersOf({ signature, needs, requirements, members = [], granted }: Question): Answer[] {
  if (!needs && !requirements?.rows.length && !members.some((member) => member.needs) && !constraintsOf(signature).size)
    return [];
  const constraints = granted ? new Map<string, Code[]>() : constraintsOf(signature);
  const rows = groupBy(requirements?.rows ?? [], ({ parameter }) => parameter);
  const declared = signature.templateParameters ?? [];
  // The nested names of a policy are in its class's answer. Under each member they would only be noise.
  const isNoise = ({ name, parameter }: Need): boolean =>
    granted !== undefined && NESTED_NAME.test(name) && !declared.some((one) => one.name === parameter);
  const extra = extraNeeds(needs, granted, signature).filter((need) => !isNoise(need));
  const own = groupBy(extra, ({ parameter }) => parameter);
  const parameters = new Set([
    ...declared.flatMap(({ name }) => name ?? []),
    ...constraints.keys(),
    ...own.keys(),
    ...rows.keys(),
  ]);
  const vocabulary = { parameters, rows: requirements?.rows ?? [] };
  const ofMembers = groupBy(
    members.flatMap((member) => extraNeeds(member.needs, needs, member.parts).map((need) => ({ need, member }))),
    ({ need }) => need.parameter,
  );
  return [...parameters].flatMap((parameter) => {
    const isProved = needs?.verifiedBy !== undefined && !needs.fixed?.some((one) => one.parameter === parameter);
    const isPartial = !isProved && requirements?.gaps.some((gap) => gap.parameter === parameter);
    const line: Clause[] = [
      ...(constraints.get(parameter) ?? []).map((code): Clause => ({
        words: [cpp(code)],
        mark: 'stated',
        constraint: code,
      })),
      ...[...groupBy(own.get(parameter) ?? [], ({ evidence }) => MARKS[evidence])].map(([mark, list]) => ({
        words: [...needWords(list, vocabulary), ...(mark === 'read' && isPartial ? [', and perhaps more'] : [])],
        mark,
      })),
    ];
    const more = memberClauses(ofMembers.get(parameter) ?? [], members, vocabulary);
    const isType = declared.some(({ name, kind }) => name === parameter && kind === 'type');
    // A class may be named with any type, and yet work only with the one that the proofs of its members were given.
    const isGiven = members.some((member) => member.needs?.fixed?.some((one) => one.parameter === parameter));
    const needsNothing = isProved && isType && !granted && !line.length && !isGiven;
    if (needsNothing) line.push({ words: [members.length ? 'nothing in general' : 'nothing'], mark: 'proved' });
    line.push(...sharedTypeClauses(needs, parameter, parameters));
    if (!isProved) more.push(...rowClauses(rows.get(parameter) ?? [], vocabulary, !line.length && !more.length));
    const first = more.slice(0, casesFitting(needsNothing ? [] : line, more));
    if (line.length && !needsNothing) first[0]?.words.unshift('also ');
    return line.length || more.length ? [{ parameter, line: [...line, ...first], more: more.slice(first.length) }] : [];
  });
}

const lengthOf = ({ words }: Clause): number => plainWords(words).length;

/** A line that says nothing else has its first case, however long that is. */
function casesFitting(line: Clause[], cases: Clause[]): number {
  let room = line.reduce((left, clause) => left - lengthOf(clause), LINE_LENGTH);
  const count = cases.findIndex((clause) => (room -= lengthOf(clause)) < 0);
  return count < 0 ? cases.length : Math.max(count, Number(!line.length));
}

/** A proof lists the needs of a type under one parameter, so the others that it gave that type must say so. */
function sharedTypeClauses(needs: Needs | undefined, parameter: string, parameters: ReadonlySet<string>): Clause[] {
  return (needs?.fixed ?? []).flatMap(({ parameter: fixed, argument }): Clause[] => {
    const isShared = parameters.has(argument.replace(/::value_type$/, '')) || /\belement\b/.test(argument);
    if (!isShared || fixed.replace(/::value_type$/, '') !== parameter) return [];
    const words = fixed === parameter ? 'tried as ' : 'elements tried as ';
    return [{ words: [words, cpp(withParameters(argument, parameters))], mark: 'proved' }];
  });
}

/** The arguments that a proof did not vary, and for which alone it holds. */
export function assumptionsOf(needs: Needs | undefined): Text {
  const fixed = needs?.verifiedBy === undefined ? [] : (needs.fixed ?? []);
  const all = fixed.map(({ parameter, argument }) => [cpp([`${parameter} = ${argument}`])]);
  return all.length ? [', with ', ...joined(all)] : [];
}

/** What holds only in some cases has no name. Where nothing else is known, the first rows are the answer. */
function rowClauses(rows: InferredRequirement[], vocabulary: Vocabulary, isAlone: boolean): Clause[] {
  const code = (text: string): Text[number] => cpp(withParameters(text, vocabulary.parameters));
  const shown = rows.filter((row) => !row.onlyFor && (isAlone || (row.condition && row.condition.length < 60)));
  const byCase = groupBy(shown, ({ condition, unlessSpecialized }) => condition ?? unlessSpecialized);
  return [...byCase.values()].slice(0, MOST_ROWS).map((alike) => {
    const [{ condition, unlessSpecialized }] = alike;
    const lifted = unlessSpecialized ? [' unless you specialize ', code(unlessSpecialized.replace(/.*::/, ''))] : [];
    const listed = alike.map(({ expression, result }) => expressionWords(expression, result, vocabulary));
    const what = someOf(listed, MOST_ROWS - 1);
    return { words: [...what, ...(condition ? [' if ', code(condition)] : lifted)], mark: 'read', what };
  });
}
