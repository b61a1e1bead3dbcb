import { packagesNamed } from '../corpus/packages.ts';
import { linesIn, sourcesOf } from '../corpus/sources.ts';
import { keyOf, readLabels, score, staleLabels, type Label } from '../labels.ts';
import { lintAll, type Report } from '../lint.ts';
import { percent, printList, printTable } from '../markdown.ts';
import { recommendedConfig } from '../product.ts';
import { shuffled } from '../sample.ts';
import type { Settings } from '../settings.ts';

const WARNINGS_READ = 50;

const describe = (report: Report): string => `${keyOf(report)}  ${report.message}`;

/** Scores every error, and a sample of the warnings, against the labels. */
export async function accuracy({ names, lists, seed }: Settings): Promise<void> {
  const packages = packagesNamed(names);
  const config = await recommendedConfig();
  const corpus = packages.map((each) => ({ style: each.style, sources: sourcesOf(each) }));
  const { reports, failures } = lintAll(
    corpus.flatMap(({ sources }) => sources),
    config,
  );
  const labels = readLabels('labels').filter((label) =>
    packages.some(({ name }) => name === label.package),
  );
  const errors = reports.filter(({ level }) => level === 'error');
  const warnings = reports.filter(({ level }) => level === 'warning');
  const read = new Set([...errors, ...shuffled(warnings, seed, keyOf).slice(0, WARNINGS_READ)]);

  const { wrong, unlabelled } = score([...read], labels);
  const stale = staleLabels(reports, labels);
  const describeLabel = (label: Label): string => `${keyOf(label)}  ${label.reason}`;
  const falseAlarms = new Set(wrong.map(keyOf));
  if (lists) printList('Reports', reports.map(describe));
  printList(
    'False alarms',
    labels.filter((label) => falseAlarms.has(keyOf(label))).map(describeLabel),
  );
  printList('Unlabelled', unlabelled.map(describe));
  printList(
    'Stale labels: true, and no longer reported',
    stale.filter(({ verdict }) => verdict).map(describeLabel),
  );
  printList(
    'Stale labels: false, and no longer reported',
    stale.filter(({ verdict }) => !verdict).map(describeLabel),
  );

  const sizeRow = (title: string, group: typeof corpus): (string | number)[] => {
    const sources = group.flatMap((each) => each.sources);
    return [title, group.length, sources.length, linesIn(sources)];
  };
  const styles = [...new Set(corpus.map(({ style }) => style))];
  printTable(
    ['Style', 'Packages', 'Files', 'Lines'],
    [
      ...styles.map((style) =>
        sizeRow(
          style,
          corpus.filter((each) => each.style === style),
        ),
      ),
      sizeRow('**All**', corpus),
    ],
  );

  const scoreRow = (title: string, group: readonly Report[]): (string | number)[] => {
    const sample = group.filter((report) => read.has(report));
    const { right, wrong, unlabelled } = score(sample, labels);
    // An unlabelled report counts against us.
    return [
      title,
      group.length,
      right.length,
      wrong.length,
      unlabelled.length,
      percent(right.length, sample.length),
    ];
  };
  const rules = Object.keys(config.rules ?? {}).map((name) => name.replace(/^.*\//, ''));
  printTable(
    ['Rule', 'Reports', 'True', 'False', 'Unlabelled', 'Share true'],
    [
      ...rules.map((name) =>
        scoreRow(
          `\`${name}\``,
          reports.filter(({ rule }) => rule === name),
        ),
      ),
      scoreRow('**Errors**', errors),
      scoreRow('**Warnings**', warnings),
    ],
  );
  console.log(`Files that crashed a rule or did not parse: ${String(failures)}.`);
}
