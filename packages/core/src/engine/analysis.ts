import type { Edit } from '../edits/edit.ts';
import { obstacleInMarkup } from '../edits/embedded.ts';
import type { Basis } from '../flow/answer.ts';
import { judge } from '../proof/judge.ts';
import type { FileContext, Options, Pattern, Related, Report } from '../patterns/pattern.ts';
import { noRepair, type Change, type Repair } from '../proof/repair.ts';
import type { Budget } from '../project/budgets.ts';
import { Project, type Overlay } from '../project/project.ts';
import { withoutDisabled } from '../syntax/disabled.ts';
import { cached } from '../syntax/memo.ts';
import type { Range } from '../syntax/nodes.ts';
import { isInsideWith } from '../syntax/scopes.ts';
import { sourceOf, type Position, type SourceFile } from '../syntax/source-file.ts';
import type { TypeOracle } from '../flow/backward/type-oracle.ts';
import { Flow } from '../flow/flow.ts';
import { identityOf, type Identity } from './identity.ts';
import { joinRepairs } from './join.ts';
import { excerpt, printable } from '../project/printable.ts';

/** Another place that takes part in a finding, in the text that the analysis saw. */
export interface RelatedPlace extends Position {
  readonly path: string;
  readonly range: Range;
  readonly label: string;
}

export interface Finding {
  readonly rule: string;
  readonly range: Range;
  readonly messageId: string;
  readonly data: Readonly<Record<string, string>>;
  /** The message with its holes filled. */
  readonly message: string;
  readonly basis: Basis;
  readonly related: readonly RelatedPlace[];
  readonly identity: () => Identity;
  /** Worked out on the first call. */
  readonly repair: () => Repair;
}

export interface Surroundings {
  readonly overlay?: Overlay | undefined;
  readonly types?: TypeOracle | undefined;
}

/** All that is known about one text of one file. Every pattern shares it. */
export class Analysis {
  readonly #file: FileContext;

  constructor(source: SourceFile, { overlay, types }: Surroundings = {}) {
    const project = new Project(source, overlay);
    const flow = new Flow(source, project, types);
    this.#file = { source, project, flow, values: flow.values };
  }

  /** The budgets that have run out so far. A bug may lie beyond them. */
  get spent(): ReadonlySet<Budget> {
    return this.#file.project.spent;
  }

  /** The findings of one pattern, in source order. */
  find(pattern: Pattern, options?: Options): Finding[] {
    if (!mayOccur(pattern, this.#file.source.text)) return [];
    const reports =
      withinStack(() => pattern.search(this.#file, options), this.#file.project) ?? [];
    return reports
      .map((report) => findingOf(pattern, report, this.#file.flow))
      .sort((a, b) => a.range[0] - b.range[0]);
  }

  /** The edits for each safe repair of a rule's findings, joined as the command joins them. What a comment disables joins nothing. */
  join(rule: string, findings: readonly Finding[]): Map<Change, readonly Edit[]> {
    const repairs = withoutDisabled(findings, rule, this.#file.source).map(({ repair }) =>
      repair(),
    );
    return joinRepairs(repairs.filter((repair) => repair.kind === 'safe'));
  }
}

/** Rules share their tests, and both the host and the analysis ask. */
let latest = { text: '', passes: cached<RegExp, boolean>((test) => test.test('')) };

export function mayOccur({ mayOccurIn }: Pattern, text: string): boolean {
  if (latest.text !== text) latest = { text, passes: cached((test) => test.test(text)) };
  return !mayOccurIn || latest.passes(mayOccurIn);
}

/** Code that nests too deeply to follow is unknown. */
function withinStack<Result>(compute: () => Result, { spent }: Project): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    spent.add('depth');
    return undefined;
  }
}

function findingOf(pattern: Pattern, report: Report, flow: Flow): Finding {
  const data = Object.fromEntries(
    Object.entries(report.data ?? {}).map(([name, text]) => [name, excerpt(text)]),
  );
  const range = report.range ?? report.at.range;
  let repair: Repair | undefined;
  return {
    rule: pattern.name,
    range,
    messageId: report.message,
    data,
    message: (pattern.messages[report.message] ?? '').replace(
      /\{\{\s*(\w+)\s*\}\}/g,
      (hole, name: string) => data[name] ?? hole,
    ),
    basis: report.basis ?? 'code',
    related: (report.related ?? []).map(placeOf),
    identity: () => identityOf(report.at, range[0]),
    repair: () => (repair ??= repairOf(report, flow)),
  };
}

function placeOf({ at, label }: Related): RelatedPlace {
  const source = sourceOf(at);
  // The function of a method starts at its parameters, and a reader looks for its name.
  const { parent } = at;
  const isMethod =
    parent?.type === 'MethodDefinition' || (parent?.type === 'Property' && parent.method);
  const [start, end] = (isMethod ? parent.key : at).range;
  return {
    path: source.path,
    range: [start, end],
    label: printable(label),
    ...source.positionOf(start),
  };
}

/** Markup, a server's tags and installed packages stay as they are. */
function obstacleToEdits(
  { at }: Report,
  { edits, otherFiles }: Exclude<Repair, { kind: 'none' }>,
  project: Project,
): string | undefined {
  const elsewhere = Array.from(otherFiles ?? [], ([path, each]) => {
    const other = project.load(path);
    if (other && project.isInstalled(other)) return 'it would have to change an installed package';
    return other && obstacleInMarkup(other, each);
  });
  return obstacleInMarkup(sourceOf(at), edits, at.range) ?? elsewhere.find(Boolean);
}

function repairOf(report: Report, flow: Flow): Repair {
  if (isInsideWith(report.at))
    return noRepair('a `with` statement can change what each name here means');
  const judged = (): Repair => judge(report.repair(), flow);
  const repair = withinStack(judged, flow.project) ?? noRepair('the code nests too deeply');
  if (repair.kind === 'none') return noRepair(printable(repair.reason));
  const obstacle = obstacleToEdits(report, repair, flow.project);
  if (obstacle !== undefined) return noRepair(obstacle);
  const title = printable(repair.title);
  return repair.kind === 'safe'
    ? { ...repair, title }
    : { ...repair, title, assumption: printable(repair.assumption) };
}
