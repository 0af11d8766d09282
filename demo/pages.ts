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
  about: 'One HTML file. The server reads its rules from the same file, and sends it back filled in.',
  tips: ['Send it empty, then follow a link in the summary.', 'Put a field right: its error goes as you type.'],
  sources: ['examples/contact.html', 'form-handler.ts'],
};

const CHECKOUT: Page = {
  name: 'checkout',
  link: 'Checkout',
  title: 'Checkout',
  about: 'Rows, sections, addresses and payment in one HTML file, with no script of its own.',
  tips: [
    'Order the same drink twice, or 1.2 litres.',
    'Enter a postal code and a phone number, then change the country.',
    'Give 31 2 1990 as the date of birth.',
    'Start a password, and watch the list shrink.',
    'Turn JavaScript off and send it again.',
  ],
  sources: ['examples/checkout.html', 'form-handler.ts'],
};

const GRANT: Page = {
  name: 'grant',
  link: 'Grant',
  title: 'Grant application',
  about: 'Four steps, a budget that must add up, a word limit, a PDF and drafts. It is one HTML file too.',
  tips: [
    'Apply as an organisation.',
    'Ask for 20,000 pounds: a warning does not stop you.',
    'Add costs whose shares do not total 100.',
    'Save a draft halfway, and go on with it.',
    'Turn JavaScript off and send it again.',
  ],
  sources: ['examples/grant.html', 'form-handler.ts'],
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

/** The pages that are one HTML file in examples/, served by form-handler.ts. */
export const EXAMPLES: Page[] = [
  CONTACT,
  GRANT,
  CHECKOUT,
  {
    name: 'order',
    link: 'Order',
    title: 'Order with rows',
    about: 'One wildcard rule covers every row, however rows are added, removed and renumbered.',
    tips: ['Order two packs of paper: a rule can depend on its own row.', 'Remove a row above one that has an error.'],
    sources: filesOf('order', 'html'),
  },
  {
    name: 'wizard',
    link: 'Wizard',
    title: 'Wizard',
    about: 'One form, validated a step at a time, with no script of its own.',
    tips: ['Press Enter to go on.', 'Choose the last step at the top: a wrong step is not passed.'],
    sources: filesOf('wizard', 'html'),
  },
  {
    name: 'uploads',
    link: 'Uploads',
    title: 'Uploads',
    about: 'Size, dimensions and real content type are checked before anything is sent.',
    tips: ['Rename a text file to photo.png and choose it.', 'Choose four documents.'],
    sources: filesOf('uploads', 'html'),
  },
  {
    name: 'languages',
    link: 'Languages',
    title: 'Languages',
    about: 'Messages follow the lang attribute, plurals and numbers included. The translations are model-written.',
    tips: ['Send it empty, then change the language.', 'Choose العربية for right-to-left.'],
    sources: [...filesOf('languages', 'js', 'html'), 'languages.ts'],
  },
  {
    name: 'openapi',
    link: 'OpenAPI',
    title: 'Rules from OpenAPI',
    about: 'This form has no rules of its own. It names a schema in the document that describes its API.',
    tips: ['Ask for seven seats.', 'Book two: the server gets a number, not text.'],
    sources: filesOf('openapi', 'html', 'json'),
  },
  BOOTSTRAP,
];

/** In the order of the navigation. */
export const PAGES: Page[] = [...EXAMPLES.toSpliced(3, 0, SIGNUP), PLAYGROUND];
