import { html } from 'hono/html';
import { readText } from '../files.js';
import { PLAYGROUND } from '../pages.js';
import { heading, layout, type Markup } from './layout.js';

export function playgroundPage(): Markup {
  const spec = readText('examples/playground.jsonc');
  const content = html`${heading(PLAYGROUND.title, PLAYGROUND.about)}
    <noscript><p class="note">The playground needs JavaScript.</p></noscript>
    <p id="bad-link" class="broken" role="alert"></p>
    <div class="playground">
      <div>
        <h2 class="caption">Form</h2>
        <div class="panel">
          <label id="scenario-choice" hidden
            >Scenario
            <select id="scenario" autocomplete="off"></select
          ></label>
          <validated-form>
            <form>
              <div id="fields"></div>
              <div class="actions">
                <button id="validate">Send</button>
                <button type="reset" class="quiet">Clear</button>
              </div>
            </form>
          </validated-form>
        </div>
      </div>
      <div>
        <h2 class="caption"><label for="spec">Spec or JSON Schema</label></h2>
        <textarea id="spec" autocomplete="off" spellcheck="false" autocapitalize="none" aria-describedby="status">
${spec}</textarea>
        <p id="status" role="status"></p>
        <div class="share">
          <button type="button" id="share" class="quiet">Share as a link</button>
          <button type="button" id="start-again" class="quiet">Start again</button>
          <span id="shared" role="status"></span>
          <input id="link" aria-label="Link to this spec" autocomplete="off" readonly hidden />
        </div>
        <div class="code">
          <details id="converted" hidden>
            <summary>The schema as a spec</summary>
            <pre tabindex="0"></pre>
          </details>
        </div>
      </div>
      <div>
        <h2 class="caption">Result</h2>
        <div class="code"><pre id="result" tabindex="0"></pre></div>
        <h2 class="caption">Events, latest first</h2>
        <div class="code"><ol id="events" tabindex="0" aria-label="Events"></ol></div>
      </div>
    </div>
    <script type="module" src="/public/playground.js"></script>`;
  return layout(PLAYGROUND.title, content, PLAYGROUND);
}
