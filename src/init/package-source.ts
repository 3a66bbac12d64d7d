import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { packageFile } from '../support/package-file.ts';
import { TPARAM_VERSION } from '../support/version.ts';

export const TARBALL_NAME = `tparam-${TPARAM_VERSION}.tgz`;

/** An address with a password or a query may hold a secret, and a CI runner has no SSH key. */
const PUBLIC_ADDRESS = /^(?:(?:git\+)?https:\/\/[^@?\s]+|(?:github|gitlab):[\w./#-]+)$/;

type Manifest = Partial<Record<'dependencies' | 'devDependencies' | 'scripts', Record<string, string>>>;

const readManifest = (path: string): Manifest =>
  JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as Manifest;

/** Where this tparam was installed from, if a CI runner can fetch it there too. The bare name is never assumed. */
export function installedFrom(): string | undefined {
  const installer = packageFile('../../package.json');
  if (basename(packageFile('..')) !== 'node_modules' || !existsSync(installer)) return undefined;
  const { dependencies, devDependencies } = readManifest(installer);
  const source = dependencies?.tparam ?? devDependencies?.tparam ?? '';
  if (/^[~^]?\d/.test(source)) return `tparam@${TPARAM_VERSION}`;
  return PUBLIC_ADDRESS.test(source) ? source : undefined;
}

/** This very tparam as a tarball. It is packed from a copy without scripts, so nothing is built or changed. */
export function ownTarball(): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'tparam-pack-'));
  try {
    const { scripts, devDependencies, ...manifest } = readManifest(packageFile('package.json'));
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
    copyTree(packageFile('dist'), join(folder, 'dist'));
    cpSync(packageFile('LICENSE'), join(folder, 'LICENSE'));
    const { status, stderr, error } = spawnSync('npm', ['pack', '--loglevel=error'], {
      cwd: folder,
      encoding: 'utf8',
      shell: process.platform === 'win32',
    });
    if (status === 0) return readFileSync(join(folder, TARBALL_NAME));
    const cause = error?.message ?? stderr.trim().split('\n', 1)[0];
    throw new InputError(`cannot pack tparam for the workflow (${cause}); name a tarball or a git URL with --package`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `cpSync` would keep the modes of a read-only install, and the copy could then not be removed. */
function copyTree(from: string, to: string): void {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copyTree(source, target);
    else writeFileSync(target, readFileSync(source));
  }
}
