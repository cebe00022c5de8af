// Not a module: a browser refuses those on a page opened from disk, and the reader would be told
// nothing. The block keeps these names out of the global scope.
{
  const batchSize = 10;
  const typingPause = 200;
  // This file is in `assets/`, so the folder above it is the site's root, whatever the base path.
  const root = new URL('../', document.currentScript.src);
  const [form, status, list, more, template] = ['form', 'status', 'results', 'more', 'result'].map(
    (name) => document.getElementById(`search-${name}`),
  );
  const input = form.elements.q;

  let engine;
  let timer;
  /** The latest search. An earlier one that ends after it must not be shown. */
  let current;

  async function loadEngine() {
    const pagefind = await import(new URL('pagefind/pagefind.js', root).href);
    await pagefind.options({ baseUrl: root.pathname });
    return pagefind;
  }

  async function toItem(result) {
    const { url, meta, excerpt } = await result.data();
    const item = template.content.firstElementChild.cloneNode(true);
    Object.assign(item.querySelector('a'), { href: url, textContent: meta.title });
    // Pagefind has escaped the text, and added only `<mark>`.
    item.querySelector('.summary-text').innerHTML = excerpt;
    return item;
  }

  function nextItems({ waiting }, count = batchSize) {
    return Promise.all(waiting.splice(0, count).map(toItem));
  }

  /** Notes in the browser's history where the reader is, for when they come back to this page. */
  function keepPlace({ target }) {
    const items = [...list.children];
    const chosen = items.findIndex((item) => item.contains(target));
    history.replaceState({ shown: items.length, chosen, top: scrollY }, '');
  }

  function returnTo({ chosen, top }) {
    list.children[chosen]?.querySelector('a').focus({ preventScroll: true });
    scrollTo({ top, behavior: 'instant' });
  }

  /** `place` is what `keepPlace` noted, if the reader has come back. */
  async function search(place) {
    clearTimeout(timer);
    const query = input.value.trim();
    const mine = { waiting: [] };
    current = mine;
    history.replaceState(
      place,
      '',
      query ? `?${new URLSearchParams({ q: query })}` : location.pathname,
    );

    let items = [];
    let message = '';
    try {
      if (query) {
        engine ??= await loadEngine();
        const { results } = await engine.search(query);
        const { found, none } = status.dataset;
        message = results.length > 0 ? found.replace('{count}', results.length) : none;
        mine.waiting = results;
        items = await nextItems(mine, place?.shown);
      }
    } catch {
      mine.waiting = [];
      message = status.dataset.failed;
    }
    if (mine !== current) return;
    list.replaceChildren(...items);
    status.textContent = message;
    more.hidden = mine.waiting.length === 0;
    if (place) returnTo(place);
  }

  async function showMore() {
    const mine = current;
    const items = await nextItems(mine).catch(() => undefined);
    if (mine !== current) return;
    if (!items) {
      status.textContent = status.dataset.failed;
      return;
    }
    list.append(...items);
    items[0]?.querySelector('a').focus();
    more.hidden = mine.waiting.length === 0;
    keepPlace({ target: items[0] });
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    search();
  });
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => search(), typingPause);
  });
  more.addEventListener('click', showMore);
  list.addEventListener('click', keepPlace);

  form.hidden = false;
  input.value = new URLSearchParams(location.search).get('q') ?? '';
  if (input.value) search(history.state);
}
