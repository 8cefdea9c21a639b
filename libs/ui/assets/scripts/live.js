/* global afterTyping */
// Keeps one part of a page fresh by asking the server for the page again, so that nothing is rendered twice over.
{
  const renew = async (region, response) => {
    const fresh = new DOMParser().parseFromString(await response.text(), 'text/html').getElementById(region.id);
    if (fresh && fresh.innerHTML !== region.innerHTML) region.replaceChildren(...fresh.childNodes);
    return fresh;
  };

  for (const form of document.querySelectorAll('form[data-live]')) {
    afterTyping(form, 400, async (signal) => {
      const body = new URLSearchParams([...new FormData(form), ['dryRun', 'true']]);
      await renew(
        document.getElementById(form.dataset.live),
        await fetch(form.action, { method: 'POST', body, signal }),
      );
    });
  }

  const follow = (region) =>
    setTimeout(async () => {
      const fresh = await renew(region, await fetch(location.href));
      if (fresh?.hasAttribute('data-unfinished')) follow(region);
    }, 1000);
  document.querySelectorAll('[data-unfinished]').forEach(follow);
}
