import { useHosting } from '../../support/hosting';
import { until } from '../../support/until';
import { browser, useLab } from '../../support/use-lab';

const lab = useLab();
const { sdk, expectLog } = useHosting(lab);

const TOOLBAR = browser === 'firefox' ? 'toolbar_____' : '1';
const folder = () =>
  lab.asTenon(async (id) => {
    const [{ children }] = await chrome.bookmarks.getSubTree(id);
    return children.find(({ title }) => title === 'Fruit');
  }, TOOLBAR);
const expectTitles = (titles) =>
  until(async () => expect((await folder()).children.map(({ title }) => title)).toEqual(titles));

test('an add-on files bookmarks, sorts what the person adds, and knows them after a restart', async () => {
  await lab.permit({ permissions: ['bookmarks'] });
  await sdk(
    'Sorter',
    `const { Cc } = require('chrome');
    const service = (name) => Cc['@mozilla.org/' + name + ';1'].getService();
    const marks = Cc['@mozilla.org/browser/nav-bookmarks-service;1'].getService();
    const history = service('browser/nav-history-service');
    const uri = (name) => service('network/io-service').newURI('https://example.org/' + name);
    const { storage } = require('sdk/simple-storage');
    if (storage.id) console.log('still ' + marks.getItemTitle(storage.id));
    else {
      storage.id = marks.createFolder(marks.toolbarFolder, 'Fruit', -1);
      const [pear, plum, , nut] = ['Pear', 'Plum', 'Apple', 'Nut'].map((name) =>
        marks.insertBookmark(storage.id, uri(name), -1, name));
      marks.moveItem(pear, storage.id, 2);
      marks.setItemTitle(plum, 'Quince');
      marks.removeItem(nut);
    }
    marks.addObserver({
      onItemAdded(id, parent) {
        const query = history.getNewQuery(), options = history.getNewQueryOptions();
        query.setFolders([parent], 1);
        options.sortingMode = options.SORT_BY_TITLE_ASCENDING;
        const { root } = history.executeQuery(query, options);
        root.containerOpen = true;
        for (let at = 0; at < root.childCount; at++) marks.setItemIndex(root.getChild(at).itemId, at);
      },
    });`,
  );
  await expectTitles(['Quince', 'Pear', 'Apple']);
  const add = async (title) =>
    lab.asTenon((details) => chrome.bookmarks.create(details), {
      parentId: (await folder()).id,
      title,
      url: 'https://example.org/',
    });
  await add('fig');
  await expectTitles(['Apple', 'fig', 'Pear', 'Quince']);

  await lab.stopWorker();
  await lab.settle();
  await expectLog('Sorter', 'still Fruit');
  await lab.change({ kind: 'revoke', id: lab.id('Sorter'), grants: ['change-bookmarks'] });
  await add('Date');
  await expectLog('Sorter', expect.stringContaining('needs the "change-bookmarks" grant'));
  await expectTitles(['Apple', 'fig', 'Pear', 'Quince', 'Date']);
});
