// The archetype that no compiler has seen: a witness whose types are those that reading found.
import type { Study } from '../inference/study.ts';
import type { Choice } from '../witnesses/choice.ts';
import { headersOf, subjectOf } from '../witnesses/subject.ts';
import { witnessOf } from '../witnesses/witness.ts';
import { inferredTypes } from './from-reading.ts';
import type { ProbeProgram, ProbeSection, ProbeType } from './probe-program.ts';

/** The studies are of the overloads or specializations of one name. */
export function draftProgram(studies: Study[]): ProbeProgram {
  const entities = studies.map(({ entity }) => entity);
  return {
    name: entities[0]?.symbol.qualifiedName ?? '',
    headers: studies[0] ? headersOf(studies[0].frame.analysis.library, entities) : [],
    sections: studies.map(draftOf),
  };
}

function draftOf(study: Study): ProbeSection {
  const subject = subjectOf(study.frame.analysis.library, study.entity);
  const read = inferredTypes(study);
  const named = new Set(read.flatMap(({ members }) => members.flatMap(({ code }) => code.match(/\w+/g) ?? [])));
  const isNeeded = (name: string): boolean =>
    named.has(name) || read.some((type) => type.name === name && type.members.length + type.bases.length > 0);
  const leftOut = new Set(subject.parameters.flatMap((one) => (one.default && !isNeeded(one.name) ? one.name : [])));
  // A built-in type is the cheapest to write, and only keeps the place.
  const choices = subject.parameters.map(({ name }): Choice => ({
    shape: { kind: leftOut.has(name) ? 'default' : 'value' },
    content: 'int',
  }));
  const { section } = witnessOf({ subject, read: [], isCpp20: true, wholeClass: true }, choices);
  return withTypes(
    section,
    read.filter(({ name }) => !leftOut.has(name)),
  );
}

/** Each takes the place of the type of its name. */
export function withTypes(section: ProbeSection, types: readonly ProbeType[]): ProbeSection {
  const byName = new Map([...section.types, ...types].map((type) => [type.name, type]));
  return { ...section, types: [...byName.values()] };
}
