export type ContentShown = object;
