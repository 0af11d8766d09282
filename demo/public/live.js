// Runs beside an example from the manual. There is no server behind it, so it shows what would be sent.
const report = document.getElementById('would-send');

const isFields = (body) => body instanceof FormData || body instanceof URLSearchParams;
const lineOf = ([name, value]) => `${name} = ${value instanceof File ? value.name : value}`;

function show(method, address, body) {
  const heading = document.createElement('p');
  const data = document.createElement('pre');
  heading.textContent = `This would be sent, by ${method.toUpperCase()}${address ? ` to ${address}` : ''}:`;
  data.textContent = (isFields(body) ? [...body].map(lineOf).join('\n') : body) || 'No values';
  report.replaceChildren(heading, data);
}

addEventListener('submit', (event) => {
  if (event.defaultPrevented) return;
  const { target: form, submitter } = event;
  const setting = (name) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  if (setting('method') !== 'dialog') event.preventDefault();
  show(setting('method') ?? 'get', setting('action'), new FormData(form, submitter));
});

/** Answers a validation request as a server would on which "admin" is taken. */
async function pretendToCheck(fields, isPrecognition) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const taken = [...fields].filter(([, value]) => String(value).trim().toLowerCase() === 'admin');
  const errors = Object.fromEntries(taken.map(([name]) => [name, ['“admin” is taken. Choose another.']]));
  if (!isPrecognition) return Response.json(errors);
  const headers = { Precognition: 'true' };
  if (taken.length) return Response.json({ errors }, { status: 422, headers });
  return new Response(null, { status: 204, headers: { ...headers, 'Precognition-Success': 'true' } });
}

window.fetch = async (address, { method = 'get', body, headers } = {}) => {
  const fields = isFields(body) ? body : new URLSearchParams(body ?? new URL(address, location.href).search);
  const isPrecognition = new Headers(headers).has('Precognition');
  if (isPrecognition || fields.has('ajax')) return pretendToCheck(fields, isPrecognition);
  show(method, address, body);
  return Response.json({});
};

// The report is about the form as it was sent, so any later change or error ends it.
const clearReport = () => report.replaceChildren();
for (const type of ['input', 'rows-change', 'step-change', 'before-validate']) addEventListener(type, clearReport);
addEventListener('after-validate-field', ({ detail }) => detail.errors.length && clearReport());
addEventListener('click', ({ target }) => target.type === 'reset' && clearReport());

new ResizeObserver(() => {
  if (frameElement) frameElement.style.height = `${Math.ceil(document.body.getBoundingClientRect().height)}px`;
}).observe(document.body);
