import { findToken } from '../../edits/tokens.ts';
import { moduleNameOf } from '../../syntax/exports.ts';
import { mayTravel } from '../../syntax/reads.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import type { Node, Range, TSESTree } from '../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { valuesOfModule } from '../../flow/backward/modules.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, obliged, type Offer } from '../../proof/repair.ts';
import { bindGlobal, bindMethod, bindUse } from './repairs/bind-method.ts';
import { choiceAt } from './computed-keys.ts';
import { describeFate } from './describe-fate.ts';
import { matchLostMethod, type Detachment, type Settings } from './detached-method.ts';
import { fatesOf, fatesOfTarget } from './follow.ts';
import { keepEnclosingThis } from './repairs/keep-this.ts';
import type { Loss } from './loss.ts';
import { matchNamespaceMethod } from './namespace-method.ts';
import { matchPickyGlobal, pickyNamesIn } from './picky-global.ts';
import { isPickedAndCalled, mayBeCalledDetached } from './plain-data.ts';
import { describeNeeds } from './receiver-needs.ts';
import {
  isStrayOnThis,
  matchStrayFunction,
  matchStrayUses,
  type PlainFunction,
} from './stray-function.ts';

const messages = {
  method:
    '`{{name}}` uses `{{need}}`, so it needs {{owner}} as its receiver, but {{fate}}. Bind it, or call it from an arrow function.',
  builtin:
    '`{{name}}` fails unless {{owner}} is its receiver, but {{fate}}. Bind it, or call it from an arrow function.',
  stray:
    'This function uses `{{need}}` and means the enclosing `this` as its receiver, but {{fate}}. Make it an arrow function, or bind it.',
  strayUse:
    '`{{name}}` uses `{{need}}`, so it needs `this` as its receiver, but {{fate}}. Bind it, or use `call`.',
  namespace:
    'In this function `this` is `{{namespace}}`, not the instance, so `this.{{member}}` is undefined. Move it to the prototype itself.',
  global:
    'A browser throws "Illegal invocation" when `{{name}}` is called as a method, as in `{{call}}(…)`. Bind it to the global object.',
};

type LostThis = Report<keyof typeof messages>;

/** A function that needs its receiver, and a use that takes it away. */
export const noLostThis = definePattern<keyof typeof messages, Settings>({
  name: 'no-lost-this',
  description: 'Disallow calling a function without the `this` that it needs',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  messages,
  options: {
    bindingHelpers: {
      description: 'Functions that bind the methods of an object, or a function, given to them.',
      default: [],
    },
    receiverSettingCallers: {
      description: 'Functions that call their callback with the right `this`.',
      default: [],
    },
  },
  visitors: {
    MemberExpression(at, file, settings) {
      if (!mayTravel(at) && at.parent.type !== 'ExportDefaultDeclaration') return undefined;
      const name = keyOf(at);
      if (name === undefined)
        return isPickedAndCalled(at) ? checkComputed(at, file, settings) : undefined;
      if (!mayBeCalledDetached(at, name, file.source)) return undefined;
      const holders = file.values.holdersAt(at.object);
      return (
        checkMethod(
          { at, name, owner: at.object, holders, follow: (trail) => fatesOf(at, trail) },
          file,
          settings,
        ) ?? checkGlobal(at, name, file, settings)
      );
    },
    ObjectPattern: (pattern, file, settings) =>
      pattern.properties.flatMap((each) => checkDestructured(each, pattern, file, settings) ?? []),
    ImportSpecifier: checkImported,
    Program: (_, file, settings) =>
      pickyNamesIn(file.source).flatMap((at) => checkGlobal(at, at.name, file, settings) ?? []),
    FunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
  },
});

function checkMethod(
  detachment: Detachment,
  { values, flow }: FileContext,
  settings: Settings,
): LostThis | undefined {
  const lost = matchLostMethod(detachment, values, settings);
  if (!lost || isStrayOnThis(lost.method, values, settings)) return undefined;
  const { at, name, owner, needs } = lost;
  const ownerName = owner?.type === 'Super' ? 'this' : owner && dottedNameOf(owner);
  return {
    at: at.type === 'MemberExpression' && ownerName === undefined ? at.property : at,
    message: needs ? 'method' : 'builtin',
    data: {
      name,
      need: needs ? describeNeeds(needs, lost.member) : '',
      owner: ownerName === undefined ? 'its own object' : `\`${ownerName}\``,
      fate: describeFate(lost.fate),
    },
    repair: () => repairOf(lost, () => bindMethod(lost, flow)),
  };
}

/** `const handler = this[name]; handler()` */
function checkComputed(
  at: TSESTree.MemberExpression,
  file: FileContext,
  settings: Settings,
): LostThis | undefined {
  const choice = choiceAt(at, file.values);
  const holders = file.values.possible(at.object);
  const reports = choice?.names.map((name) =>
    checkMethod(
      { at, name, owner: at.object, holders, follow: (trail) => fatesOf(at, trail) },
      file,
      settings,
    ),
  );
  return choice?.isExact
    ? reports?.find(Boolean)
    : reports?.every(Boolean)
      ? reports[0]
      : undefined;
}

function checkDestructured(
  property: Node,
  pattern: TSESTree.ObjectPattern,
  file: FileContext,
  settings: Settings,
): LostThis | undefined {
  const name = keyOf(property);
  if (property.type !== 'Property' || name === undefined) return undefined;
  const target = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
  if (target.type !== 'Identifier' || !mayBeCalledDetached(target, name, file.source))
    return undefined;
  const owner =
    pattern.parent.type === 'VariableDeclarator' ? (pattern.parent.init ?? undefined) : undefined;
  const holders = file.values.holdersAt(owner ?? pattern);
  return checkMethod(
    { at: property.key, name, owner, holders, follow: (trail) => fatesOfTarget(target, trail) },
    file,
    settings,
  );
}

/** `import { count } from './store.cjs'` takes a method off the object that the module exports. */
function checkImported(
  specifier: TSESTree.ImportSpecifier,
  file: FileContext,
  settings: Settings,
): LostThis | undefined {
  if (
    specifier.parent.type !== 'ImportDeclaration' ||
    !specifier.parent.source.value.endsWith('.cjs')
  )
    return undefined;
  const holders = valuesOfModule(file.source, specifier.parent.source.value, file.values);
  const name = moduleNameOf(specifier.imported);
  return checkMethod(
    {
      at: specifier,
      name,
      owner: undefined,
      holders,
      follow: (trail) => fatesOfTarget(specifier.local, trail),
    },
    file,
    settings,
  );
}

function checkGlobal(
  at: Node,
  name: string,
  { values }: FileContext,
  settings: Settings,
): LostThis | undefined {
  const call = matchPickyGlobal(at, name, values, settings);
  return (
    call && {
      at,
      message: 'global',
      data: { name, call: textOf(call.site) },
      repair: () => bindGlobal(at, name),
    }
  );
}

function checkFunction(
  fn: PlainFunction,
  { values, flow }: FileContext,
  settings: Settings,
): LostThis | LostThis[] {
  const stray = matchStrayFunction(fn, values, settings);
  if (stray) {
    const data = { need: describeNeeds(stray.needs, stray.member), fate: describeFate(stray.fate) };
    const repair = (): Offer => repairOf(stray, () => keepEnclosingThis(fn, flow));
    return { at: fn, range: headOf(fn), message: 'stray', data, repair };
  }
  const nested = matchNamespaceMethod(fn, values);
  if (nested) {
    return {
      at: fn,
      range: headOf(fn),
      message: 'namespace',
      data: { ...nested },
      repair: () => noRepair('every caller would have to change'),
    };
  }
  return matchStrayUses(fn, values, settings).map((found) => ({
    at: found.use,
    message: 'strayUse',
    data: {
      name: found.use.name,
      need: describeNeeds(found.needs, found.member),
      fate: describeFate(found.fate),
    },
    repair: () => repairOf(found, () => bindUse(found.use, flow)),
  }));
}

function repairOf({ usesBoth, assumption, fate }: Loss, giveOwner: () => Offer): Offer {
  return usesBoth
    ? noRepair('it may also use the receiver that it is given')
    : obliged(
        giveOwner(),
        ...(assumption === undefined ? [] : [unprovable(fate.site, assumption)]),
      );
}

/** The keyword and the name of a function, or the key of a method. */
function headOf(fn: PlainFunction): Range {
  if (fn.parent.type === 'Property' && fn.parent.method) return fn.parent.key.range;
  return [
    fn.range[0],
    fn.id?.range[1] ?? findToken(sourceOf(fn), fn.range[0], 'function') + 'function'.length,
  ];
}
