/** What stages record on the entities and their symbols, where no result could show that it is there. */
type Annotation =
  | 'comments'
  | 'signatures'
  | 'copiedComments'
  | 'adoptedMembers'
  | 'results'
  | 'callSignatures'
  | 'arityFamilies'
  | 'otherNames'
  | 'includes'
  | 'links'
  | 'addresses'
  | 'requirements';

/** The stage that records an annotation gives this, and each stage that reads the annotation takes it. */
export type Has<Name extends Annotation> = Record<`has${Capitalize<Name>}`, true>;
