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
const LARGEST_EVALUATOR = 50_000;

/** Name lookup takes the likeliest specialization, since some class serves a reader better than none. */
class LookupEvaluator extends Evaluator {
  readonly deferred = new Map<Term, TypeUse>();

  constructor(library: Library) {
    super(library, Fit.Maybe, STEPS_FOR_QUESTION);
  }
}

const sharedEvaluator = perEntity<{ current?: LookupEvaluator }>({}, () => ({}));

/** Leaves template arguments as they are written, so that a page can show them and few are ever evaluated. */
export class WrittenContext extends Context {
  declare readonly evaluator: LookupEvaluator;

  static of(library: Library, scope: Entity, bindings: Bindings): WrittenContext {
    const shared = sharedEvaluator(library, library.global);
    if (!shared.current || !library.isMerged || shared.current.size > LARGEST_EVALUATOR)
      shared.current = new LookupEvaluator(library);
    shared.current.startQuestion();
    return new WrittenContext(shared.current, library.global, new Names()).enter(scope, bindings);
  }

  override defer(argument: TemplateArgument): Term | undefined {
    if (this.namesHole(argument)) return undefined;
    const span = argument.pack ? { start: argument.start, end: argument.end + 1 } : argument;
    return this.termOf({ span, scope: this.scope, bindings: this.bindingsOf(this.scope, this.names) });
  }

  override readDeferred(term: Term): Term {
    const { evaluator, terms } = this;
    const read = (): Term | undefined => {
      const { span, scope, bindings } = evaluator.deferred.get(term)!;
      const argument = evaluator.argumentAt(span);
      return argument && this.resolved(argumentOf(this.enter(scope, bindings), argument));
    };
    return evaluator.fact(term, read) ?? terms.unknown();
  }

  /** Undefined unless all of them were written as arguments. */
  written(terms: readonly Term[]): TypeUse[] | undefined {
    const uses = terms.flatMap((term) => this.evaluator.deferred.get(term) ?? []);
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

  private termOf(use: TypeUse): Term {
    const term = this.terms.deferred(this.unit.tokens.text[use.span.end - 1] === '...');
    this.evaluator.deferred.set(term, use);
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
