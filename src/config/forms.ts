// What a flag and its key in the configuration both must look like.

export const DEFINITION = /^[A-Za-z_$][\w$]*($|[(=])/;
export const WEB_ADDRESS = /^https?:\/\/\S+$/;

/** What an address lacks that `WEB_ADDRESS` refuses. */
export const expectedAddress = (address: unknown): string =>
  /^\s*https?:\/\/.*\S/s.test(String(address))
    ? 'an address with no space in it (write %20 for one)'
    : 'an address that starts with https:// or http://';
