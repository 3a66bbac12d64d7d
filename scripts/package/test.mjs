// `npm test`: sets up a fresh machine, then runs every check. It imports no package, since none may be there yet.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureSystemPackages } from './system-packages.mjs';

const count = { passed: 0, failed: 0 };
const failedSteps = [];

function run(title, command, ...args) {
  console.log(`\n== ${title}`);
  const passed = spawnSync(command, args, { stdio: 'inherit' }).status === 0;
  if (!passed) failedSteps.push(title);
  return passed;
}

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  if (statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs) return true;
  const [wanted, installed] = ['package-lock.json', record].map((file) => JSON.parse(readFileSync(file)).packages);
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

function runTests(filters) {
  const folder = mkdtempSync(join(tmpdir(), 'tparam-results-'));
  const file = join(folder, 'results.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  run('Tests', process.execPath, 'node_modules/vitest/vitest.mjs', 'run', ...reporters, ...filters);
  if (existsSync(file)) {
    const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(file, 'utf8'));
    Object.assign(count, { passed: numPassedTests, failed: numFailedTests });
  }
  rmSync(folder, { recursive: true });
}

const filters = process.argv.slice(2);
if (!ensureSystemPackages()) failedSteps.push('System packages');
else if (isInstalled() ? run('Build', 'npm', 'run', 'build') : run('Install and build', 'npm', 'ci', '--include=dev')) {
  if (filters.length === 0) {
    run('Linter', 'npm', 'run', 'lint');
    run('Type checker', 'npm', 'run', 'typecheck');
  }
  runTests(filters);
}

// A step that failed counts as one failure, unless failed tests already stand for it.
count.failed += failedSteps.filter((step) => step !== 'Tests' || count.failed === 0).length;
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${count.passed} passed, ${count.failed} failed`);
process.exitCode = count.failed > 0 ? 1 : 0;
