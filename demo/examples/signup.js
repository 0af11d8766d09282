// Optional: a new picture after each refusal, since a code serves
// once. The form is sent by submit-mode="fetch", with no script.
const validated = document.querySelector('validated-form');
const form = validated.querySelector('form');
const renew = form.querySelector('#renew');

async function renewCaptcha() {
  const id = crypto.randomUUID();
  form.action = `/signup?challenge=${id}`;
  form.querySelector('img').src = `/signup/captcha/${id}`;
  form.elements.captcha.value = '';
  const words = await fetch(`/signup/captcha/${id}/words`)
    .then((response) => response.text())
    .catch(() => 'none came, so ask for a new code');
  if (form.action.endsWith(id)) {
    form.querySelector('#words').textContent = words;
  }
}

validated.addEventListener('after-submit', ({ detail }) => {
  if (!detail.ok && detail.response) renewCaptcha();
});

renew.hidden = false;
renew.addEventListener('click', renewCaptcha);
