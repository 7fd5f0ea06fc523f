/** Has a screen reader say what just happened. Both pages hold the live region. */
export function announce(text: string): void {
  const region = document.getElementById('announcer');
  if (region) region.textContent = text;
}
