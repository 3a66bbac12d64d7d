export { ancestorsOf } from './ancestors.ts';
export { entitiesNamedBy, lookUp, membersNamed } from './names.ts';
export { templateParameterNamed } from './template-parameters.ts';
export { basesOf, classNamedBy } from './types.ts';
