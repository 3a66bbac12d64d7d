import { expect, test } from 'vitest';
import { gathered } from '../../../src/publish/output/encoding.ts';

test('pieces of any size and kind come out whole and in order, the small ones joined', () => {
  const small = Array.from({ length: 3000 }, (_, n) => `${n}${'€'.repeat(200)}`);
  const pieces = ['a', Buffer.from('bytes'), ...small, '😀'.repeat(400_000), 'z'];
  const writes = Array.from(gathered(pieces), (bytes) => Buffer.from(bytes));
  expect(Buffer.concat(writes).toString()).toBe(pieces.join(''));
  expect(writes.length).toBeLessThan(10);
});
