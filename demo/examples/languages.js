import { texts } from './languages-texts.js';

const form = document.querySelector('validated-form');
const picker = document.querySelector('#language');
const labels = form.querySelectorAll('label, button');
const languages = await (await fetch('/languages/list')).json();

for (const { lang, name } of languages) {
  picker.add(Object.assign(new Option(name, lang), { lang }));
}

picker.addEventListener('change', () => {
  const { lang, dir } = languages[picker.selectedIndex];
  const words = texts[lang] ?? texts[lang.split('-')[0]];
  for (const [index, label] of labels.entries()) {
    label.textContent = (words ?? texts.en)[index];
    label.lang = words ? lang : 'en';
  }
  form.querySelector('[name=lang]').value = lang; // Says how numbers are read.
  form.dir = dir;
  form.lang = lang; // The errors on show follow.
});
