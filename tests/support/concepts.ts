import { plainText } from '../../src/model/code.ts';

export function conceptNamed({ model }, name) {
  const page = model.concepts.find((one) => one.name === name);
  if (!page) throw new Error(`no concept is named ${name}`);
  return page;
}

function rowText({ code, result, noexcept, from, alternatives }) {
  const own = alternatives?.map((choice) => choice.map(rowText).join(' and ')).join(' or ') ?? plainText(code);
  return `${own}${noexcept ? ' noexcept' : ''}${result ? ` -> ${plainText(result)}` : ''}${from ? ` from ${plainText(from.code)}` : ''}`;
}

/** A page's lists as plain lines. */
export function conceptText(page) {
  return {
    rows: page.requirements.map(rowText),
    variables: page.variables.map(plainText),
    refines: page.refines.map(({ code }) => plainText(code)),
    models: page.models.map(({ type, evidence }) => `${plainText(type)} by ${evidence}`),
  };
}
