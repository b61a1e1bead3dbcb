import type { Pattern } from '../pattern.ts';
import { noNativePrototypeMutation } from './no-native-prototype-mutation.ts';

export const nativePrototypes: readonly Pattern[] = [noNativePrototypeMutation];
