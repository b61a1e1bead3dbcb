export default {
  // It is `recommended` in another format.
  ignoreConfig: ['legacy-recommended'],
  ruleDocTitleFormat: 'prefix-name',
  ruleDocSectionInclude: ['The bug', 'The repair', 'When it stays silent', 'Limits'],
  ruleListColumns: [
    'name',
    'description',
    'configsError',
    'configsWarn',
    'fixable',
    'hasSuggestions',
  ],
};
