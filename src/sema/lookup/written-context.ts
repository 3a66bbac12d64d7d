import type { TemplateArgument } from '../../cpp/expressions/index.ts';
import type { TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../library.ts';
import { Context, Names } from '../types/context.ts';
import { Evaluator } from '../types/evaluator.ts';
import { Fit } from '../types/matching.ts';
import { contextOf, ownParameters, type Declare } from '../types/scopes.ts';
import { parametersOf } from '../types/templates.ts';
import type { Term } from '../types/terms.ts';
import { argumentOf } from '../types/types.ts';
import { perEntity } from './memo.ts';
import { enclosingScope } from './template-parameters.ts';
import { UNBOUND, type Bindings, type TypeUse } from './types.ts';

const STEPS_FOR_QUESTION = 200;
/** Past this, what was worked out is dropped. */
const LARGEST_EVALUATOR = 100_000;

/** Name lookup takes the likeliest specialization, since some class serves a reader better than none. */
class LookupEvaluator extends Evaluator {
  /** With the context in which each was written, when that is at hand. */
  readonly deferred = new Map<Term, { use: TypeUse; context?: WrittenContext }>();
  readonly termOfUse = new Map<TypeUse, Term>();

  constructor(library: Library) {
    super(library, Fit.Maybe, STEPS_FOR_QUESTION);
  }
}

const sharedEvaluator = perEntity<{ current?: LookupEvaluator }>({}, () => ({}));

/** Leaves template arguments as they are written, so that a page can show them and few are ever evaluated. */
export class WrittenContext extends Context {
  declare readonly evaluator: LookupEvaluator;
  private bindings?: Bindings;

  static of(library: Library, scope: Entity, bindings: Bindings): WrittenContext {
    const shared = sharedEvaluator(library, library.global);
    if (!shared.current || !library.isMerged || shared.current.size > LARGEST_EVALUATOR)
      shared.current = new LookupEvaluator(library);
    shared.current.startQuestion();
    return new WrittenContext(shared.current, library.global, new Names()).enter(scope, bindings);
  }

  override defer(argument: TemplateArgument): Term | undefined {
    if (this.namesHole(argument)) return undefined;
    // An argument that is only handed on stays the same, so that what is known of it is found again.
    const binding =
      argument.end === argument.start + 1 ? this.names.get(this.unit.tokens.text[argument.start]!) : undefined;
    if (binding?.is === 'type' && binding.type.kind === 'deferred') return binding.type;
    const span = argument.pack ? { start: argument.start, end: argument.end + 1 } : argument;
    return this.termOf(
      { span, scope: this.scope, bindings: (this.bindings ??= this.bindingsOf(this.scope, this.names)) },
      this,
    );
  }

  override readDeferred(term: Term): Term {
    const { evaluator, terms } = this;
    const read = (): Term | undefined => {
      const { use, context = this.enter(use.scope, use.bindings) } = evaluator.deferred.get(term)!;
      const argument = 'pack' in use.span ? (use.span as TemplateArgument) : evaluator.argumentAt(use.span);
      return argument && this.resolved(argumentOf(context, argument));
    };
    return evaluator.fact(term, read) ?? terms.unknown();
  }

  /** Undefined unless all of them were written as arguments. */
  written(terms: readonly Term[]): TypeUse[] | undefined {
    const uses = terms.flatMap((term) => this.evaluator.deferred.get(term)?.use ?? []);
    return uses.length === terms.length ? uses : undefined;
  }

  /** The written arguments of the templates in and around `scope`. */
  bindingsOf(scope: Entity, names: Names | undefined): Bindings {
    let bindings: Map<TemplateParameterSyntax, TypeUse[]> | undefined;
    for (let at: Entity | undefined = scope; at && at.kind !== 'namespace'; at = enclosingScope(at))
      for (const parameter of parametersOf(at)) {
        const binding = names?.get(parameter.name ?? '');
        if (binding?.is !== 'type') continue;
        const uses = this.written(binding.type.kind === 'pack' ? binding.type.parts : [binding.type]);
        if (uses) (bindings ??= new Map()).set(parameter, uses);
      }
    return bindings ?? UNBOUND;
  }

  private termOf(use: TypeUse, context?: WrittenContext): Term {
    const { deferred, termOfUse } = this.evaluator;
    let term = termOfUse.get(use);
    if (term) return term;
    term = this.terms.deferred(this.unit.tokens.text[use.span.end - 1] === '...');
    termOfUse.set(use, term);
    deferred.set(term, { use, context });
    return term;
  }

  private enter(scope: Entity, bindings: Bindings): this {
    const declare: Declare = (entity) =>
      ownParameters(this.terms, entity).map((own, index) => {
        const given = bindings.get(parametersOf(entity)[index]!)?.map((use) => this.termOf(use));
        return given && own.kind === 'pack' ? this.terms.pack(given) : (given?.[0] ?? own);
      });
    return contextOf(this, scope, bindings.size ? declare : undefined);
  }
}
