import { placeOf } from '../../../cpp/places.ts';
import { KEYWORDS } from '../../../cpp/parser/words.ts';
import type { Place } from '../../../model/place.ts';
import type { InferenceGap, InferredRequirement, InferredRequirements } from '../../../model/requirements.ts';
import type { Need } from '../core/frame.ts';
import { inner, isOpen, type Term } from '../core/terms.ts';
import { variablesOf, type MemberStudy, type StudiedParameter, type Study } from '../study.ts';
import { spellType, type Naming } from './spelling.ts';
import { expressionOf, resultOf, topicOf } from './statements.ts';

const MOST_ROWS = 40;
const MOST_GAPS = 3;
const LONGEST_EXPRESSION = 110;
/** A row about a larger term would be too long. */
const LARGEST_TOPIC = 24;

interface Draft {
  row: InferredRequirement;
  owner: StudiedParameter;
  topic: Term;
  results: Set<string>;
  /** Undefined when the template as a whole needs it. */
  members: Set<string> | undefined;
}

/** What a page says of the template's own parameters. */
export function requirementsOf(study: Study): InferredRequirements {
  const table = new Table(study);
  for (const need of study.needs) table.add(need, undefined);
  for (const member of study.members) {
    if (member.entity.symbol.access === 'private' || (member.entity.hidden && !member.inherited)) continue;
    for (const need of member.needs) table.add(need, member);
  }
  return table.finish();
}

/** The parameter that must provide what is needed: that of the first operand that the user decides. */
function ownerIndex(term: Term): number {
  if (term.kind === 'parameter') return term.index;
  const parts = [...term.parts, ...(term.given ?? []), ...(term.outer ? [term.outer] : [])];
  const part = parts.find(isOpen) ?? parts.find(({ mask }) => mask !== 0);
  return part ? ownerIndex(part) : 31 - Math.clz32(term.mask & -term.mask);
}

function namingOf(study: Study, parameters: StudiedParameter[]): Naming {
  const type = ({ index }: Term): string => parameters[index]?.name ?? '…';
  return {
    type,
    value(parameter, second) {
      const [first = variableNamedAfter(type(parameter)), other = `${first}2`] = variablesOf(study, parameter);
      return second ? other : first;
    },
  };
}

function variableNamedAfter(type: string): string {
  const name = type
    .replace(/^_+/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
  return name === type || KEYWORDS.has(name) ? `a_${name}` : name;
}

/** Calls the owner `$`, and the other parameters by the order in which they appear. */
function neutralNaming(owner: Term): Naming {
  const seen = [owner];
  const type = (parameter: Term): string => {
    if (!seen.includes(parameter)) seen.push(parameter);
    return `$${seen.indexOf(parameter) || ''}`;
  };
  return { type, value: (parameter) => `${type(parameter)}v` };
}

class Table {
  private readonly drafts = new Map<string, Draft>();
  private readonly gaps = new Map<StudiedParameter, InferenceGap[]>();
  private readonly counts = new Map<StudiedParameter, number>();

  constructor(private readonly study: Study) {}

  add(need: Need, member: MemberStudy | undefined): void {
    if (need.unlisted) return;
    const { term, condition, via, unlessSpecialized } = need;
    if (term.action === 'gap') return this.addGap(term.mask, term.name, need.at);
    const topic = topicOf(need);
    const owner = this.study.parameters[ownerIndex(topic)];
    if (owner?.of !== this.study.entity) return;
    const naming = namingOf(this.study, member?.parameters ?? this.study.parameters);
    const identity = `${topic.action === 'unpack' ? `parts ${inner(topic).id}` : topic.id} ${condition?.id ?? ''}`;
    let draft = this.drafts.get(identity);
    if (!draft) {
      const count = this.counts.get(owner) ?? 0;
      if (count >= MOST_ROWS)
        return this.addGap(owner.term.mask, 'there are more needs than are listed', need.at, true);
      const expression = topic.size > LARGEST_TOPIC ? undefined : expressionOf(topic, naming, need);
      if (!expression || expression.length > LONGEST_EXPRESSION)
        return this.addGap(owner.term.mask, 'a need is too long to show', need.at);
      const key = expressionOf(topic, neutralNaming(owner.term));
      const row: InferredRequirement = { parameter: owner.name, key, expression, ...this.placeAt(need.at) };
      if (condition) row.condition = spellType(condition, naming);
      if (via && via !== this.study.entity && via.parent !== this.study.entity) row.via = via.symbol.qualifiedName;
      if (unlessSpecialized) row.unlessSpecialized = unlessSpecialized.symbol.qualifiedName;
      this.counts.set(owner, count + 1);
      this.drafts.set(identity, (draft = { row, owner, topic, results: new Set(), members: member && new Set() }));
    }
    if (member)
      draft.members?.add(
        member.entity.name === member.entity.parent?.name ? this.study.entity.name : member.entity.name,
      );
    if (!unlessSpecialized) delete draft.row.unlessSpecialized;
    if (topic === term && need.operands[0]?.constant && isOpen(inner(term)) && CARES_FOR_CONST.has(term.action ?? ''))
      draft.row.onConst = true;
    const result = resultOf(need, topic, naming);
    if (result && result.length < LONGEST_EXPRESSION) draft.results.add(result);
  }

  finish(): InferredRequirements {
    const drafts = [...this.drafts.values()].filter((draft) => !this.isImplied(draft));
    drafts.sort((one, other) => one.owner.term.index - other.owner.term.index);
    const rows = drafts.map(({ row, results, members }) => {
      if (results.has('convertible to bool')) results.delete('usable as a condition');
      if (results.size) row.result = [...results].join(', and ');
      if (members) row.onlyFor = [...members];
      return row;
    });
    return { rows, gaps: this.study.parameters.flatMap((parameter) => this.gaps.get(parameter) ?? []) };
  }

  /** A need under a condition that is also there without one; a move, where a copy is needed at least as widely. */
  private isImplied({ topic, row, results, members }: Draft): boolean {
    const { terms } = this.study.frame;
    const covers = (other: Draft | undefined): other is Draft =>
      other !== undefined &&
      (!other.members || (members !== undefined && [...members].every((name) => other.members?.has(name))));
    const plain = row.condition ? this.drafts.get(`${topic.id} `) : undefined;
    if (covers(plain) && [...results].every((result) => plain.results.has(result))) return true;
    if (topic.action !== 'move' && topic.action !== 'move-assign') return false;
    const copy = terms.operation(topic.action === 'move' ? 'copy' : 'binary', topic.name, topic.parts);
    return covers(this.drafts.get(`${copy.id} `));
  }

  private addGap(mask: number, reason: string, at: number, always = false): void {
    for (const parameter of this.study.parameters) {
      if (!(parameter.term.mask & mask) || parameter.of !== this.study.entity) continue;
      const gaps = this.gaps.get(parameter) ?? [];
      if ((gaps.length >= MOST_GAPS && !always) || gaps.some((gap) => gap.reason === reason)) continue;
      this.gaps.set(parameter, [...gaps, { parameter: parameter.name, reason, ...this.placeAt(at) }]);
    }
  }

  private placeAt(token: number): Place {
    const { file, line } = placeOf(this.study.frame.analysis.library.unit, token);
    return { file, line };
  }
}

const CARES_FOR_CONST = new Set(['method', 'call', 'subscript', 'arrow', 'prefix', 'binary', 'iterate']);
