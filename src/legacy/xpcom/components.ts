import { unavailable } from '../guest/features';
import type { Scope } from '../guest/scope';

export const componentsFor = (_scope: Scope): object => unavailable('Components');
