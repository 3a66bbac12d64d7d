// What lowered code calls. The bundler puts these in scope.

export const nothing$: object | undefined = [].pop();

export function flatMap$<T>(items: T[], map: (item: T, index: number, items: T[]) => unknown): unknown[] {
  const all: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) {
    if (items[index] === undefined && !(index in items)) continue;
    const mapped = map(items[index] as T, index, items);
    if (!Array.isArray(mapped)) all.push(mapped);
    else for (let at = 0; at < mapped.length; at++) if (mapped[at] !== undefined || at in mapped) all.push(mapped[at]);
  }
  return all;
}

export function append$(all: unknown[], items: unknown[]): unknown[] {
  for (let index = 0; index < items.length; index++) all.push(items[index]);
  return all;
}
