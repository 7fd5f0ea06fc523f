const { storage } = require('sdk/simple-storage');
const tabs = require('sdk/tabs');

storage.opened = storage.opened || 0;
console.log('Tabs opened so far:', storage.opened);

tabs.on('open', () => console.log('Tabs opened so far:', ++storage.opened));
