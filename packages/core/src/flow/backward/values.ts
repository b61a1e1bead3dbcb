import { Package } from '../../project/package.ts';
import { LoneFile, type Project } from '../../project/project.ts';
import { cached } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { PropertyWrite } from '../../syntax/property-writes.ts';
import type { ThisOwner } from '../../syntax/receivers.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { valuesOfAnnotation } from './annotations.ts';
import { Evaluation } from './evaluation.ts';
import { evaluate } from './expressions.ts';
import { HolderIndex, type ByHolder } from './holder-index.ts';
import { chainFrom, parentsOf } from './inheritance.ts';
import { findMembers, valuesOfMember, type Member } from './members.ts';
import { receiverIn } from './this-values.ts';
import { instancesOfType, type TypeOracle } from './type-oracle.ts';
import {
  agreed,
  ANYTHING,
  orElse,
  prototypeFor,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../value.ts';
import { valuesOfWrite } from './variables.ts';

/** Answers "what does this expression hold?" for one analysis. Every answer is computed when asked for, once. */
export class Values {
  /** The file under analysis. Writes to an object are looked for there, and in the file that makes the object. */
  readonly entry: SourceFile;
  readonly project: Project;
  readonly followsCallers: boolean;
  readonly #evaluation = new Evaluation();
  readonly holders = new HolderIndex(this.#evaluation);
  readonly #types: TypeOracle | undefined;
  #throughCallers: Values | undefined;
  #withinFile: Values | undefined;
  #package: Package | undefined;

  constructor(entry: SourceFile, project: Project, followsCallers = false, types?: TypeOracle) {
    this.#types = types;
    this.entry = entry;
    this.project = project;
    this.followsCallers = followsCallers;
  }

  /** The same questions, where a parameter holds what the callers in its file pass. Here it is unknown, but for an IIFE's. */
  get throughCallers(): Values {
    return this.followsCallers
      ? this
      : (this.#throughCallers ??= new Values(this.entry, this.project, true));
  }

  /** The same questions, where every import is unknown. It reads no file, so it may be asked about every expression. */
  get withinFile(): Values {
    return (this.#withinFile ??= new Values(
      this.entry,
      new LoneFile(this.entry),
      this.followsCallers,
    ));
  }

  /** The text of every file in the package, read when it is first asked for. */
  get package(): Package {
    return (this.#package ??= new Package(this.entry.path, this.project));
  }

  /** Everything that an expression may hold. */
  readonly possible = this.#evaluation.remembered(ANYTHING, (node: Node): Possible =>
    evaluate(node, this),
  );

  /** What a declaration, an assignment or a parameter puts into its name or pattern. */
  readonly written = this.#evaluation.remembered(ANYTHING, (target: Node): Possible =>
    valuesOfWrite(target, this),
  );

  /** What a TypeScript type says that a value is. */
  readonly annotated = this.#evaluation.remembered(ANYTHING, (type: Node): Possible =>
    valuesOfAnnotation(type, this),
  );

  /** What `this` is meant to be in a function, a field, a static block or a file. */
  readonly receiverIn = this.#evaluation.remembered(ANYTHING, (owner: ThisOwner): Possible =>
    receiverIn(owner, this),
  );

  /** What `value` inherits from directly. Empty at the end of a chain. */
  readonly parentsOf = this.#evaluation.remembered(ANYTHING, (value: Value): Possible =>
    parentsOf(value, this),
  );

  /** `value` and all that it inherits from, nearest first. It includes `UNKNOWN` where the chain leaves our view. */
  readonly chainOf = this.#evaluation.remembered(ANYTHING, (value: Value): Possible =>
    chainFrom(value, this),
  );

  readonly #members = cached((holder: Value) =>
    this.#evaluation.remembered([], (name: string): readonly Member[] =>
      findMembers(holder, name, this),
    ),
  );

  readonly #memberValues = cached((holder: Value) =>
    this.#evaluation.remembered(ANYTHING, (name: string): Possible =>
      valuesOfMember(holder, name, this),
    ),
  );

  /** The one thing that an expression holds, `null` and `undefined` aside, or `UNKNOWN`. */
  of(node: Node): Value {
    return agreed(this.possible(node));
  }

  /** What an expression or a pattern may hold, with the help of callers and of the host's type checker where we cannot tell. */
  holdersAt(node: Node): Possible {
    const heldIn = (values: Values): Possible =>
      node.type === 'ObjectPattern' ? values.written(node) : values.possible(node);
    const passed = heldIn(heldIn(this).includes(UNKNOWN) ? this.throughCallers : this);
    return orElse(passed, () =>
      this.#types ? instancesOfType(this.#types(node), this) : ANYTHING,
    );
  }

  /** The places in view that may give `holder[name]` its value: for an instance, its own and the nearest inherited one. */
  members(holder: Value, name: string): readonly Member[] {
    return this.#members(holder)(name);
  }

  /** Everything that `holder[name]` may hold, for any of `holders`. */
  member(holders: Possible, name: string): Possible {
    return union(holders.map((holder) => this.#memberValues(holder)(name)));
  }

  /** Some writes of `propertyWritesIn`, by the object that they land on. */
  byHolder(writes: readonly PropertyWrite[]): ByHolder<PropertyWrite> {
    return this.holders.of(writes, (write) => this.holdersOf(write));
  }

  holdersOf({ object, isOnPrototype }: PropertyWrite): Possible {
    return isOnPrototype ? this.possible(object).map(prototypeFor) : this.possible(object);
  }

  /** The strings that an expression may hold, when all of them are known. */
  stringsOf(node: Node): string[] | undefined {
    const possible = this.possible(node);
    const texts = possible.flatMap((value) =>
      value.kind === 'primitive' ? (value.text ?? []) : [],
    );
    return texts.length === possible.length && texts.length > 0 ? texts : undefined;
  }
}
