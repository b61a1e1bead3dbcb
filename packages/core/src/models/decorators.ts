/** The packages and scopes whose decorators leave methods as they are. */
export const PLAIN_DECORATORS = [
  '@angular',
  '@nestjs',
  '@stencil',
  'inversify',
  'lit',
  'lit-element',
  'mobx-react',
  'react-css-modules',
  'react-dnd',
  'react-i18next',
  'react-intl',
  'react-redux',
  'react-router',
  'react-router-dom',
  'redux-form',
  'routing-controllers',
  'tsyringe',
  'typedi',
  'typeorm',
];

/** For the path of a package's export: `module:@angular/core.Input`. */
export function isPlainDecorator(path: string): boolean {
  const [name = ''] = path.replace('module:', '').split(/[./]/);
  return PLAIN_DECORATORS.includes(name);
}

/** What compilers make of decorators. Each names the member in a string, somewhere among its arguments. */
export function isDecoratingHelper(name: string): boolean {
  return /(?:applyDecs\w*|apply_decs\w*|esDecorate|decorate(?:Class|Element)|ts_decorate)$/.test(
    name,
  );
}
