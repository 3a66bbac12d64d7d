import { SUCH_AS, type Need, type Needs } from '../../model/needs.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { inferredTypes } from '../archetypes/from-reading.ts';
import type { Ability, ProbeMember, ProbeType } from '../archetypes/probe-program.ts';
import { Analysis } from '../inference/core/analysis.ts';
import { readerNaming } from '../inference/report/naming.ts';
import { studyOf } from '../inference/study.ts';
import { candidatesFor, type Candidates } from '../witnesses/candidates.ts';
import { keyOfChoices, type Choice } from '../witnesses/choice.ts';
import { LibraryTypes } from '../witnesses/library-types.ts';
import { memberNameOf } from '../witnesses/read-members.ts';
import { headersOf, subjectOf, type Subject } from '../witnesses/subject.ts';
import { suggestedChoices } from '../witnesses/suggested-choices.ts';
import { withOnly, type Setting } from '../witnesses/witness.ts';
import { admittedTypes } from './admitted-types.ts';
import { attempt, type Accepted } from './attempt.ts';
import { builtInNeeds, traitNeeds } from './built-in.ts';
import { findWitness } from './find-witness.ts';
import { minimize, type Minimum } from './minimize.ts';
import { needsFor } from './named-needs.ts';
import type { Prefixes } from './prefixes.ts';
import { NoProof, type Toolchain } from './toolchain.ts';
import { outOfTime, type Trials } from './trials.ts';

/** Past this, what reading has found out is dropped. */
const LARGEST_ANALYSIS = 400_000;

type Fixed = NonNullable<Needs['fixed']>[number];

/** One witness, and the least that its probes could have. */
export interface Pass extends Accepted {
  /** The abilities that were in question. */
  varied: Ability[];
  /** Those of them that the class around it needs already. */
  ofClass: Ability[];
  minimum: Minimum;
}

export interface Proof {
  subject: Subject;
  trials: Trials;
  /** What was included for it. */
  headers: string[];
  /** The first leaves parameters to their defaults. A second probes those, such as a comparator. */
  passes: Pass[];
  needs: Needs;
}

export interface Found extends Accepted {
  trials: Trials;
  headers: string[];
  candidates: Candidates[];
}

/** The headers that a use of it includes. A member is used through its outermost class. */
export function headersFor({ library, entity, owners }: Subject): string[] {
  return headersOf(
    library,
    entity.kind === 'function' && !entity.symbol.givenBy ? [...owners, entity] : owners.length ? owners : [entity],
  );
}

/** Answers what a template needs. Ask for many at once: their trials share the runs of the compiler. */
export class Prover {
  private readonly witnesses = new Map<Entity, Promise<Found>>();
  private readonly proofs = new Map<Entity, Promise<Proof>>();
  private suggested?: LibraryTypes;
  private analysis?: Analysis;

  constructor(
    readonly library: Library,
    readonly toolchain: Toolchain,
    readonly prefixes: Prefixes,
  ) {}

  private get types(): LibraryTypes {
    return (this.suggested ??= new LibraryTypes(this.library));
  }

  /** Rejects with `NoProof`, as `prove` does. */
  witness(entity: Entity): Promise<Found> {
    if (!this.witnesses.has(entity)) this.witnesses.set(entity, this.search(subjectOf(this.library, entity)));
    return this.witnesses.get(entity)!;
  }

  prove(entity: Entity): Promise<Proof> {
    const proof = this.proofs.get(entity) ?? this.findProof(entity);
    if (entity.kind === 'class') this.proofs.set(entity, proof);
    // A member's is not asked for again, and a library has thousands.
    return proof.finally(() => entity.kind === 'class' || this.witnesses.delete(entity));
  }

  async search(subject: Subject, wholeClass = false): Promise<Found> {
    const { entity, parameters } = subject;
    const { trials, headers } = await this.prefixes.for(headersFor(subject));
    if (this.toolchain.job.signal?.aborted) throw outOfTime();
    const owner = ownerOf(subject);
    const outer = owner && (await this.witness(owner).catch(inClass));
    const read = withRepairsOf(outer?.setting.read ?? [], this.read(entity), !!entity.symbol.givenBy);
    const setting: Setting = {
      subject,
      read,
      isCpp20: trials.toolchain.isCpp20,
      headers: outer?.setting.headers,
      wholeClass,
    };
    const candidates = parameters.map((parameter) => candidatesFor(setting, this.types, parameter));
    const settled = outer?.witness.choices ?? [];
    const first = candidates.map(
      ({ shapes, content }, index): Choice => settled[index] ?? { shape: shapes[0]!, content },
    );
    const suggested = suggestedChoices(subject, this.types, first);
    const isOuterClass = !owner && entity.kind === 'class' && !entity.primary;
    const found = await findWitness({
      setting,
      trials,
      candidates,
      // A class may be named with arguments that its members reject.
      starts: isOuterClass ? [first, ...suggested] : [first],
      fallbacks: isOuterClass ? [] : suggested,
      settled: settled.length,
      types: this.types,
    });
    return { ...found, trials, headers, candidates };
  }

  private read(entity: Entity): ProbeType[] {
    if (!this.analysis || this.analysis.size > LARGEST_ANALYSIS)
      this.analysis = new Analysis(this.library, { readsConstraints: true });
    try {
      if (entity.kind === 'variable') return [];
      const study = studyOf(this.analysis, entity);
      return inferredTypes(study, readerNaming(study));
    } catch {
      // The usual abilities may do without what reading would have found.
      this.analysis = undefined;
      return [];
    }
  }

  private async findProof(entity: Entity): Promise<Proof> {
    const owner = ownerOf(subjectOf(this.library, entity));
    const [found, outer] = await Promise.all([this.witness(entity), owner && this.prove(owner).catch(() => undefined)]);
    const { trials, setting, witness } = found;
    const { subject } = setting;
    const second = async (): Promise<[Pass | undefined, Need[]]> => {
      const accepted = await withDefaultsProbed(found, outer?.passes.at(-1)?.witness.choices ?? []);
      const isNew = ({ need }: Ability): boolean =>
        !witness.abilities.some((one) => one.need.parameter === need.parameter);
      return Promise.all([
        accepted ? passOf(trials, accepted, accepted.witness.abilities.filter(isNew), outer?.passes.at(-1)) : undefined,
        builtInNeeds(trials, accepted ?? found),
      ]);
    };
    const [first, [more, builtIn]] = await Promise.all([
      passOf(trials, found, witness.abilities, outer?.passes[0]),
      second(),
    ]);
    const passes = more ? [first, more] : [first];
    const list = passes.flatMap(({ minimum, witness: own }) =>
      minimum.needed.flatMap((one) => needsFor(one, minimum, own)),
    );
    list.push(...builtIn, ...traitNeeds(found));
    const isAnswered = ({ parameter }: Fixed): boolean =>
      builtIn.some((need) => parameter === (need.of ? `${need.parameter}::value_type` : need.parameter));
    const staysFixed = ({ parameter }: Fixed): boolean =>
      passes.at(-1)!.witness.fixed.some((one) => one.parameter === parameter);
    const fixed = witness.fixed.filter((one) => staysFixed(one) && !isAnswered(one));
    const isUnasked = !list.length && !passes.some(({ varied }) => varied.length);
    if (isUnasked) {
      const ofClass = outer?.needs.list.filter(({ name }) => name.startsWith(SUCH_AS)) ?? [];
      list.push(...ofClass, ...(await admittedTypes(found, ofClass.length ? outer!.subject.parameters.length : 0)));
    }
    if (isUnasked && !list.length) {
      const given = fixed.map(({ parameter, argument }) => `${parameter} = ${argument}`).join(', ');
      throw new NoProof(`it compiles with ${given || 'its defaults'}, and with no made-up type that was tried`);
    }
    const order = (need: Need): number =>
      subject.parameters.findIndex(({ label }) => label === need.parameter) * 2 + Number(!!need.of);
    const distinct = new Map(list.map((need) => [JSON.stringify(need), need]));
    const needs: Needs = {
      list: [...distinct.values()].sort((one, other) => order(one) - order(other)),
      verifiedBy: this.toolchain.compiler.name,
      ...(fixed.length && { fixed }),
    };
    return { subject, trials, headers: found.headers, passes, needs };
  }
}

/** A member's types, with what its class has turned out to need. What a hidden base calls its parameters means nothing. */
function withRepairsOf(outer: readonly ProbeType[], own: ProbeType[], isOfHiddenBase: boolean): ProbeType[] {
  const types = new Map(own.map((type) => [type.name, type]));
  for (const type of outer) {
    const mine = isOfHiddenBase ? undefined : types.get(type.name);
    const isNew = ({ code, doubtful }: ProbeMember): boolean =>
      !!doubtful && !mine!.members.some((member) => memberNameOf(member.code) === memberNameOf(code));
    const bases = mine?.bases.length ? mine.bases : type.bases;
    types.set(
      type.name,
      mine?.members.length ? { ...mine, bases, members: [...mine.members, ...type.members.filter(isNew)] } : type,
    );
  }
  return [...types.values()];
}

/** The innermost class template around it. */
function ownerOf({ entity, owners, parameters }: Subject): Entity | undefined {
  return owners.findLast((owner) => owner !== entity && parameters.some(({ of }) => of === owner));
}

function inClass(reason: unknown): never {
  if (!(reason instanceof NoProof) || reason.dependsOn) throw reason;
  throw new NoProof('no arguments were found that its class compiles with');
}

export async function passOf(trials: Trials, accepted: Accepted, varied: Ability[], outer?: Pass): Promise<Pass> {
  const { section, abilities, headers, choices } = accepted.witness;
  const others = abilities.filter((ability) => !varied.includes(ability));
  // What the class needs, each of its members needs, as long as its arguments are the same.
  const isSameClass = outer?.witness.choices.every((choice, index) => choice === choices[index]);
  const ofClass = varied.filter(({ id }) => isSameClass && outer!.minimum.needed.some((one) => one.id === id));
  const search = (isWary: boolean): Promise<Minimum | undefined> =>
    minimize({
      abilities: varied,
      used: accepted.verdict.used,
      given: ofClass,
      attempt: (kept, verifies) =>
        varied.length
          ? trials.run(withOnly(section, new Set([...kept, ...others])), { headers, verifies: verifies || isWary })
          : Promise.resolve(accepted.verdict),
    });
  // A trial may have passed only because another in the same program failed.
  const minimum = (await search(false)) ?? (await search(true));
  if (!minimum) throw new NoProof('the compiler gave two different answers for one program');
  return { ...accepted, varied, ofClass, minimum };
}

/** The witness with probes in place of as many defaults as will take one. `ofClass` has what worked for the class. */
export async function withDefaultsProbed({ trials, setting, witness, candidates }: Found, ofClass: readonly Choice[]) {
  const options = witness.choices.map((choice, index): Choice[] => {
    const known = ofClass[index];
    if (choice.shape.kind !== 'default' && choice.shape.kind !== 'implied') return [];
    const { probes } = candidates[index]!;
    if (!known) return probes;
    // What the class has rejected, no member accepts.
    const later = probes.slice(probes.findIndex((one) => keyOfChoices([one]) === keyOfChoices([known])) + 1);
    return known.shape.kind === 'default' ? [] : [known, ...later.filter(({ shape }) => shape.kind === 'value')];
  });
  if (!options.some(({ length }) => length)) return undefined;
  const all = await attempt(
    trials,
    setting,
    witness.choices.map((choice, index) => options[index]![0] ?? choice),
  );
  if (all.verdict.ok) return all;
  if (options.flat().length === 1) return undefined;
  let best: Accepted | undefined;
  for (const [index, own] of options.entries()) {
    const { choices } = best?.witness ?? witness;
    const tried = await Promise.all(own.map((choice) => attempt(trials, setting, choices.with(index, choice))));
    best = tried.find(({ verdict }) => verdict.ok) ?? best;
  }
  return best;
}
