import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import type { Project } from '../../project/project.ts';
import { nothingAt, type Obligation } from '../../proof/obligation.ts';
import { type Node } from '../../syntax/nodes.ts';
import { type SourceFile } from '../../syntax/source-file.ts';
import type { Extension } from './extension.ts';

/** The moving of one extension, as each step of it sees it. */
export interface Move {
  readonly extension: Extension;
  /** The file that adds it. */
  readonly source: SourceFile;
  readonly flow: Flow;
  readonly project: Project;
  /** With the whole project in view. */
  readonly values: Values;
}

type Fault = Node | false | undefined;

/** It fails at `fault`, if there is one, and the repair is then unsafe. */
export function unsafeAt(fault: Fault, claim: string): Obligation {
  return nothingAt(() => (fault === false ? undefined : fault), { claim });
}

/** It fails at `fault`, if there is one, and then there is no repair. */
export function refusedAt(fault: Fault, refusal: string): Obligation {
  return { ...unsafeAt(fault, `it is not so that ${refusal}`), refusal };
}
