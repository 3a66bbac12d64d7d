import type { Declaration, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity } from '../library.ts';

/** The scope in which the search for a name goes on. A friend sees the names of its class. */
export function enclosingScope(entity: Entity): Entity | undefined {
  return entity.friendOf ?? entity.parent;
}

/** The parameter of this name, of the entity or of a template around it. */
export function templateParameterNamed(scope: Entity, name: string): TemplateParameterSyntax | undefined {
  for (let at: Entity | undefined = scope; at && at.kind !== 'namespace'; at = enclosingScope(at)) {
    const own = parameterOf(at.declaration, name);
    if (own) return own;
    // A definition may spell its parameters otherwise than its declaration.
    if (at.kind !== 'function' || at.declarations.length < 2) continue;
    for (const declaration of at.declarations) {
      const found = parameterOf(declaration, name);
      if (found) return found;
    }
  }
  return undefined;
}

function parameterOf({ template, outerTemplates }: Declaration, name: string): TemplateParameterSyntax | undefined {
  if (template) for (const parameter of template.parameters) if (parameter.name === name) return parameter;
  return outerTemplates?.flatMap((head) => head.parameters).find((parameter) => parameter.name === name);
}

export function inTemplate(entity: Entity | undefined): boolean {
  for (let at = entity; at && at.kind !== 'namespace'; at = enclosingScope(at))
    if (at.declaration.template?.parameters.length) return true;
  return false;
}
