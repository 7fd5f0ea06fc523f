import type { Occasion } from '../../protocol/bridge';
import { addon } from '../guest/host';

export function bootstrapData({ oldVersion, newVersion }: Occasion): object {
  return { id: addon.id, version: addon.version, oldVersion, newVersion };
}
