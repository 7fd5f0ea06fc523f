export type FramesShown = object;
