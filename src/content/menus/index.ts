/**
 * Runs in the add-on's world, in every frame of its granted sites, for each part of the kind "menus"
 * that the background sets with `pagesOf(guest).set` (background/capabilities/content/pages.ts).
 * `createSelf` in ../self.ts runs an item's content scripts.
 */
import type { StartPart } from '../part';

export const startMenus: StartPart = () => undefined;
