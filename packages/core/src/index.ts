export { applyEdits, mergeEdits, type Edit } from './edits/edit.ts';
export { Analysis, mayOccur, type Finding, type RelatedPlace } from './engine/analysis.ts';
export { configAround, patternNamed, type Config } from './engine/config/config.ts';
export { parseJsonc } from './project/jsonc.ts';
export { optionsSchemaOf } from './engine/config/schema.ts';
export { FAMILIES, PATTERNS, type Family } from './engine/families.ts';
export { excerpt, printable } from './project/printable.ts';
export { defaultSeverityOf, type Level, type Severity } from './engine/rule-setting.ts';
export {
  settle,
  type Outcome,
  type Settings,
  type Settlement,
  type Sighting,
} from './engine/settle.ts';
export {
  evidenceAgainst,
  evidenceInPath,
  evidenceOfMinifier,
  isForeignFolder,
  type Evidence,
} from './project/third-party/recognise.ts';
export type { TypeOracle, TypePart } from './flow/backward/type-oracle.ts';
export type { Options, OptionValue, Pattern } from './patterns/pattern.ts';
export type { Budget } from './project/budgets.ts';
export { beginRun, endRun } from './project/catalog.ts';
export { CONFIG_NAME, withoutDotSlash } from './project/config-file.ts';
export { isEmbedding, kindOf } from './project/file-kinds.ts';
export { foldersUpFrom, isWithin, nearestWith, pathFrom } from './project/folders.ts';
export { GitIgnore, rulesOf } from './project/gitignore.ts';
export { isRecord } from './project/manifest.ts';
export { SOURCE_EXTENSIONS, sourceFor, type Refusal } from './project/parse.ts';
export { decode, encode, readDecoded, TooLargeError, type Decoded } from './project/read.ts';
export { rootOf } from './project/roots.ts';
export type { ScriptNote } from './project/trees.ts';
export { isScratch, walk, type Entry } from './project/walk.ts';
export { cached, groupBy, slot } from './syntax/memo.ts';
export { addByType, lineStartsOf, type Tree } from './syntax/source-file.ts';
