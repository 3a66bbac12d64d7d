import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { runTparam } from '../support/command.ts';

test('prints its version and its help on stdout', async () => {
  expect(await runTparam(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(await runTparam(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: tparam') });
});

test('answers wrong usage with one line and exit 2', async () => {
  expect(await runTparam(['--nonsense'])).toEqual({
    status: 2,
    stdout: '',
    stderr: "tparam: error: unknown option '--nonsense'\n",
  });
});
