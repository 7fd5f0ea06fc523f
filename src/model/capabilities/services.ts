export type ServicesShown = object;
