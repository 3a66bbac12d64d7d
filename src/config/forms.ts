// What a flag and its key in the configuration both must look like.

export const DEFINITION = /^[A-Za-z_$][\w$]*($|[(=])/;
export const WEB_ADDRESS = /^https?:\/\/\S+$/;
