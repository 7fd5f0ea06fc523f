/** Shows the screens of the chores. It needs the add-ons that test/screenshots.js installs. */
export async function tourChores(lab, shoot) {
  const manager = await lab.manager('#profiles');
  await manager.shows('Open the popup');
  await shoot('profiles-empty', manager);
  const { addons, enforcing } = await lab.view();
  const named = (...names) => names.map((name) => ({ id: lab.id(name), name }));
  const profiles = {
    Writing: named('Writing Coach', 'Night Reader', 'Notebook'),
    'קריאה בלילה (בית)': named('קורא לילה (גרסה חדשה)', 'Colour Picker'),
    'Everything that I use on the days when I work from home': addons
      .filter(({ enabled, lock, slot }) => enabled && lock !== 'self' && !slot)
      .map(({ id, name }) => ({ id, name })),
  };
  await lab.change({ kind: 'pin', id: lab.id('Tree Tabs'), pinned: true });
  for (const [name, members] of Object.entries(profiles)) {
    await lab.change({ kind: 'save-profile', profile: { key: name, name, members } });
  }
  await manager.shows('Active');
  await shoot('profiles', manager);
  await manager.press('Edit Writing');
  await manager.dialog();
  await shoot('profile-editor', manager, 'dialog');
  await manager.answer('Cancel');
  await manager.page.setViewport({ width: 380, height: 700 });
  await manager.press('Sections. You are in Profiles');
  await shoot('profiles-narrow', manager);
  await manager.page.setViewport({ width: 1100, height: 800 });

  const popup = await lab.popup();
  await (await popup.find('.chooser')).click();
  await popup.dialog();
  await shoot('picker', popup);
  await popup.answer('Writing');
  await popup.shows('not installed', 'dialog');
  await shoot('preview', popup);
  await popup.keys('Escape');

  await manager.press('Find the culprit');
  await manager.shows('in a few questions');
  await shoot('culprit-start', manager);
  if (enforcing) {
    await manager.press('Start');
    await manager.shows('Step 1');
    await shoot('culprit-question', manager);
    await popup.page.bringToFront();
    await shoot('culprit-popup', popup);
    for (let hunt; !(hunt = (await lab.view()).hunt).culprits;)
      await lab.change({ kind: 'hunt-answer', step: hunt.step, persists: hunt.step === 1 });
    await manager.page.bringToFront();
    await manager.shows('Found the culprit');
    await shoot('culprit-found', manager);
    await manager.press('Leave on');
  }
  for (const { page } of [popup, manager]) await page.close();
}
