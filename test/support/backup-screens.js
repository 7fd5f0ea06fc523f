import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eraseDatabase, exportFrom } from './backup';

/** The last part of the screenshots' tour, since it erases the database. */
export async function tourBackup(lab, shoot) {
  const manager = await lab.manager('#backup');
  const members = ['Tree Tabs', 'Night Reader'].map((name) => ({ id: lab.id(name), name }));
  await lab.change({ kind: 'save-profile', profile: { key: 'weekend', name: 'Weekend', members } });
  const backup = join(lab.folder, 'tenon-backup.json');
  writeFileSync(backup, await exportFrom(lab, manager));
  await shoot('backup', manager);
  await eraseDatabase(lab);
  await manager.shows('Not recovered');
  await shoot('recovery', manager);
  await lab.change({ kind: 'dismiss-recovery' });
  await lab.change({ kind: 'delete-profile', key: 'weekend' });
  await lab.change({ kind: 'settings', notify: false });
  await lab.change({ kind: 'pin', id: lab.id('Word List'), pinned: true });
  await lab.uninstall('Word List');
  await lab.enable('Colour Picker');
  await (await manager.find('[name=backup]')).uploadFile(backup);
  await (await manager.find('[value=replace]')).click();
  await manager.press('Install Page Notes with its saved data');
  await manager.shows('does not verify');
  await manager.find('button[aria-disabled=false]', 'Import');
  await shoot('import', manager);
}
