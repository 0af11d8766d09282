export interface Page {
  /** The page's path, and the name of its files in examples/. */
  name: string;
  /** Its name in the navigation. */
  link: string;
  title: string;
  about: string;
  /** Things for a visitor to try. */
  tips?: string[];
  /** The files that it shows, from demo/. */
  sources?: string[];
}

const filesOf = (name: string, ...extensions: string[]): string[] =>
  extensions.map((extension) => `examples/${name}.${extension}`);

export const CONTACT: Page = {
  name: 'contact',
  link: 'Contact',
  title: 'Contact form',
  about: 'Plain HTML and five rules. The server checks what you send against the same file.',
  tips: ['Send it empty, then follow a link in the summary.', 'Put a field right: its error goes as you type.'],
  sources: filesOf('contact', 'json', 'html'),
};

export const CHECKOUT: Page = {
  name: 'checkout',
  link: 'Checkout',
  title: 'Checkout',
  about: 'Every rule is in one JSON file, with no function. The page and the server both run it.',
  tips: [
    'Order the same drink twice, or 1.2 litres.',
    'Enter a postal code and a phone number, then change the country.',
    'Give 31 2 1990 as the date of birth.',
    'Start a password, and watch the list shrink.',
    'Turn JavaScript off and send it again.',
  ],
  sources: ['examples/checkout.json', 'checkout/form.ts', 'checkout/routes.ts', 'examples/checkout.js'],
};

export const MANUAL: Page = {
  name: 'docs',
  link: 'Manual',
  title: 'Manual',
  about: 'How to build a form with validated-form, and what each rule does.',
};

export const SIGNUP: Page = {
  name: 'signup',
  link: 'Sign-up',
  title: 'Sign-up with a database',
  about: 'A username checked as you type, a captcha and an upload. It works without JavaScript too.',
  tips: ['Type “admin” as the username: it is taken.', 'Turn JavaScript off and send it again.'],
  sources: [...filesOf('signup', 'json', 'js'), 'signup/routes.ts', 'signup/form.ts'],
};

export const BOOTSTRAP: Page = {
  name: 'bootstrap',
  link: 'Bootstrap',
  title: 'Bootstrap 5',
  about: 'Keep the markup you have. One tag around it names the classes to use.',
  tips: ['Type “example.com” as the website, then leave the field.'],
  sources: filesOf('bootstrap', 'html', 'json'),
};

export const PLAYGROUND: Page = {
  name: 'playground',
  link: 'Playground',
  title: 'Playground',
  about:
    'Edit a spec or a JSON Schema and the form follows at once, with its events and result in view. Share it as a link.',
};

/** The pages that are one HTML file and one spec in examples/. */
export const EXAMPLES: Page[] = [
  CONTACT,
  {
    name: 'order',
    link: 'Order',
    title: 'Order with rows',
    about: 'One wildcard rule covers every row, however rows are added, removed and renumbered.',
    tips: ['Order two packs of paper: a rule can depend on its own row.', 'Remove a row above one that has an error.'],
    sources: filesOf('order', 'json', 'html', 'js'),
  },
  {
    name: 'wizard',
    link: 'Wizard',
    title: 'Wizard',
    about: 'One form and one spec, validated a step at a time.',
    tips: ['Press Enter to go on.', 'Skip to the last step and book: each error leads back to its step.'],
    sources: filesOf('wizard', 'js', 'json', 'html'),
  },
  {
    name: 'uploads',
    link: 'Uploads',
    title: 'Uploads',
    about: 'Size, dimensions and real content type are checked before anything is sent.',
    tips: ['Rename a text file to photo.png and choose it.', 'Choose four documents.'],
    sources: filesOf('uploads', 'json', 'html'),
  },
  {
    name: 'languages',
    link: 'Languages',
    title: 'Languages',
    about: 'Messages follow the lang attribute, plurals and numbers included. The translations are model-written.',
    tips: ['Send it empty, then change the language.', 'Choose العربية for right-to-left.'],
    sources: filesOf('languages', 'js', 'json', 'html'),
  },
  BOOTSTRAP,
];

/** In the order of the navigation. */
export const PAGES: Page[] = [...EXAMPLES.toSpliced(1, 0, CHECKOUT, SIGNUP), PLAYGROUND];
