import { html, raw } from 'hono/html';
import type { ClientSpec } from 'validated-form/server';
import type { Markup } from '../views/layout.js';
import { CAPTCHA_SIZE } from './captcha.js';

export interface Challenge {
  id: string;
  /** The code, for those who cannot see its picture. */
  words: string;
}

/** A script's content is not entity-decoded, so `<` gets JSON's own escape. */
const specScript = (spec: ClientSpec): Markup =>
  raw(`<script type="application/json">${JSON.stringify(spec).replaceAll('<', '\\u003c')}</script>`);

/** The blank form. `isRetry` adds a note for one that `fillForm` is about to fill. */
export function signupForm(spec: ClientSpec, challenge: Challenge, isRetry: boolean): Markup {
  const hint = (name: string, text: string): Markup => html`<small id="${name}-hint">${text}</small>`;
  const control = (name: string, hasHint = false): Markup =>
    html`id="${name}" name="${name}" ${hasHint && html`aria-describedby="${name}-hint"`}`;

  return html`<validated-form ajax-protocol="precognition" submit-mode="fetch">
      ${specScript(spec)}
      <form action="/signup?challenge=${challenge.id}" method="post" enctype="multipart/form-data">
        <validated-summary></validated-summary>
        ${isRetry && html`<p class="note">The password and code are not kept. Enter them again.</p>`}

        <validated-field ajax-validation validate-on="input change" validation-delay="300">
          <label for="username">Username</label>
          <input ${control('username')} autocomplete="username" autocapitalize="none" />
        </validated-field>

        <validated-field>
          <label for="email">Email</label>
          <input ${control('email')} inputmode="email" autocomplete="email" />
        </validated-field>

        <validated-field ajax-omit>
          <label for="password">Password</label>
          ${hint('password', 'At least 10 characters.')}
          <input ${control('password', true)} type="password" autocomplete="new-password" />
        </validated-field>

        <validated-field>
          <fieldset>
            <legend>Account type</legend>
            <label><input id="kind" type="radio" name="kind" value="person" checked /> Person</label>
            <label><input type="radio" name="kind" value="organisation" /> Organisation</label>
          </fieldset>
        </validated-field>

        <validated-section
          ><validated-field>
            <label for="organisation">Organisation name</label>
            <input ${control('organisation')} autocomplete="organization" /> </validated-field
        ></validated-section>

        <validated-field>
          <label for="avatar">Avatar</label>
          ${hint('avatar', 'Optional. PNG, JPEG or WebP, up to 500 kB and 2,000 pixels a side.')}
          <input ${control('avatar', true)} type="file" accept=".png,.jpg,.jpeg,.webp" />
        </validated-field>

        <validated-field ajax-omit>
          <label for="captcha">Code</label>
          ${hint('captcha', 'Type the five letters in the picture, or use words instead.')}
          <div class="captcha">
            <img
              src="/signup/captcha/${challenge.id}"
              alt="A code of five distorted letters. The same code follows in words."
              width="${CAPTCHA_SIZE.width}"
              height="${CAPTCHA_SIZE.height}"
            />
            <button type="button" id="renew" hidden>New code</button>
          </div>
          <details class="in-words">
            <summary>Use words instead of the picture</summary>
            <p aria-live="polite">
              Type the first letter of each word: <strong id="words">${challenge.words}</strong>.
            </p>
          </details>
          <input ${control('captcha', true)} autocomplete="off" autocapitalize="characters" spellcheck="false" />
        </validated-field>

        <button id="create">Create account</button>
      </form>
    </validated-form>
    <script type="module" src="/examples/signup.js"></script>`;
}
