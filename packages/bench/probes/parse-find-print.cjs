// The least that a jscodeshift transform does.
module.exports = ({ source }, { jscodeshift }) => {
  const root = jscodeshift(source);
  root.find(jscodeshift.MemberExpression);
  return root.toSource();
};
