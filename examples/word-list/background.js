const WORDS = ['a', 'and', 'every', 'fits', 'holds', 'its', 'joint', 'mortise', 'tenon', 'the'];

chrome.runtime.onMessageExternal.addListener((_message, _sender, reply) => reply(WORDS));
