import type { Project } from '../project/project.ts';
import type { Node, NodeOf, NodeType } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import type { Values } from '../flow/backward/values.ts';
import type { Basis } from '../flow/answer.ts';
import type { Flow } from '../flow/flow.ts';
import type { Offer } from '../proof/repair.ts';

/** The file under analysis, and all that a pattern may ask about it. */
export interface FileContext {
  readonly source: SourceFile;
  readonly flow: Flow;
  /** `flow.values` */
  readonly values: Values;
  readonly project: Project;
}

/** Another place that takes part in the bug, in any file. */
export interface Related {
  readonly at: Node;
  /** What happens there, with no full stop: "`tick` is defined here". */
  readonly label: string;
}

export interface Report<Message extends string = string> {
  /** The few tokens at fault, in the file under analysis. */
  readonly at: Node;
  /** Where the squiggle starts and ends, when that is only a part of `at`. */
  readonly range?: readonly [start: number, end: number];
  readonly message: Message;
  /** What fills the `{{holes}}` of the message. */
  readonly data?: Readonly<Record<string, string>>;
  /** `code` when left out. */
  readonly basis?: Basis | undefined;
  readonly related?: readonly Related[] | undefined;
  /** Called only when a host wants it. */
  readonly repair: () => Offer;
}

export type OptionValue = boolean | readonly string[];
export type Options = Readonly<Record<string, OptionValue>>;

/** A switch or a list of names. */
export interface OptionDefinition<Type extends OptionValue = OptionValue> {
  readonly description: string;
  readonly default: Type;
  /** Its value in the `strict` config, where that differs. */
  readonly strict?: Type;
}

type Reports<Message extends string> = Report<Message> | readonly Report<Message>[] | undefined;

interface Description<Message extends string> {
  readonly name: string;
  /** One sentence that starts with "Disallow" or "Require", with no full stop. */
  readonly description: string;
  readonly recommended: 'error' | 'warn';
  readonly messages: Readonly<Record<Message, string>>;
  /** The kinds of repair that an editor can get. Without `fix`, a safe repair is offered there as a suggestion. */
  readonly offers: readonly ('fix' | 'suggestion')[];
  /** Text without a match cannot hold the bug, and is neither parsed nor searched for it. */
  readonly mayOccurIn?: RegExp;
}

interface Definition<Message extends string, Given> extends Description<Message> {
  readonly options?: {
    readonly [Name in keyof Given]: OptionDefinition<Given[Name] & OptionValue>;
  };
  /** Each is called for every node of its type, in source order. */
  readonly visitors: {
    readonly [Type in NodeType]?: (
      node: NodeOf<Type>,
      file: FileContext,
      options: Given,
    ) => Reports<NoInfer<Message>>;
  };
}

/** One kind of bug: an ESLint rule, and a part of its family's transform. */
export interface Pattern extends Description<string> {
  readonly options: Readonly<Record<string, OptionDefinition>>;
  /** `options` must fit the definitions; those left out take their defaults. */
  readonly search: (file: FileContext, options?: Options) => Report[];
}

export function definePattern<Message extends string, Given = object>({
  visitors,
  options,
  ...description
}: Definition<Message, Given>): Pattern {
  const definitions: Pattern['options'] = options ?? {};
  const defaults = Object.fromEntries(
    Object.entries(definitions).map(([name, option]) => [name, option.default]),
  );
  const visits = Object.entries(visitors) as [
    NodeType,
    (node: Node, file: FileContext, options: Options) => Reports<Message>,
  ][];
  return {
    ...description,
    options: definitions,
    search(file, given) {
      const chosen = { ...defaults, ...given };
      const reports: Report[] = [];
      for (const [type, visit] of visits) {
        for (const node of file.source.nodes(type)) {
          const found = visit(node, file, chosen);
          if (found && 'message' in found) reports.push(found);
          else if (found) for (const report of found) reports.push(report);
        }
      }
      return reports;
    },
  };
}
