import { isEsModule } from '../../syntax/dialect.ts';
import { isNamed } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import type { FileContext } from '../pattern.ts';
import { packageAround } from './move-out.ts';
import type { Mutation } from './mutations.ts';

/** No program could run with one of its own in the place of these. */
const IRREPLACEABLE = /^(?:Object|Function|Array|String|Number|Boolean|Date|RegExp|Error)$/;

const IS_MODULE = /^(?:import|export)\b|\brequire\(|\bexports\b/m;

/** True in a script, when another script of the package declares a global `Node` or `Range` of its own. */
export function isRedeclared({ type, write }: Mutation, file: FileContext): boolean {
  const { source } = file;
  if (IRREPLACEABLE.test(type) || !isNamed(originOf(write.object).root, type) || isEsModule(source))
    return false;
  if (IS_MODULE.test(source.text)) return false;
  const { pkg } = packageAround(file);
  const declaration = new RegExp(
    `^(?:(?:function|class) ${type}\\b|(?:var|let|const) ${type} = (?:function|class)\\b)`,
    'm',
  );
  return pkg
    .pathsMatching(declaration)
    .some((path) => path.endsWith('.js') && !IS_MODULE.test(pkg.textOf(path)));
}
