export type ClipboardShown = object;
