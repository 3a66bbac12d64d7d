import type { Build } from './builds.ts';
import { median } from './measure.ts';

export const seconds = (value: number): string => `${value.toFixed(value < 20 ? 2 : 0)} s`;
export const megabytes = (value: number): string => `${value.toFixed(0)} MB`;
export const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');

export function table(titles: string[], rows: string[][]): string {
  return [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** The median milliseconds of each stage, a column for each library. */
export function stageTable(builds: Map<string, Build[]>): string {
  const names = new Set([...builds.values()].flat().flatMap(({ stages }) => stages.map(({ name }) => name)));
  const spent = ({ stages }: Build, name: string): number =>
    stages.reduce((sum, stage) => sum + (stage.name === name ? stage.ms : 0), 0);
  const rows = [...names].map((name) => [
    name,
    ...[...builds.values()].map((runs) => median(runs.map((run) => spent(run, name))).toFixed(0)),
  ]);
  return table(['stage, in ms', ...builds.keys()], rows);
}
