export type ActionsShown = object;
