// From a proof to its record, and from a record to a symbol.
import type { Compiler } from '../../compiler/find-compiler.ts';
import { needKey } from '../../model/need-text.ts';
import type { Need, Needs } from '../../model/needs.ts';
import type { Entity } from '../../sema/library.ts';
import { TPARAM_VERSION } from '../../support/version.ts';
import { subjectOf, type Subject } from '../witnesses/subject.ts';
import { Digests } from './digests.ts';
import { headersFor, type Proof, type Prover } from './prover.ts';
import { readAnswers, type Answer } from './record.ts';
import { NoProof, type ProofContext } from './toolchain.ts';
import { unstatedNeeds } from './unstated.ts';

interface Finding {
  answer: Answer;
  /** False when the answer depends on this machine or this run, and so is not to be recorded. */
  lasts: boolean;
  proof?: Proof;
}

export class Answers {
  readonly recorded: ReadonlyMap<string, Answer>;
  private readonly digests: Digests;
  private readonly triedWith: string;

  constructor(private readonly context: ProofContext) {
    const { library, options } = context;
    this.recorded = readAnswers(options.proofs.results);
    this.digests = new Digests(library.unit, options);
    this.triedWith = `tparam ${TPARAM_VERSION}, ${options.compiler.timeoutSeconds} s, ${options.proofs.memoryMegabytes} MB`;
  }

  /** The recorded answer, while the code that it was found for is unchanged. */
  fresh(entity: Entity): Answer | undefined {
    const answer = this.recorded.get(entity.symbol.id);
    return answer && answer.digest === this.digestOf(entity, answer.headers) ? answer : undefined;
  }

  /** Whether this compiler would only say the same again. */
  isFinal(answer: Answer | undefined, compiler: Compiler): boolean {
    return answer?.compiler === compiler.name && (!!answer.needs || answer.triedWith === this.triedWith);
  }

  async find(entity: Entity, prover: Prover, compiler: Compiler): Promise<Finding> {
    const head = (headers: string[]) => ({
      file: entity.symbol.file,
      digest: this.digestOf(entity, headers),
      ...(headers.length && { headers }),
      compiler: compiler.name,
    });
    try {
      requireDefinition(subjectOf(this.context.library, entity));
      const proof = await prover.prove(entity);
      const unstated = await unstatedNeeds(proof);
      const { list, fixed } = proof.needs;
      const headers = [...new Set([...proof.headers, ...proof.passes.flatMap(({ witness }) => witness.headers)])];
      const own = headersFor(proof.subject);
      const more = headers.filter((header) => !own.includes(header));
      const { olderStandard: std, define } = proof.trials.toolchain;
      return {
        answer: { ...head(more), std, define, needs: list, fixed, ...(unstated.length && { unstated }) },
        lasts: true,
        proof,
      };
    } catch (error) {
      // A declaration of a form that no one foresaw costs its own proof, not the build.
      const reason = error instanceof NoProof ? error : new NoProof(`no use of it could be written (${String(error)})`);
      return {
        answer: { ...head([]), whyUnproved: reason.message, triedWith: this.triedWith },
        lasts: reason.dependsOn !== 'machine',
      };
    }
  }

  private digestOf(entity: Entity, more: readonly string[] = []): string {
    return this.digests.of([entity.symbol.file, ...headersFor(subjectOf(this.context.library, entity)), ...more]);
  }
}

/** A function with no body takes anything, which would read as a proof that it needs nothing. */
function requireDefinition({ entity, library }: Subject): void {
  // The branch for documentation may leave out a body that the compiler sees.
  if (entity.kind !== 'function' || library.unit.docMacros.length) return;
  if (!entity.declarations.some(({ body, value }) => body ?? value)) throw new NoProof('the headers do not define it');
}

/** No compiler can tell that a range is passed over twice, so the parameter's name has the last word on that. */
function withNamedCategory(need: Need): Need {
  const isForward = need.name === 'InputIterator' && /forward|fwd/i.test(need.parameter);
  return isForward ? { ...need, name: 'ForwardIterator', evidence: 'stated' } : need;
}

export const verifierOf = ({ compiler, std, define }: Answer): string =>
  [compiler, std && `-std=${std}`, define && `-D${define}`].filter(Boolean).join(' ');

/** What was proved takes the place of what was read. What is stated stays, as does what was read of a fixed parameter. */
export function needsWith(read: Needs | undefined, answer: Answer): Needs {
  const { needs, fixed, whyUnproved } = answer;
  if (!needs) return { list: read?.list ?? [], whyUnproved };
  const proved = needs.map(withNamedCategory);
  const provedKeys = new Set(proved.map(needKey));
  const stays = (need: Need): boolean =>
    !provedKeys.has(needKey(need)) &&
    (need.evidence === 'stated' ||
      (!proved.some(({ parameter }) => parameter === need.parameter) &&
        !!fixed?.some(({ parameter }) => parameter === need.parameter)));
  const verifiedBy = verifierOf(answer);
  return { list: [...(read?.list.filter(stays) ?? []), ...proved], verifiedBy, ...(fixed && { fixed }) };
}
