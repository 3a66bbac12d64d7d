import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
const hasHeader = (name) => existsSync(join('/usr/include', name));

/** The Debian 12 packages that the tests need, and how to tell that each is there. */
const PACKAGES = {
  chromium: () => Boolean(process.env.CHROMIUM) || onPath('chromium'),
  'clang-19': () => onPath('clang++-19'),
  cmake: () => onPath('cmake'),
  doxygen: () => onPath('doxygen'),
  'g++': () => onPath('g++'),
  git: () => onPath('git'),
  make: () => onPath('make'),
  'libboost1.81-dev': () => hasHeader('boost/proto/proto.hpp'),
  'libeigen3-dev': () => hasHeader('eigen3/Eigen/Eigen'),
  'librange-v3-dev': () => hasHeader('range/v3/all.hpp'),
  'nlohmann-json3-dev': () => hasHeader('nlohmann/json.hpp'),
};

const missingPackages = () => Object.keys(PACKAGES).filter((name) => !PACKAGES[name]());

function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo');
  spawnSync(command[0], command.slice(1), { stdio: 'inherit' });
}

/** Installs what is missing where apt is available. True when nothing is missing any more. */
export function ensureSystemPackages() {
  let missing = missingPackages();
  if (missing.length === 0) return true;
  console.log(`The tests need these system packages: ${missing.join(' ')}`);
  if (onPath('apt-get')) {
    console.log('Installing them with apt-get.');
    apt('update');
    apt('install', '--yes', '--no-install-recommends', ...missing);
    missing = missingPackages();
  }
  if (missing.length > 0) console.log(`Still missing, by their names in Debian 12: ${missing.join(' ')}`);
  return missing.length === 0;
}
