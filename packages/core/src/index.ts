export { mergeEdits } from './edits/edit.ts';
export { Analysis, type Finding } from './engine/analysis.ts';
export { FAMILIES, PATTERNS, type Family } from './engine/families.ts';
export { settle } from './engine/settle.ts';
export type { OptionDefinition, Options, Pattern } from './patterns/pattern.ts';
export { SOURCE_EXTENSIONS } from './project/parse.ts';
export { SourceFile, type Tree } from './syntax/source-file.ts';
