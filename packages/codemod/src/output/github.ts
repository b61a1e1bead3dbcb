// Workflow commands, which GitHub Actions shows as annotations. The escapes are those of `@actions/core`.
import { nameInRepository } from '../files/paths.ts';
import { findingsLeft, type Report } from './report.ts';

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}

function command(
  level: string,
  properties: Record<string, string | number | null>,
  message: string,
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === null ? [] : `${key}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${level} ${pairs.join(',')}::${escaped(message, /[%\r\n]/g)}\n`;
}

/** Errors first: a step shows only its first few annotations. */
export function annotationsOf(report: Report): string {
  const failures = report.errors.map(({ path, line, message }) =>
    command('error', { file: nameInRepository(path), line, title: 'pattern-hygiene' }, message),
  );
  const findings = findingsLeft(report)
    .sort((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'))
    .map(({ path, rule, severity, message, line, column, endLine, endColumn, related }) => {
      // GitHub takes columns only within one line.
      const columns = endLine === line ? { col: column, endColumn } : undefined;
      const others = related.map(
        (each) => `${nameInRepository(each.path)}:${String(each.line)}: ${each.label}`,
      );
      const properties = { file: nameInRepository(path), line, endLine, ...columns, title: rule };
      return command(severity, properties, [message, ...others].join('\n'));
    });
  return [...failures, ...findings].join('');
}
