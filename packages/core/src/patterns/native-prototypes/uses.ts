import { excerptOf } from '../../edits/tokens.ts';
import { usesOfKind } from '../../flow/use.ts';
import { isNullish } from '../../flow/value.ts';
import { typeWithMethod } from '../../models/member-names.ts';
import { aType } from '../../models/natives.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { accessOn, callOf, keyOf } from '../../syntax/keys.ts';
import { closest, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { isWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { refusedAt, unsafeAt, type Move } from './move.ts';
import { kindOfReceiver, type ReceiverKind } from './receivers.ts';

/** A place that runs the extension. */
export interface Use {
  readonly access: TSESTree.MemberExpression;
  /** Absent for a getter. */
  readonly call: TSESTree.CallExpression | undefined;
  /** `Array.prototype.last.call(list)`: the receiver is the first argument already. */
  readonly isBorrowed: boolean;
}

/** An access of the extension's name, and what must be true to rewrite it; or, without a `use`, to leave it. */
interface Site {
  readonly use?: Use;
  readonly obligations: readonly Obligation[];
}

/** `rival` is another member of that name in the project. */
export function sitesIn(source: SourceFile, rival: Node | undefined, move: Move): Site[] {
  const { name, statement, fn, write, isAlone } = move.extension;
  const isOwnWrite = (access: Node): boolean =>
    access === write.at || (isAlone && isWithin(statement, access) && !isWithin(fn, access));
  // Writes are rivals.
  return accessesOfKey(source, name)
    .filter((access) => !isOwnWrite(access) && !isWriteTarget(access) && !isDeleted(access))
    .flatMap((access) => {
      const kind = kindOfReceiver(move.values.possible(access.object), move);
      return kind === 'other' ? [] : siteOfAccess(access, kind, rival, move);
    });
}

function siteOfAccess(
  access: TSESTree.MemberExpression,
  kind: ReceiverKind,
  rival: Node | undefined,
  move: Move,
): Site {
  const { name, type, isGetter } = move.extension;
  const subject = `\`${excerptOf(access.object)}\``;
  const borrowing = accessOn(access);
  const isBorrowed = kind === 'native' && !isGetter && !!borrowing && keyOf(borrowing) === 'call';
  const call = isGetter ? undefined : callOf(isBorrowed ? borrowing : access);
  const isOnlyRead = !isGetter && !call;
  if (kind === 'foreign' || (kind === 'unknown' && isOnlyRead && !mayBeRun(access, rival, move)))
    return { obligations: [unsafeAt(access, `${subject} has a \`${name}\` of its own`)] };

  const isUnknown = kind === 'unknown';
  const owner = isUnknown ? otherOwner(rival, move) : undefined;
  // A method throws on `null`, and before it is added. A function may do neither.
  const mayThrow = (): boolean =>
    (!access.optional && move.values.possible(access.object).some(isNullish)) ||
    (sourceOf(access) === move.source && access.range[0] < move.extension.statement.range[0]);
  const isThrowCaught = !!closest(access, (around) => around.type === 'TryStatement') && mayThrow();
  const claim = `${subject} is ${aType(type)}`;
  return {
    use: { access, call, isBorrowed },
    obligations: [
      refusedAt(
        kind === 'mixed' && access,
        `${subject} is sometimes ${aType(type)} and sometimes not`,
      ),
      refusedAt(isOnlyRead && access, `\`${name}\` is read without being called`),
      refusedAt(
        access.object.type === 'Super' && access,
        `\`${name}\` is called through \`super\``,
      ),
      refusedAt(
        !!owner && access,
        `${subject} may be no ${type}: ${owner ?? ''} has a \`${name}\` too`,
      ),
      refusedAt(isUnknown && call?.optional && access, `a call tests whether \`${name}\` is there`),
      isUnknown ? unsafeAt(access, claim) : isNotGuessed(access.object, claim, move),
      unsafeAt(
        isThrowCaught && access,
        `nothing counts on ${subject} to throw when it is null, or lacks the method`,
      ),
    ],
  };
}

function isNotGuessed(receiver: Node, claim: string, { values }: Move): Obligation {
  const { basis } = values.explained(() => values.possible(receiver));
  return unsafeAt(basis === 'guess' && receiver, claim);
}

function otherOwner(rival: Node | undefined, { extension, project }: Move): string | undefined {
  if (rival) return `the object at ${project.placeOf(rival)}`;
  const type = typeWithMethod(extension.name);
  return type && `the built-in \`${type}\``;
}

/** True for `text.replace(word, text.shout)`, and false for data such as `range.last - 1`. */
function mayBeRun(read: Node, rival: Node | undefined, { flow }: Move): boolean {
  const uses = flow.usesOf(read);
  const isCalled = usesOfKind(uses, 'call', 'bind').length > 0;
  return isCalled || (!rival && uses.gaps.some(({ why }) => why === 'callee'));
}
