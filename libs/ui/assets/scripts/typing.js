/** Calls `act` once typing pauses. Text that an input method is still composing is not yet what the person means. */
export function afterTyping(element, pause, act) {
  let timer, running;
  const changed = (event) => {
    clearTimeout(timer);
    running?.abort();
    if (event.isComposing) return;
    running = new AbortController();
    // These are conveniences, so when one fails the page simply works as it does without scripts.
    timer = setTimeout(() => act(running.signal).catch(() => {}), pause);
  };
  element.addEventListener('input', changed);
  element.addEventListener('compositionend', changed);
}
