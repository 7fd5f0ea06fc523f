const inFirefox = location.protocol === 'moz-extension:';
const SPELL_CHECKER = inFirefox
  ? 'spell-checker@examples.tenon.addons'
  : 'hgodhcicphjkbdiognodmegmmfjobgcg';
const input = document.querySelector('input');

async function check() {
  const { unknown, error } = await chrome.runtime
    .sendMessage(SPELL_CHECKER, input.value.match(/\p{L}+/gu) ?? [])
    .catch(() => ({ error: 'Spell Checker does not answer.' }));
  document.querySelector('p').textContent =
    error ?? `Unknown words: ${unknown.join(', ') || 'none'}`;
}

input.addEventListener('input', check);
check();
