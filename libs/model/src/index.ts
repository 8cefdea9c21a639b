export { inBatches, inChunks, overlap, slices } from './batches';
export { byPriority, compose, contributionsTo } from './compose';
export {
  type Description,
  descriptionSchema,
  type EntityType,
  entityTypes,
  type Identifier,
  identifierSchema,
  type LocalRecord,
  localRecordSchema,
  type NameForm,
  nameFormSchema,
  type Note,
  noteSchema,
  type Relation,
  relations,
  type SeeAlso,
  seeAlsoSchema,
  text,
  type Variant,
  variantSchema,
} from './description';
export { applyEdits, combineEdits, type Edits, editsBetween } from './edits';
export { headingKey, headingText } from './heading';
export {
  type Absorbed,
  accept,
  type Contributor,
  type Identity,
  lapse,
  liveMembers,
  type Membership,
  newIdentity,
  reopen,
  type ShownLinks,
} from './identity';
export { isLive, statusAfter, transitions } from './lifecycle';
export { compareText, distinct, itemKey, type ListField, listFields, listOf, type Lists } from './lists';
export { nationalId, serialOf } from './national-id';
export { type NationalRecord, nationalRecordSchema, type Source, type Status } from './national-record';
export { type Actor, may, type Permission, permissions, type Role, roles } from './permissions';
export { qualifiersFor } from './qualifiers';
export { absorb, giveBack, labelled, merge, moveMembers, pin, planSplit, split } from './rearranging';
export { knownDescriptions } from './redacted';
export { codeOf, messageOf, Refusal, type RefusalKind } from './refusal';
export {
  clipKey,
  identifierKey,
  isNamed,
  keysOfForm,
  otherForms,
  type Rank,
  ranks,
  searchTerms,
  yearsOf,
} from './search-terms';
export { namesOf, referencesOf, SeeAlsoGraph } from './see-also';
export { publicView, staffView } from './views';
export {
  erasedDescription,
  nameDigests,
  noteDigest,
  Redaction,
  withholdableFields,
  type Withholding,
  yearDigests,
} from './withholding';
export { isbn13 } from './works/isbn';
export { type Attribution, revealing } from './works/screening';
export {
  type Coauthor,
  coauthorSchema,
  type Credit,
  type ListedWork,
  listedWorkSchema,
  NATIONAL_SCHEME,
  type Work,
} from './works/work';
