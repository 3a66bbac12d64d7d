// Compiles one template or member with a user's types, and tests them for each of its needs when that fails.
import { SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { Need } from '../../model/needs.ts';
import type { Entity } from '../../sema/library.ts';
import type { Ability, ProbeSection } from '../archetypes/probe-program.ts';
import type { Choice } from '../witnesses/choice.ts';
import { subjectOf, wordsOf, type Subject } from '../witnesses/subject.ts';
import { attempt } from './attempt.ts';
import { firstMissed } from './first-missed.ts';
import { needsFor } from './named-needs.ts';
import { needText, whoseNeed } from '../../model/need-text.ts';
import { headersFor, type Pass, type Prover } from './prover.ts';
import { messageOf } from './reasons.ts';
import { NoProof } from './toolchain.ts';
import type { Trials } from './trials.ts';

/** What the tests of abilities name. */
export const TEST_PRELUDE = [
  ...['cmath', 'functional', 'istream', 'iterator', 'ostream'].map((header) => `#include <${header}>`),
  'template <class T> auto hash_of(const T& value, int) -> decltype(std::hash<T>()(value));',
  'template <class T> auto hash_of(const T& value, long) -> decltype(hash_value(value));',
  'template <class T> auto element_of(T& range, int) -> typename std::decay<decltype(*std::begin(range))>::type;',
  'template <class T> auto element_of(T&, long) -> typename std::iterator_traits<T>::value_type;',
];

export interface Argument {
  label: string;
  /** As the user wrote it: one, or any number for a pack. */
  written: string[];
  shape: Choice['shape'];
}

const elementOf = (type: string): string => `decltype(element_of(make<${type}&>(), 0))`;

const statements = (text: string): ProbeSection => ({
  title: '',
  place: { file: '', line: 0 },
  home: undefined,
  types: [],
  inside: [`inline void test() { ${text} }`],
});

function ifNoProof(reason: unknown): undefined {
  if (reason instanceof NoProof) return undefined;
  throw reason;
}

export class FitChecker {
  private readonly tests = new Map<string, Promise<boolean>>();

  constructor(
    private readonly prover: Prover,
    /** By the place of their parameter. */
    private readonly given: ReadonlyMap<number, Argument>,
  ) {}

  /** Undefined when the fault may lie with the use that was written, and not with the types. */
  async faultsOf(entity: Entity): Promise<string[] | undefined> {
    const { prover, given } = this;
    const subject = subjectOf(prover.library, entity);
    const { trials } = await prover.prefixes.for(headersFor(subject));
    if (entity.kind === 'concept') return this.faultsForConcept(entity, trials);
    const isComplete = subject.parameters.every((_, index) => given.has(index));
    const found = isComplete ? undefined : await prover.witness(entity).catch(ifNoProof);
    if ((!isComplete && !found) || this.expandsLongPack(subject)) return undefined;
    const choices = subject.parameters.map((_, index): Choice => {
      const shape = given.get(index)?.shape;
      return shape ? { shape, content: 'plain' } : found!.witness.choices[index]!;
    });
    const setting = found?.setting ?? { subject, read: [], isCpp20: prover.toolchain.isCpp20 };
    const { verdict, witness } = await attempt(trials, setting, choices);
    if (verdict.ok) return [];
    // The types chose a specialization, which lacks this member.
    const [error] = verdict.errors;
    if (error?.file === SOURCE_NAME && error.text.includes(`no member named '${entity.name}'`)) return [];

    const proof = await prover.prove(entity).catch(ifNoProof);
    const tests = proof?.passes.flatMap((pass) =>
      pass.minimum.needed.map((ability) => this.faultsFor(ability, pass, trials)),
    );
    const faults = (await Promise.all(tests ?? [])).flat();
    if (faults.length) return faults;
    const isSound = entity.kind === 'class' || proof || (await prover.witness(entity).catch(ifNoProof));
    if (!isSound || witness.abilities.length) return undefined;

    return [`the compiler says: ${messageOf(prover.library.unit, error)}`];
  }

  /** A compiler names only the first requirement that is missed. */
  private async faultsForConcept({ symbol }: Entity, trials: Trials): Promise<string[]> {
    const types = [...this.given.values()].flatMap(({ shape }) => (shape.kind === 'given' ? shape.texts : []));
    const [error] = (await trials.run(statements(`static_assert(::${symbol.qualifiedName}<${types.join(', ')}>);`)))
      .errors;
    const missed = error && firstMissed([], error);
    const text = typeof missed === 'string' ? missed : error?.text;
    return error ? [`the compiler says: ${messageOf(this.prover.library.unit, { ...error, text: text! })}`] : [];
  }

  /** A use is written for a pack of one. */
  private expandsLongPack({ library, entity, parameters }: Subject): boolean {
    const words = (entity.declaration.parameters ?? []).flatMap(({ type }) => wordsOf(library, type));
    return parameters.some(
      ({ label }, index) => (this.given.get(index)?.written.length ?? 0) > 1 && words.includes(label),
    );
  }

  private async faultsFor(ability: Ability, { minimum, witness }: Pass, trials: Trials): Promise<string[]> {
    const { shape, written } = [...this.given.values()].find(({ label }) => label === ability.need.parameter) ?? {};
    if (shape?.kind !== 'given' || ability.isIndirect) return [];
    const faults = shape.texts.flatMap((type, index) =>
      needsFor(ability, minimum, witness).map(async (need) => {
        const test = need.call ? this.callTest(need) : ability.test;
        if (!test) return [];
        const text = `using yours = ${need.of ? elementOf(type) : type}; ${test.replaceAll('$', 'yours')}`;
        if (!this.tests.has(text))
          this.tests.set(
            text,
            trials.run(statements(text)).then(({ ok }) => ok),
          );
        return (await this.tests.get(text)) ? [] : `${whoseNeed(need)} = ${written![index]} misses ${needText(need)}`;
      }),
    );
    return (await Promise.all(faults)).flat();
  }

  /** Undefined when it is called with a type that the user did not name. */
  private callTest({ call }: Need): string | undefined {
    let isKnown = true;
    const spelled = (type: string): string =>
      type.replace(/(?<![\w:])(\w+)(::value_type)?/g, (word, label: string, element?: string) => {
        const shape = [...this.given.values()].find((one) => one.label === label)?.shape;
        const own = shape?.kind === 'given' ? shape.texts[0] : undefined;
        isKnown &&= !!own || !/^[A-Z]/.test(label);
        return !own ? word : element ? elementOf(own) : own;
      });
    const { arguments: types, result = 'void' } = call!;
    const called = `make<$&>()(${types.map((type) => `make<${spelled(type)}>()`).join(', ')})`;
    const test = `(void)static_cast<${result === 'auto' ? 'void' : spelled(result)}>(${called});`;
    return isKnown ? test : undefined;
  }
}
