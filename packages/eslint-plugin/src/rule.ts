import {
  cached,
  mayOccur,
  mergeEdits,
  optionsSchemaOf,
  type Edit,
  type Finding,
  type Options,
  type Pattern,
} from '@pattern-hygiene/core';
import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { analysisOf, type Context } from './analysis.ts';
import { isLeftAlone } from './left-alone.ts';

type FixOf = (repair: Exclude<ReturnType<Finding['repair']>, { kind: 'none' }>) => TSESLint.RuleFix;

const SUGGESTIONS = {
  safeRepair: '{{title}}',
  unsafeRepair: '{{title}} (assumes that {{assumption}})',
};

// The project has no site, so an editor links to the page that ships beside `dist`.
const createRule = RuleCreator((name) => new URL(`../docs/rules/${name}.md`, import.meta.url).href);

/** The ESLint rule for a pattern. It knows nothing of the bug. */
export function ruleFor(pattern: Pattern): TSESLint.RuleModule<string, Options[]> {
  const options = Object.entries(pattern.options);
  const defaults = Object.fromEntries(options.map(([name, option]) => [name, option.default]));
  const suggests = pattern.offers.includes('suggestion');
  const create = (context: Context & { options: readonly Options[] }): TSESLint.RuleListener => {
    if (!mayOccur(pattern, context.sourceCode.text)) return {};
    return {
      // One listener for an exit would make ESLint look up the listeners at the exit of every node.
      Program() {
        const findings = analysisOf(context).find(pattern, context.options[0]);
        if (findings.length === 0 || isLeftAlone(context)) return;
        const joined = analysisOf(context).join(pattern.name, findings);
        const merged = cached((edits: readonly Edit[]) =>
          mergeEdits(context.sourceCode.text, edits),
        );
        const fixOf: FixOf = (repair) => merged(joined.get(repair) ?? repair.edits);
        for (const finding of findings) report(context, pattern, finding, fixOf);
      },
    };
  };
  const rule = createRule<Options[], string>({
    name: pattern.name,
    meta: {
      type: 'problem',
      docs: { description: pattern.description },
      ...(pattern.offers.includes('fix') && { fixable: 'code' }),
      ...(suggests && { hasSuggestions: true }),
      messages: { ...pattern.messages, ...(suggests && SUGGESTIONS) },
      schema: options.length > 0 ? [optionsSchemaOf(pattern)] : [],
      defaultOptions: options.length > 0 ? [defaults] : [],
    },
    create,
  });
  // `createRule` would copy the default options for every file. The pattern applies them itself.
  return { ...rule, create };
}

function report(context: Context, pattern: Pattern, finding: Finding, fixOf: FixOf): void {
  const { sourceCode } = context;
  const [start, end] = finding.range;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: finding.messageId,
    data: finding.data,
    ...offerFor(finding, pattern, fixOf),
  });
}

function offerFor(
  finding: Finding,
  pattern: Pattern,
  fixOf: FixOf,
): Pick<TSESLint.ReportDescriptor<string>, 'fix' | 'suggest'> {
  const repair = finding.repair();
  // ESLint edits one file at a time, and half of a repair breaks the program.
  if (repair.kind === 'none' || repair.otherFiles?.size) return {};
  const fix = (): TSESLint.RuleFix => fixOf(repair);
  if (repair.kind === 'safe' && pattern.offers.includes('fix')) return { fix };
  const { title } = repair;
  return repair.kind === 'safe'
    ? { suggest: [{ messageId: 'safeRepair', data: { title }, fix }] }
    : {
        suggest: [
          { messageId: 'unsafeRepair', data: { title, assumption: repair.assumption }, fix },
        ],
      };
}
