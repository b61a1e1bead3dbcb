import type { Flow } from '../../flow/flow.ts';
import { ALL, ANY, type Row } from '../../models/row.ts';
import { memo } from '../../syntax/memo.ts';

export interface Settings {
  readonly bindingHelpers: readonly string[];
  readonly receiverSettingCallers: readonly string[];
  readonly unseenCalls: boolean;
}

const BINDS: Row['binds'] = [
  { at: [ALL], to: 'chosen' },
  { at: [ALL, ANY], to: 'chosen' },
];
const CALLS: Row['calls'] = [
  { at: [ALL], this: 'unknown', when: 'either' },
  { at: [ALL, ANY], this: 'unknown', when: 'either' },
];

const rowsOf = memo(({ bindingHelpers, receiverSettingCallers }: Settings): Row[] => [
  ...bindingHelpers.map((named) => ({ named, binds: BINDS })),
  ...receiverSettingCallers.map((named) => ({ named, calls: CALLS })),
]);

/** The rule's options are the user's own rows. */
export function flowWith(flow: Flow, settings: Settings): Flow {
  return flow.withRows(rowsOf(settings));
}
