import { bootstrapAddon, useGuests } from '../support/guest';

const { start } = useGuests();

test('logs with the add-on’s own file and line', async () => {
  const guest = await start(bootstrapAddon('function startup(data)\n  console.log(data.id);'));
  expect(guest.lines).toMatchObject([{ text: 'kite@example.org', frames: ['bootstrap.js:2'] }]);
});
