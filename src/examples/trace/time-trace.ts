import type { Instantiation, Instantiations } from './instantiation.ts';

interface TimedEvent {
  name: string;
  ts: number;
  args?: { detail?: string };
}

/** The classes of an `-ftime-trace` profile. Its events are in the order in which they end, and nest by their times. */
export function readTimeTrace(profile: string): Instantiations {
  const ended: { entry: Instantiation; start: number }[] = [];
  const byName = new Map<string, Instantiation>();
  for (const { name, ts, args } of (JSON.parse(profile) as { traceEvents: TimedEvent[] }).traceEvents) {
    if (name !== 'InstantiateClass' || !args?.detail) continue;
    const inside = ended.splice(ended.findLastIndex(({ start }) => start < ts) + 1);
    const entry = { name: args.detail, needs: inside.map((each) => each.entry) };
    ended.push({ entry, start: ts });
    byName.set(entry.name, entry);
  }
  return { top: ended.map(({ entry }) => entry), byName };
}
