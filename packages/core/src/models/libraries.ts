import { angular } from './libraries/angular.ts';
import { angularJs } from './libraries/angularjs.ts';
import { async } from './libraries/async.ts';
import { axios } from './libraries/axios.ts';
import { backbone } from './libraries/backbone.ts';
import { binders } from './libraries/binders.ts';
import { closure } from './libraries/closure.ts';
import { compilers } from './libraries/compilers.ts';
import { conventions } from './libraries/conventions.ts';
import { doubles } from './libraries/doubles.ts';
import { ecmascript } from './libraries/ecmascript.ts';
import { eventEmitters } from './libraries/event-emitters.ts';
import { express } from './libraries/express.ts';
import { jquery } from './libraries/jquery.ts';
import { lit } from './libraries/lit.ts';
import { lodash } from './libraries/lodash.ts';
import { mobx } from './libraries/mobx.ts';
import { node } from './libraries/node.ts';
import { react } from './libraries/react.ts';
import { reduxSaga } from './libraries/redux-saga.ts';
import { rxjs } from './libraries/rxjs.ts';
import { step } from './libraries/step.ts';
import { testRunners } from './libraries/test-runners.ts';
import { vue } from './libraries/vue.ts';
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
  angularJs,
  async,
  axios,
  backbone,
  binders,
  closure,
  eventEmitters,
  express,
  jquery,
  lit,
  mobx,
  reduxSaga,
  rxjs,
  step,
  testRunners,
  vue,
  doubles,
  conventions,
];
