// The parents that no edge leads through. Any that is not named here is a gap.
import { stringOf } from '../../syntax/keys.ts';
import { EQUALITIES, isCall, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isNothing } from '../../syntax/reads.ts';
import { moduleNameOf } from '../../syntax/exports.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Action, Trace } from '../use.ts';
import { followSpread } from './arguments.ts';
import { followExport } from './exports.ts';
import { receiverOfCallee } from './invocations.ts';
import { followMarkup } from './jsx.ts';
import { followListenerBinding } from './tagged-templates.ts';
import type { Walk } from './walk.ts';

export function followOperand(walk: Walk, trace: Trace): void {
  const { at, path } = trace;
  const { parent: site } = at;
  const action = site && actionAt(site, trace);
  if (action) walk.useOfWhole(trace, action);
  switch (site?.type) {
    case 'ExpressionStatement':
    case 'SequenceExpression':
      return;
    case 'ClassDeclaration':
    case 'ClassExpression':
      // Statics are inherited.
      if (path.length > 0 && path[0] !== 'prototype') walk.yields(site, trace);
      return;
    case 'ExportDefaultDeclaration':
      followExport(walk, sourceOf(at), { ...trace, path: ['default', ...path] });
      return;
    case 'ExportSpecifier':
      followExport(walk, sourceOf(at), { ...trace, path: [moduleNameOf(site.exported), ...path] });
      return;
    case 'TSExportAssignment':
      followExport(walk, sourceOf(at), trace);
      return;
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
      followMarkup(walk, site, trace);
      return;
    case 'SpreadElement':
      if (isCall(site.parent)) followSpread(walk, site.parent, site, trace);
      return;
    case 'TaggedTemplateExpression':
      if (path.length > 0) walk.escape(trace, 'syntax');
      return;
    case 'Decorator':
      walk.escape(trace, 'callee');
      return;
    case 'TemplateLiteral':
      if (!action && !followListenerBinding(walk, site, trace)) walk.escape(trace, 'callee');
      return;
    default:
      if (!action) walk.escape(trace, 'syntax');
  }
}

function actionAt(site: Node, trace: Trace): Action | undefined {
  switch (site.type) {
    case 'ConditionalExpression':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'WhileStatement':
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
    case 'TSQualifiedName':
    case 'TSTypePredicate':
    case 'TSTypeQuery':
    case 'TSTypeReference':
      return { kind: 'test', site };
    case 'UnaryExpression':
      return { kind: '+-~'.includes(site.operator) ? 'convert' : 'test', site };
    case 'BinaryExpression':
      return actionOfOperator(site, trace.at);
    case 'SwitchCase':
    case 'SwitchStatement':
      return { kind: 'compare', site };
    case 'ForInStatement':
      return { kind: 'enumerate', site };
    // It is a computed key, or an operand of `+=` or `++`.
    case 'AssignmentExpression':
    case 'MemberExpression':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
    case 'UpdateExpression':
      return { kind: 'convert', site };
    case 'TemplateLiteral':
      return site.parent.type === 'TaggedTemplateExpression'
        ? undefined
        : { kind: 'convert', site };
    case 'TaggedTemplateExpression':
      return {
        kind: 'call',
        site,
        receiver: receiverOfCallee(trace),
        when: 'now',
        keepsResult: true,
      };
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { kind: 'inherit', site, heir: site };
    default:
      return undefined;
  }
}

function actionOfOperator(site: TSESTree.BinaryExpression, operand: Node): Action {
  const { left, operator, right } = site;
  if (EQUALITIES.has(operator))
    return { kind: isNothing(left) || isNothing(right) ? 'test' : 'compare', site };
  if (operator === 'in' && operand === right) return { kind: 'test', site, key: stringOf(left) };
  return { kind: operator === 'instanceof' ? 'test' : 'convert', site };
}
