// Lists the manual's matches while a person types. Without it, the search form leads to a page of them.
const form = document.querySelector('[role=search]');
const input = form.querySelector('input');
const hits = document.getElementById('hits');
const count = document.getElementById('hit-count');
let latest;

function itemFor({ href, page, heading, excerpt }) {
  const title = document.createElement('strong');
  title.textContent = page === heading ? page : `${page}: ${heading}`;
  const link = Object.assign(document.createElement('a'), { href });
  link.append(title, ' ', excerpt);
  const item = document.createElement('li');
  item.append(link);
  return item;
}

function show(found, summary = '') {
  hits.replaceChildren(...found.map(itemFor));
  count.textContent = summary;
}

input.addEventListener('input', async () => {
  latest?.abort();
  latest = new AbortController();
  if (!input.value.trim()) return show([]);
  const { signal } = latest;
  try {
    const response = await fetch(`/search.json?${new URLSearchParams({ q: input.value })}`, { signal });
    const found = await response.json();
    show(found.hits, found.summary);
  } catch {
    if (!signal.aborted) show([], 'The demo’s server did not answer.');
  }
});

// A match on the same page loads nothing, and would leave the list open.
hits.addEventListener('click', () => show([]));
