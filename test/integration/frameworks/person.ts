/** What a person does in a page and sees there. Selectors reach into shadow roots. */
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** Longer than a form takes to notice a value that a script has changed. */
export const A_LOOK = 750;

/** Waits until `read` gives what is expected. */
export async function becomes(read, expected) {
  for (const end = Date.now() + 5000; ; await sleep(20)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export function personAt(page) {
  const deep = (selector) => `pierce/${selector}`;
  const read = (selector, reader) => page.$$eval(deep(selector), reader);
  return {
    read,
    click: (selector) => page.click(deep(selector)),
    type: (selector, text) => page.type(deep(selector), text),
    press: (key) => page.keyboard.press(key),
    texts: (selector) => read(selector, (elements) => elements.map((element) => element.textContent.trim())),
    /** The error that describes each control, or `''`. */
    errors: () =>
      read('input', (inputs) =>
        inputs.map(
          (input) => input.getRootNode().getElementById(input.getAttribute('aria-describedby'))?.textContent ?? '',
        ),
      ),
  };
}

/** Opens a page for one test, which fails if anything is logged that it has not taken out of `problems`. */
export async function visit(test, open, origin) {
  const { page, problems } = await open(origin);
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.waitForSelector('pierce/form', { timeout: 10_000 });
  return { page, problems, ...personAt(page) };
}
