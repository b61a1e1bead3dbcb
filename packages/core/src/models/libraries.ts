import { angular } from './libraries/angular.ts';
import { compilers } from './libraries/compilers.ts';
import { conventions } from './libraries/conventions.ts';
import { ecmascript } from './libraries/ecmascript.ts';
import { lodash } from './libraries/lodash.ts';
import { node } from './libraries/node.ts';
import { react } from './libraries/react.ts';
import { web } from './libraries/web.ts';
import type { Library } from './row.ts';

export const LIBRARIES: readonly Library[] = [
  ecmascript,
  web,
  node,
  compilers,
  lodash,
  react,
  angular,
  conventions,
];
