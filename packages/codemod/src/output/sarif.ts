// The report in SARIF 2.1.0. The numbers of sections are those of the OASIS standard.
import { createHash } from 'node:crypto';
import { isAbsolute, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultSeverityOf, PATTERNS, type Pattern } from '@pattern-hygiene/core';
import manifest from '../../package.json' with { type: 'json' };
import { nameInRepository, topOfRepository } from '../files/paths.ts';
import { findingsLeft, type Report } from './report.ts';

const ROOT = '%SRCROOT%';

/** Braces make placeholders (3.11.5), and `table[key](1)` would be a link (3.11.6). */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}

function locationOf(path: string, region?: Record<string, number>): object {
  const name = nameInRepository(path);
  const artifactLocation = isAbsolute(name)
    ? { uri: pathToFileURL(name).href }
    : { uri: name.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
  return { physicalLocation: { artifactLocation, region } };
}

function ruleOf(pattern: Pattern): object {
  const { name, description, messages, options } = pattern;
  const cases = Object.values(messages).map(
    (message) => `- ${message.replace(/\{\{\s*(\w+)\s*\}\}/g, '…')}`,
  );
  const settings = Object.entries(options).map(
    ([key, option]) => `- \`${key}\`: ${option.description}`,
  );
  const help = [
    `${description}. What it reports, and what to do:`,
    cases.join('\n'),
    ...(settings.length > 0 ? ['Its options:', settings.join('\n')] : []),
    `\`${manifest.name} --rule ${name}\` previews the repairs. The rule's page is \`docs/rules/${name}.md\` in eslint-plugin-pattern-hygiene.`,
  ].join('\n\n');
  return {
    id: name,
    shortDescription: messageOf(description),
    fullDescription: messageOf(`${description}.`),
    help: { ...messageOf(help), markdown: messageOf(help).text },
    defaultConfiguration: { level: defaultSeverityOf(pattern) },
  };
}

function resultsOf(report: Report, rules: readonly Pattern[]): object[] {
  const counts = new Map<string, number>();
  return findingsLeft(report).map((finding) => {
    const { path, rule, fingerprint, status, basis, repair, assumption, reason } = finding;
    // The same line may stand twice in one function, and in two files.
    const key = `${nameInRepository(path)}\0${fingerprint}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    const { line: startLine, column: startColumn, endLine, endColumn } = finding;
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ name }) => name === rule),
      level: finding.severity,
      message: messageOf(finding.message),
      locations: [locationOf(path, { startLine, startColumn, endLine, endColumn })],
      relatedLocations: finding.related.map((place, index) => ({
        id: index + 1,
        ...locationOf(place.path, { startLine: place.line, startColumn: place.column }),
        message: messageOf(place.label),
      })),
      partialFingerprints: {
        'patternHygiene/v1': `${createHash('sha256').update(key).digest('hex').slice(0, 16)}:${String(count)}`,
      },
      properties: { status, basis, repair, assumption, reason },
    };
  });
}

export function sarifOf(report: Report, ruleNames: readonly string[]): object {
  const rules = PATTERNS.filter(({ name }) => ruleNames.includes(name));
  const toolExecutionNotifications = report.errors.map(({ path, line, message }) => ({
    level: 'error',
    message: messageOf(message),
    locations: [locationOf(path, line === null ? undefined : { startLine: line })],
  }));
  const run = {
    tool: {
      driver: { name: 'pattern-hygiene', version: manifest.version, rules: rules.map(ruleOf) },
    },
    invocations: [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications }],
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(topOfRepository(), sep)).href } },
    columnKind: 'utf16CodeUnits',
    results: resultsOf(report, rules),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
}
