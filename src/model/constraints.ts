import { conjunctsOf } from './code-layout.ts';
import type { Code, CodeName } from './code.ts';
import type { Signature } from './declaration.ts';

/**
 * The conditions of a template's head and `requires` clauses, each under the first of its own parameters that it
 * names; one that names none is under the empty name.
 */
export function constraintsOf(signature: Signature): ReadonlyMap<string, Code[]> {
  const constraints = new Map<string, Code[]>();
  const add = (name: string, code: Code) => constraints.set(name, [...(constraints.get(name) ?? []), code]);
  const own = new Set(signature.templateParameters?.map((parameter) => parameter.name));
  for (const { name, constraint } of signature.templateParameters ?? [])
    if (name && constraint) add(name, applied(constraint, name));
  for (const { name, type } of signature.parameters ?? []) {
    const constraint = constraintOfAuto(type);
    if (name && constraint) add(name, constraint);
  }
  for (const clause of [signature.requires, signature.trailingRequires]) {
    for (const term of clause ? conjunctsOf(clause) : []) {
      const named = term.filter(
        (part): part is CodeName => typeof part !== 'string' && part.role === 'template-parameter',
      );
      add((named.find(({ text }) => own.has(text)) ?? named[0])?.text ?? '', term);
    }
  }
  return constraints;
}

/** `invocable<int> F` means `invocable<F, int>`. */
function applied(constraint: Code, name: string): Code {
  const parameter = { text: name, role: 'template-parameter' } as const;
  const at = constraint.findIndex((part) => typeof part === 'string' && part.includes('<'));
  const opening = constraint[at];
  if (typeof opening !== 'string') return [...constraint, '<', parameter, '>'];
  const cut = opening.indexOf('<') + 1;
  return [
    ...constraint.slice(0, at),
    opening.slice(0, cut),
    parameter,
    `, ${opening.slice(cut)}`,
    ...constraint.slice(at + 1),
  ];
}

/** `sized auto` for the type `const sized auto&`. */
function constraintOfAuto(type: Code): Code | undefined {
  const first = type.findIndex((part) => typeof part !== 'string');
  const last = type.at(-1);
  if (first < 0 || typeof last !== 'string' || !/ auto\b/.test(last)) return undefined;
  return [...type.slice(first, -1), last.replace(/ auto\b.*/, ' auto')];
}
