import { parameter, within, type Library } from '../row.ts';

const SUBJECTS = within('Subject BehaviorSubject ReplaySubject AsyncSubject', 'prototype');

export const rxjs: Library = {
  name: 'rxjs',
  title: 'RxJS',
  packages: ['rxjs', 'rxjs/Rx', 'rxjs/Observable', 'rxjs/Subject', 'rx', 'rx-lite'],
  globals: ['Rx'],
  rows: [
    {
      callee: 'Observable Observable.create',
      calls: [{ at: [0], this: 'chosen', when: 'later', passes: 1, keepsResult: true }],
      gives: [[[0, parameter(0)], 'rxjs.Subscriber']],
      isPartial: true,
    },
  ],
  needReceiver: [
    within(`${SUBJECTS} Subscriber.prototype`, 'next error complete onNext onError onCompleted'),
    'BehaviorSubject.prototype.getValue Subscription.prototype.unsubscribe',
  ].join(' '),
};
