import { definitionOf } from '../related.ts';
import { findToken } from '../../edits/tokens.ts';
import { valuesOfModule } from '../../flow/backward/modules.ts';
import type { Flow } from '../../flow/flow.ts';
import { templateInputsOf } from '../../flow/template-inputs.ts';
import type { Uses } from '../../flow/use.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, obliged, type Offer } from '../../proof/repair.ts';
import { moduleNameOf } from '../../syntax/exports.ts';
import { dottedNameOf, keyOf, methodCallOn } from '../../syntax/keys.ts';
import {
  contains,
  type ClassNode,
  type Node,
  type Range,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { mayTravel } from '../../syntax/reads.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { definePattern, type FileContext, type Related, type Report } from '../pattern.ts';
import { findLostArrows, type LostArrow } from './arrow-function.ts';
import { matchBareFunction, matchForgottenReceivers } from './bare-function.ts';
import { isUnseen, type Call } from './call.ts';
import { choiceAt } from './computed-keys.ts';
import { describeCall } from './describe-call.ts';
import { matchLostMethod } from './detached-method.ts';
import { checkedWithPackages } from './installed-methods.ts';
import { findLiteralThis, type LiteralThis } from './literal-this.ts';
import type { Loss } from './loss.ts';
import { holdersAt, type Detachment } from './methods.ts';
import { matchNamespaceMethod } from './namespace-method.ts';
import { matchPickyGlobal, pickyNamesIn } from './picky-global.ts';
import { isPickedAndCalled, mayBeCalledDetached } from './plain-data.ts';
import { describeNeeds } from './receiver-needs.ts';
import { makeFunction } from './repairs/arrow-to-function.ts';
import { bindGlobal, bindMethod, bindUse } from './repairs/bind-method.ts';
import { keepEnclosingThis } from './repairs/keep-this.ts';
import { flowWith, type Settings } from './settings.ts';
import {
  isStrayOnThis,
  matchStrayFunction,
  matchStrayUses,
  type PlainFunction,
  type StrayFunction,
} from './stray-function.ts';
import { matchUnlentFunction } from './unlent-function.ts';
import { matchWrongReceiver } from './wrong-receiver.ts';

const messages = {
  method:
    '`{{name}}` uses `{{need}}`, so it needs {{owner}} as its receiver, but {{use}}. Bind it, or call it from an arrow function.',
  builtin:
    '`{{name}}` fails unless {{owner}} is its receiver, but {{use}}. Bind it, or call it from an arrow function.',
  stray:
    'This function uses `{{need}}` and means the enclosing `this` as its receiver, but {{use}}. Make it an arrow function, or bind it.',
  strayUse:
    '`{{name}}` uses `{{need}}`, so it needs `this` as its receiver, but {{use}}. Bind it, or use `call`.',
  bare: 'This function uses `{{need}}`, but never gets a receiver: {{use}}. Pass it the object that it needs, or use `call`.',
  forgottenReceiver:
    '`{{name}}` uses `{{need}}`, and is given a receiver elsewhere, but none here. Use `call` here too.',
  wrongReceiver:
    '`{{name}}` needs `{{owner}}` as its receiver, but gets `{{given}}`, which {{lack}}. Pass `{{owner}}` in its place.',
  arrow:
    'An arrow function has no `this` of its own, so `{{need}}` here is not read from {{meant}}. Make it a `function`.',
  namespace:
    'In this function `this` is `{{namespace}}`, not the instance, so `this.{{member}}` is undefined. Move it to the prototype itself.',
  literal:
    'In the values of a literal, `this` is not that literal, so `this.{{name}}` is undefined. Keep the value in a variable.',
  global:
    'A browser throws "Illegal invocation" when `{{name}}` is called as a method, as in `{{call}}(…)`. Bind it to the global object.',
};

type LostThis = Report<keyof typeof messages> & { readonly isUnseen?: boolean };
type Found = LostThis | LostThis[] | undefined;

function visit<At extends Node>(check: (at: At, flow: Flow) => Found) {
  return (at: At, { flow }: FileContext, settings: Settings): Found => {
    const found = check(at, flowWith(flow, settings));
    return !found || settings.unseenCalls ? found : [found].flat().filter((each) => !each.isUnseen);
  };
}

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
    unseenCalls: {
      description:
        'Also report a function that is handed to other code alone, where no call of it is in view.',
      default: false,
      strict: true,
    },
  },
  visitors: {
    MemberExpression: visit(checkAccess),
    ObjectPattern: visit((pattern, flow) =>
      pattern.properties.flatMap((each) => checkDestructured(each, pattern, flow) ?? []),
    ),
    ImportSpecifier: visit(checkImported),
    ClassDeclaration: visit(checkTemplate),
    CallExpression: visit(
      (call, flow) => checkReceiver(call, flow) ?? matchUnlentFunction(call, flow),
    ),
    FunctionExpression: visit(checkFunction),
    FunctionDeclaration: visit(checkFunction),
    Program: visit((_, flow) => [
      ...pickyNamesIn(flow.entry).flatMap((at) => checkGlobal(at, at.name, flow) ?? []),
      ...findLostArrows(flow).map(reportOfArrow),
      ...findLiteralThis(flow.values).map(reportOfLiteral),
    ]),
  },
});

function checkAccess(at: TSESTree.MemberExpression, flow: Flow): LostThis | undefined {
  if (!mayTravel(at) && at.parent.type !== 'ExportDefaultDeclaration') return undefined;
  const check = (name: string): LostThis | undefined =>
    checkTaken({ at, name, owner: at.object }, at.object, (each) => each.usesOf(at), flow);
  const name = keyOf(at);
  if (name !== undefined)
    return (
      (mayBeCalledDetached(at, name, flow.entry) ? check(name) : undefined) ??
      checkGlobal(at, name, flow)
    );

  // `const handler = this[name]; handler()`
  const choice = isPickedAndCalled(at) ? choiceAt(at, flow.values) : undefined;
  const reports = choice?.names.map(check) ?? [];
  return choice?.isExact || reports.every(Boolean) ? reports.find(Boolean) : undefined;
}

function checkDestructured(
  property: Node,
  pattern: TSESTree.ObjectPattern,
  flow: Flow,
): LostThis | undefined {
  const name = keyOf(property);
  if (property.type !== 'Property' || name === undefined) return undefined;
  const target = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
  if (target.type !== 'Identifier' || !mayBeCalledDetached(target, name, flow.entry))
    return undefined;
  const owner =
    pattern.parent.type === 'VariableDeclarator' ? (pattern.parent.init ?? undefined) : undefined;
  const usesIn = (each: Flow): Uses => each.usesOfTarget(target);
  return checkTaken({ at: property.key, name, owner }, owner ?? pattern, usesIn, flow);
}

function checkTaken(
  taken: Pick<Detachment, 'at' | 'name' | 'owner'>,
  object: Node,
  usesIn: (flow: Flow) => Uses,
  given: Flow,
): LostThis | undefined {
  const check = (flow: Flow): LostThis | undefined =>
    checkMethod({ ...taken, ...holdersAt(object, flow.values), uses: () => usesIn(flow) }, flow);
  return checkedWithPackages(object, usesIn, check, given);
}

/** `trackBy: identify` in the template of an Angular component. */
function checkTemplate(component: ClassNode, flow: Flow): LostThis[] {
  return templateInputsOf(component, flow.values).flatMap(
    ({ at, input, path, holders, uses, place }) => {
      const name = path.at(-1) ?? '';
      const found = checkMethod(
        { at, name, owner: undefined, holders, basis: 'model', uses: () => uses },
        flow,
      );
      const use = `the template gives it to \`${input}\` alone (${place})`;
      const repair = (): Offer =>
        noRepair('a template cannot bind it: make it a field that holds an arrow function');
      return found ? { ...found, data: { ...found.data, use }, repair } : [];
    },
  );
}

/** `import { count } from './store.cjs'` takes a method off the object that the module exports. */
function checkImported(at: TSESTree.ImportSpecifier, flow: Flow): LostThis | undefined {
  const { parent, imported, local } = at;
  if (parent.type !== 'ImportDeclaration' || !parent.source.value.endsWith('.cjs'))
    return undefined;
  const holders = valuesOfModule(flow.entry, parent.source.value, flow.values);
  const name = moduleNameOf(imported);
  return checkMethod(
    { at, name, owner: undefined, holders, basis: 'code', uses: () => flow.usesOfTarget(local) },
    flow,
  );
}

function checkMethod(detachment: Detachment, flow: Flow): LostThis | undefined {
  const lost = matchLostMethod(detachment, flow);
  if (!lost || isStrayOnThis(lost.method, flow)) return undefined;
  const { at, name, owner, method, needs, call, basis } = lost;
  const ownerName = owner?.type === 'Super' ? 'this' : owner && dottedNameOf(owner);
  return {
    at: at.type === 'MemberExpression' && ownerName === undefined ? at.property : at,
    message: needs ? 'method' : 'builtin',
    data: {
      name,
      need: needs ? describeNeeds(needs, lost.member) : '',
      owner: ownerName === undefined ? 'its own object' : `\`${ownerName}\``,
      use: describeCall(call),
    },
    basis,
    isUnseen: needs !== undefined && isUnseen(call),
    related: [...definitionOf(method, name), ...placeOfCall(call, at)],
    repair: () => repairOf(lost, () => bindMethod(lost, flow)),
  };
}

function checkReceiver(call: TSESTree.CallExpression, flow: Flow): LostThis | undefined {
  const wrong = matchWrongReceiver(call, flow);
  if (!wrong) return undefined;
  const { at, name, given, member, method, basis } = wrong;
  const lack = member === undefined ? 'is another kind of object' : `has no \`${member}\``;
  return {
    at: given,
    message: 'wrongReceiver',
    data: { name, owner: textOf(at.object), given: textOf(given), lack },
    basis,
    related: definitionOf(method, name),
    repair: () =>
      methodCallOn(at)
        ? bindMethod(wrong, flow)
        : noRepair('its object may have changed since the method was saved'),
  };
}

function reportOfLiteral({ at, name, property, basis }: LiteralThis): LostThis {
  const related = [{ at: property, label: 'This may be the value that is meant' }];
  const repair = (): Offer => noRepair('only you know whether that value is meant');
  return { at, message: 'literal', data: { name }, basis, related, repair };
}

function checkGlobal(at: Node, name: string, flow: Flow): LostThis | undefined {
  const call = matchPickyGlobal(at, name, flow);
  return (
    call && {
      at,
      message: 'global',
      data: { name, call: textOf(call.site) },
      basis: call.basis === 'guess' ? 'guess' : 'model',
      related: placeOfCall(call, at),
      repair: () => bindGlobal(at, name),
    }
  );
}

function checkFunction(fn: PlainFunction, flow: Flow): Found {
  if (fn.parent.type === 'MethodDefinition') return undefined;
  const stray = matchStrayFunction(fn, flow);
  if (stray) {
    const repair = (): Offer => repairOf(stray, () => keepEnclosingThis(fn, flow, stray.around));
    return {
      ...evidenceOf(stray, fn),
      isUnseen: isUnseen(stray.call) && !stray.showsOwner,
      range: stray.slip?.range ?? headOf(fn),
      message: 'stray',
      repair,
    };
  }
  const nested = matchNamespaceMethod(fn, flow.values);
  const repair = (): Offer => noRepair('every caller would have to change');
  if (nested)
    return { at: fn, range: headOf(fn), message: 'namespace', data: { ...nested }, repair };
  const uses = matchStrayUses(fn, flow).map((found): LostThis => ({
    ...evidenceOf(found, found.use, found.use.name),
    message: 'strayUse',
    repair: () => repairOf(found, () => bindUse(found.use, flow)),
  }));
  if (uses.length > 0) return uses;
  const bare = matchBareFunction(fn, flow);
  if (bare) return { ...evidenceOf(bare, fn), range: headOf(fn), message: 'bare', repair };
  return matchForgottenReceivers(fn, flow).map((found) => ({
    ...evidenceOf(found, found.use, found.use.name),
    message: 'forgottenReceiver',
    related: [{ at: found.lender, label: 'It is given a receiver here' }],
    repair: () => noRepair('only you know which object it is meant for here'),
  }));
}

const MEANT: Readonly<Record<LostArrow['place']['kind'], string>> = {
  prototype: 'the instance',
  component: 'the component',
  object: 'the object that holds it',
  callback: 'the receiver that its caller gives',
};

function reportOfArrow(lost: LostArrow): LostThis {
  const { arrow, place, needs, mentions, basis } = lost;
  return {
    at: mentions[0] ?? arrow,
    message: 'arrow',
    data: { need: describeNeeds(needs), meant: MEANT[place.kind] },
    basis,
    related: [{ at: arrow, label: 'This is the arrow function' }],
    repair: () => makeFunction(lost),
  };
}

function evidenceOf(
  { needs, member, call }: StrayFunction,
  at: Node,
  name?: string,
): Omit<LostThis, 'message' | 'repair'> {
  const data = {
    ...(name !== undefined && { name }),
    need: describeNeeds(needs, member),
    use: describeCall(call),
  };
  return { at, data, basis: call.basis, isUnseen: isUnseen(call), related: placeOfCall(call, at) };
}

function placeOfCall({ site, inner }: Call, reported: Node): Related[] {
  const outer = contains(site, reported) ? [] : [{ at: site, label: 'It loses its receiver here' }];
  if (!inner || contains(site, inner)) return outer;
  return [...outer, { at: inner, label: 'It is called without a receiver here' }];
}

/** `giveOwner`, with the doubts that the report itself has raised. */
function repairOf({ call, usesBoth, doubt }: Loss, giveOwner: () => Offer): Offer {
  if (usesBoth) return noRepair('it may also use the receiver that it is given');
  return doubt === undefined ? giveOwner() : obliged(giveOwner(), unprovable(call.site, doubt));
}

/** The keyword and the name of a function, or the key of a method. */
function headOf(fn: PlainFunction): Range {
  if (fn.parent.type === 'Property' && fn.parent.method) return fn.parent.key.range;
  return [
    fn.range[0],
    fn.id?.range[1] ?? findToken(sourceOf(fn), fn.range[0], 'function') + 'function'.length,
  ];
}
