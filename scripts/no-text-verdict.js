// A lint rule for `patterns/`: source text may be copied into an edit or a message, but not searched or compared.

const SEARCHES = new Set(
  'includes startsWith endsWith indexOf lastIndexOf charAt charCodeAt at split localeCompare'.split(
    ' ',
  ),
);

/** The name of a variable, or the key of an access or a property. */
const nameOf = (node) => (node.property ?? node.key ?? node).name;

/** Whether `node` may hold source text or a part of it, also by way of the file's variables. */
function isSourceText(node, sourceCode, seen = new Set()) {
  if (!node || seen.has(node)) return false;
  seen.add(node);
  const isAny = (...nodes) => nodes.some((each) => isSourceText(each, sourceCode, seen));
  switch (node.type) {
    case 'MemberExpression':
      return node.computed ? isAny(node.object) : nameOf(node) === 'text';
    case 'CallExpression':
      return nameOf(node.callee) === 'textOf' || isAny(node.callee.object);
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return isAny(node.expression);
    case 'ConditionalExpression':
      return isAny(node.consequent, node.alternate);
    case 'LogicalExpression':
      return isAny(node.left, node.right);
    case 'BinaryExpression':
      return node.operator === '+' && isAny(node.left, node.right);
    case 'TemplateLiteral':
      return isAny(...node.expressions);
    case 'Identifier':
      return writesOf(node, sourceCode).some(({ identifier: { parent }, writeExpr }) =>
        parent.type === 'Property' ? nameOf(parent) === 'text' : isAny(writeExpr),
      );
    default:
      return false;
  }
}

function writesOf(name, sourceCode) {
  for (let scope = sourceCode.getScope(name); scope; scope = scope.upper) {
    const variable = scope.set.get(name.name);
    if (variable) return variable.references.filter((each) => each.isWrite());
  }
  return [];
}

export const noTextVerdict = {
  meta: {
    messages: {
      text: 'Text decides no verdict. Ask syntax/ or flow/. A test of a name belongs in models/, and one of layout in edits/.',
    },
  },
  create(context) {
    const report = (node) => context.report({ node, messageId: 'text' });
    const isText = (node) => isSourceText(node, context.sourceCode);
    return {
      // Whatever it is given: a parameter may hold source text.
      'CallExpression > MemberExpression.callee[property.name=/^(test|exec|match|matchAll|search)$/]':
        report,
      // A gate only chooses the files to parse.
      'Literal[regex]'(node) {
        const gate = nameOf(node.parent.id ?? node.parent) ?? '';
        if (gate !== 'mayOccurIn' && !gate.startsWith('MAY_')) report(node);
      },
      MemberExpression(node) {
        if ((node.computed || SEARCHES.has(nameOf(node))) && isText(node.object)) report(node);
      },
      'BinaryExpression[operator=/^[=!]=/]'(node) {
        const isPresenceTest = nameOf(node.right) === 'undefined';
        if (!isPresenceTest && (isText(node.left) || isText(node.right))) report(node);
      },
    };
  },
};
