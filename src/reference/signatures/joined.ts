import type { Declaration, ParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity } from '../../sema/library.ts';

/** The declaration that is shown, with the defaults, names and attributes that only its other declarations give. */
export function joinedDeclaration({ declaration, declarations, kind }: Entity): Declaration {
  if (declarations.length < 2 || kind === 'namespace') return declaration;
  const others = declarations.filter((other) => other !== declaration);
  const { template, parameters } = declaration;
  const attributes = declarations.find((one) => one.attributes)?.attributes;
  return {
    ...declaration,
    attributes: declaration.attributes ?? attributes,
    contracts: declarations.find((one) => one.contracts)?.contracts,
    template: template && {
      ...template,
      parameters: completed(
        template.parameters,
        others.map((other) => other.template?.parameters),
      ),
    },
    parameters:
      parameters &&
      completed(
        parameters,
        others.map((other) => other.parameters),
      ),
  };
}

function completed<T extends ParameterSyntax>(list: T[], others: (T[] | undefined)[]): T[] {
  return list.map((parameter, index) => {
    const same = others.map((other) => other?.[index]);
    return {
      ...parameter,
      name: parameter.name ?? same.find((other) => other?.name)?.name,
      default: parameter.default ?? same.find((other) => other?.default)?.default,
    };
  });
}
