export type MenusShown = object;
