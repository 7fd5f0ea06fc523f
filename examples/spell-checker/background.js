const inFirefox = location.protocol === 'moz-extension:';
const WORD_LIST = inFirefox
  ? 'word-list@examples.tenon.addons'
  : 'cngnnndeefbndljffojbnhpohkmkdeab';

// Answers a list of words with those that Word List does not know.
chrome.runtime.onMessageExternal.addListener((words, _sender, reply) => {
  chrome.runtime.sendMessage(WORD_LIST, 'words').then(
    (known) => reply({ unknown: words.filter((word) => !known.includes(word.toLowerCase())) }),
    () => reply({ error: 'Word List does not answer.' }),
  );
  return true;
});
