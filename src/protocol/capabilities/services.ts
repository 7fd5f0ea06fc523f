import type { Methods } from './define';

export const methods = {} satisfies Methods;

export const pageMethods = {} satisfies Methods;

export type Event = never;
