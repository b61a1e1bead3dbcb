import { gapsOfUnread, type Answer } from './answer.ts';
import type { Flow } from './flow.ts';
import { GLOBAL } from './value.ts';
import { isClassicScript } from '../syntax/dialect.ts';
import { freeNamesIn } from '../syntax/free-names.ts';
import type { Node } from '../syntax/nodes.ts';
import { accessesOfKey } from '../syntax/reads.ts';
import { readsOf, variableNamed } from '../syntax/scopes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { isWriteTarget } from '../syntax/targets.ts';

export interface Mention {
  readonly at: Node;
  readonly isWrite: boolean;
}

function mentionsIn(source: SourceFile, name: string, flow: Flow): Mention[] {
  const [first] = source.program.body;
  const variable = first && isClassicScript(source) ? variableNamed(name, first) : undefined;
  const onWindow = accessesOfKey(source, name).filter(
    ({ object }) =>
      object.type !== 'MemberExpression' && flow.at('file').possible(object).includes(GLOBAL),
  );
  const uses = [...freeNamesIn(source, name), ...onWindow, ...(variable ? readsOf(variable) : [])];
  return [
    ...(variable?.identifiers ?? []).map((at) => ({ at, isWrite: true })),
    ...uses.map((at) => ({ at, isWrite: isWriteTarget(at) })),
  ];
}

/** The places in the whole project that declare, write or read the global `name`. */
export function mentionsOfGlobal(name: string, flow: Flow): Answer<Mention> {
  const { sources, unread } = flow.project.filesMentioning(name);
  const mentions = sources.flatMap((source) => mentionsIn(source, name, flow));
  return {
    found: mentions.map((item) => ({ item, basis: 'code' })),
    gaps: gapsOfUnread(flow.entry.program, unread),
  };
}
