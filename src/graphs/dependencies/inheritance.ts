import type { BaseSyntax } from '../../cpp/syntax.ts';
import type { Inheritance } from '../../model/dependencies.ts';
import { templateOf, type Entity, type Library } from '../../sema/library.ts';
import { lookUp } from '../../sema/lookup/names.ts';
import { inTemplate, templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import { baseUseOf, classUseOf, headOf, UNBOUND, type ClassUse } from '../../sema/lookup/types.ts';
import { leadingName } from '../../sema/lookup/written-name.ts';
import { classSpecializations } from '../../sema/types/specializations.ts';

const MOST_HIDDEN = 12;
const MOST_ALTERNATIVES = 4;

interface Step {
  use: ClassUse;
  /** What is known of the way from the derived class so far. */
  way?: Inheritance;
}

/** The nearest bases of a class that are not hidden. */
export function inheritanceOf(library: Library, derived: Entity): Inheritance[] {
  const found = new Map<string | undefined, Inheritance>();
  const steps: Step[] = [{ use: { entity: derived, arguments: [], bindings: UNBOUND } }];
  for (const { use, way } of steps) {
    for (const base of use.entity.declaration.bases ?? []) {
      const edge: Inheritance = { ...way };
      if (base.virtual) edge.virtual = true;
      if (base.access !== 'public' && edge.access !== 'private') edge.access = base.access;
      const { classes, chooser } = alternativesOf(library, use, base);
      if (chooser) Object.assign(edge, { uncertain: true, via: edge.via ?? chooser.symbol.qualifiedName });
      for (const next of classes) {
        const { hidden, symbol } = next.entity;
        if (!hidden && !found.has(symbol.id))
          found.set(symbol.id, { id: symbol.id, ...edge, ...(isGiven(library, next, derived) && { crtp: true }) });
        else if (hidden && steps.length <= MOST_HIDDEN)
          steps.push(...stepsInto(next, { via: symbol.qualifiedName, ...edge }, derived));
      }
      const unresolved = classes.length ? undefined : unresolvedBase(library, use.entity, base);
      // The parameters and metafunctions of a hidden class mean nothing to a reader.
      if (unresolved && !(way && (way.uncertain ?? unresolved.uncertain)))
        found.set(unresolved.name, { ...unresolved, ...edge });
    }
  }
  return [...found.values()];
}

/** Until the arguments are known, any specialization of a hidden base may be the one that counts. */
function stepsInto(use: ClassUse, way: Inheritance, derived: Entity): Step[] {
  const others = classSpecializations(use.entity);
  if (!others.length || !inTemplate(derived)) return [{ use, way }];
  const uses =
    others.length < MOST_ALTERNATIVES ? others.map((entity) => ({ entity, arguments: [], bindings: UNBOUND })) : [];
  return [use, ...uses].map((one) => ({ use: one, way: { ...way, uncertain: true } }));
}

/** A base such as `select<T>::type` may be what any specialization of `select` gives. */
function alternativesOf(library: Library, use: ClassUse, base: BaseSyntax): { classes: ClassUse[]; chooser?: Entity } {
  const likely = baseUseOf(library, use, base);
  const plain = { classes: likely ? [likely] : [] };
  const path = leadingName(library.unit, base.type).parts.map((part) => part.name);
  const member = path.pop() ?? '';
  const [chooser] = path.length && inTemplate(use.entity) ? lookUp(library, headOf(library, use.entity), path) : [];
  if (!chooser?.specializations) return plain;
  const classes = new Map(plain.classes.map((one) => [one.entity, one]));
  for (const form of [chooser, ...chooser.specializations]) {
    const [alias] = form.members?.get(member) ?? [];
    const span = alias?.declaration.value ?? alias?.declaration.type;
    const result = alias && span && classUseOf(library, { span, scope: alias, bindings: UNBOUND });
    if (result && !classes.has(result.entity)) classes.set(result.entity, result);
    if (classes.size > MOST_ALTERNATIVES) return { classes: [] };
  }
  return { classes: [...classes.values()], chooser };
}

function unresolvedBase(library: Library, entity: Entity, { type }: BaseSyntax): Inheritance {
  const { parts } = leadingName(library.unit, type);
  const last = parts.length - 1;
  const names = parts.map(({ name, open }, index) => (open !== undefined && index < last ? `${name}<…>` : name));
  const name = names.filter(Boolean).join('::') || 'decltype(…)';
  const computed = name.includes('…') && inTemplate(entity);
  return computed || templateParameterNamed(entity, parts[0]?.name ?? '') ? { name, uncertain: true } : { name };
}

/** Whether the derived class is among the base's template arguments, perhaps handed on by hidden classes. */
function isGiven(library: Library, base: ClassUse, derived: Entity): boolean {
  if (templateOf(base.entity) === templateOf(derived)) return false;
  const { text } = library.unit.tokens;
  return base.arguments.some((argument) => {
    const { span, bindings } = argument;
    if (!bindings.size && text[span.start] !== derived.name) return false;
    const given = classUseOf(library, argument)?.entity;
    return given !== undefined && templateOf(given) === templateOf(derived);
  });
}
