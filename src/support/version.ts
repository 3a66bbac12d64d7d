import { version } from '../../package.json';

export const TPARAM_VERSION: string = version;
