// A method that an installed package defines, or that a base class from a package may bind.
import type { Flow } from '../../flow/flow.ts';
import { mayComeFromPackage } from '../../flow/installed.ts';
import { usesOfKind, type Uses } from '../../flow/use.ts';
import type { Node } from '../../syntax/nodes.ts';

/**
 * What `check` finds, with packages read where `object` may come from one. That parses their files,
 * so it is done only for a finding, or where the member is seen to be called.
 */
export function checkedWithPackages<Found>(
  object: Node,
  usesIn: (flow: Flow) => Uses,
  check: (flow: Flow) => Found | undefined,
  flow: Flow,
): Found | undefined {
  const found = check(flow);
  if (!mayComeFromPackage(object, flow.values)) return found;
  const isCandidate = found !== undefined || usesOfKind(usesIn(flow), 'call').length > 0;
  return isCandidate ? check(flow.withInstalled()) : undefined;
}
