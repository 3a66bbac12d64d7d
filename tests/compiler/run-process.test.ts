import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runProcess } from '../../src/compiler/run-process.ts';

const LIMITS = { timeoutSeconds: 100, maxOutputBytes: 2048 };

test('passes arguments as they are, with no shell', async () => {
  const { ok, stdout } = await runProcess('echo', ['$HOME', '*', 'a; b'], LIMITS);
  expect([ok, stdout]).toEqual([true, '$HOME * a; b\n']);
});

test('ends a program that takes too long', async () => {
  const result = await runProcess('sleep', ['100'], { ...LIMITS, timeoutSeconds: 0.1 });
  expect(result).toMatchObject({ ok: false, stopped: 'took more than 0.1 s' });
});

test('ends a program that writes too much, and keeps no more than the limit', async () => {
  const { stopped, stdout } = await runProcess('yes', [], LIMITS);
  expect([stopped, stdout.length]).toEqual(['wrote more than 2 kB', 2048]);
});

test.runIf(process.platform === 'linux')('ends what a program left running', async () => {
  const { stdout } = await runProcess('sh', ['-c', 'sleep 100 & echo $!'], LIMITS);
  const isAlive = () => {
    try {
      return !readFileSync(`/proc/${stdout.trim()}/stat`, 'utf8').includes(') Z ');
    } catch {
      return false;
    }
  };
  expect(stdout).toMatch(/^\d+\n$/);
  await vi.waitFor(() => expect(isAlive()).toBe(false), 20_000);
});

test('tells of a program that cannot start', async () => {
  expect((await runProcess('no-such-program', [], LIMITS)).stopped).toBe('could not be started (ENOENT)');
});
