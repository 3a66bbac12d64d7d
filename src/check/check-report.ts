import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LINTS } from '../config/lints.ts';
import { printable } from '../support/diagnostic-text.ts';
import { TPARAM_VERSION } from '../support/version.ts';
import { shortfallOf, type CheckResult } from './check-library.ts';

const WIDEST_COLUMN = 70;

function text({ coverage }: CheckResult): string {
  const rows = [...coverage.headers, { ...coverage, file: 'Total' }];
  const width = Math.min(
    rows.reduce((widest, { file }) => Math.max(widest, file.length), 6),
    WIDEST_COLUMN,
  );
  const line = (name: string, count: string, share: string) =>
    `${name.padEnd(width)}${count.padStart(14)}${share.padStart(10)}\n`;
  const lines = rows.map(({ file, documented, total, percent }) =>
    line(file, `${documented}/${total}`, `${percent.toFixed(1)}%`),
  );
  return printable(line('Header', 'Documented', 'Coverage') + lines.join(''));
}

function json(result: CheckResult): string {
  return `${JSON.stringify({ formatVersion: 1, ...result }, null, 2)}\n`;
}

/** Workflow commands. Their escapes keep a message from ending its command and starting another. */
function github({ diagnostics, coverage }: CheckResult): string {
  const data = (value: string) => value.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (value: string) => data(value).replace(/[:,]/g, encodeURIComponent);
  const lines = diagnostics.map(
    ({ severity, file, line, column, name, message }) =>
      `::${severity} file=${property(file)},line=${line || 1},col=${column || 1},title=${name}::${data(message)}\n`,
  );
  const shortfall = shortfallOf(coverage);
  const share = `${coverage.documented} of ${coverage.total} symbols have a comment (${coverage.percent}%)`;
  return `${lines.join('')}::${shortfall ? 'error' : 'notice'} title=coverage::${data(shortfall ?? share)}\n`;
}

/** GitHub shows this beside each alert. */
function helpOf(name: string, finds: string): { text: string; markdown: string } {
  const markdown =
    `${finds} To change how it counts, set \`"lints": { "${name}": "warning" }\` (or \`"off"\`, \`"error"\`) in ` +
    '`tparam.config.json`. `tparam check --update-baseline` accepts the faults that are there today.';
  return { text: markdown.replaceAll('`', ''), markdown };
}

function sarif({ diagnostics, coverage }: CheckResult): string {
  const names = Object.keys(LINTS);
  const rules = Object.entries(LINTS).map(([id, { finds, check }]) => ({
    id,
    shortDescription: { text: finds },
    fullDescription: { text: finds },
    help: helpOf(id, finds),
    defaultConfiguration: { level: check === 'off' ? 'none' : check },
  }));
  const results = diagnostics.map(({ name, severity, message, file, line, column }) => {
    const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/');
    const region = { startLine: line || 1, startColumn: column || 1 };
    return {
      ruleId: name,
      ruleIndex: names.indexOf(name),
      level: severity,
      message: { text: message },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    };
  });
  const { headers, ...total } = coverage;
  const run = {
    tool: { driver: { name: 'tparam', version: TPARAM_VERSION, rules } },
    results,
    properties: { coverage: total },
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** What each format puts on stdout. */
export const CHECK_REPORTS = { text, json, github, sarif };
