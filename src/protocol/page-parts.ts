/**
 * What the background and an add-on's world in a web page say to each other. A part is one job
 * that is done there: a page-mod, the hotkeys, a context menu's scripts.
 */
import type { SiteGrant } from '../model/sites';

export type PartKind = 'scripts' | 'hotkeys' | 'selection' | 'menus';

export interface Part {
  /** The same for the same job, also after the background has started again. */
  key: string;
  kind: PartKind;
  /** It leaves alone the documents that were opened before this time. */
  since: number;
  data: unknown;
}

export interface Plan {
  /** The name of the world's port. Only the background and that world know it. */
  secret: string;
  sites: SiteGrant[];
  parts: Part[];
}

/** The global through which content.js takes a plan. */
export const ENTRY = '__tenon';

export type FromPage = { type: 'open'; key: string } | { type: 'data'; key: string; data: unknown };

export type ToPage =
  | { type: 'welcome' | 'end' }
  | { type: 'stop'; key: string }
  | { type: 'data'; key: string; data: unknown };
