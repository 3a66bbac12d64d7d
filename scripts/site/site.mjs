// `npm start` and `npm run site`: runs a tparam command on the project's own site.
import { existsSync } from 'node:fs';
import { writeApiReference } from './api-reference.mjs';
import { writeManual } from './manual.mjs';

const GENERATED = '.cache/site';
const BOOST_ROOTS = [process.env.BOOST_INCLUDEDIR, '/usr/include', '/usr/local/include', '/opt/homebrew/include'];

writeManual(GENERATED);
await writeApiReference(`${GENERATED}/typescript`);
const proto = BOOST_ROOTS.map((root) => `${root}/boost/proto`).find((folder) => existsSync(folder));
if (!proto) console.error("Boost is not installed, so the site goes without Proto's reference.");

const [node, , command, ...flags] = process.argv;
const inputs = ['docs', 'content/chapters', GENERATED, 'content/include', ...(proto ? [proto] : [])];
// The command runs in this process, so that a signal to `npm start` ends the server too.
process.argv = [node, 'tparam', command, ...inputs, '--config', 'content/site/tparam.config.json', ...flags];
await import('../../dist/tparam.js');
