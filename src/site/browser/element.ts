/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A name that may wrap after `::`, `/` or `_` and before a capital, and so need not wrap inside a word. */
export function breakable(name: string): (Node | string)[] {
  return name.split(/(?<=::|[/_])(?=\w{2})|(?<=[a-z]{2})(?=[A-Z])/).flatMap((piece) => [piece, element('wbr', {})]);
}
