/** Splits at the commas that stand outside all brackets. */
export function splitArguments(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/->|[^]/g)) {
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
    depth += Number('<([{'.includes(token)) - Number('>)]}'.includes(token));
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
