import type { Catalogue } from '../messages/catalogues.js';

/**
 * Romanian, with "dumneavoastră". A sentence agrees with "câmp" or "valoare", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Câmpul „{attribute}” trebuie să aibă valoarea „{true}” sau „{false}”.',
  'captcha.message': 'Introduceți în câmpul „{attribute}” codul afișat.',
  'compare.message': 'Valoarea câmpului „{attribute}” trebuie să coincidă cu „{compareValueOrAttribute}”.',
  'compare.notEqual': 'Valoarea câmpului „{attribute}” trebuie să fie diferită de „{compareValueOrAttribute}”.',
  'compare.greater': 'Valoarea câmpului „{attribute}” trebuie să fie mai mare decât „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual': 'Valoarea câmpului „{attribute}” nu poate fi mai mică decât „{compareValueOrAttribute}”.',
  'compare.less': 'Valoarea câmpului „{attribute}” trebuie să fie mai mică decât „{compareValueOrAttribute}”.',
  'compare.lessOrEqual': 'Valoarea câmpului „{attribute}” nu poate fi mai mare decât „{compareValueOrAttribute}”.',
  'compare.greater.date': 'Momentul din câmpul „{attribute}” trebuie să fie după „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date':
    'Momentul din câmpul „{attribute}” nu poate fi înainte de „{compareValueOrAttribute}”.',
  'compare.less.date': 'Momentul din câmpul „{attribute}” trebuie să fie înainte de „{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date': 'Momentul din câmpul „{attribute}” nu poate fi după „{compareValueOrAttribute}”.',
  'compare.otherInvalid':
    'Corectați mai întâi câmpul „{compareAttribute}”, pentru ca apoi câmpul „{attribute}” să poată fi verificat.',
  'count.tooFew':
    'Câmpul „{attribute}” trebuie să conțină cel puțin {min, plural, one {# element} few {# elemente} other {# de elemente}}.',
  'count.tooMany':
    'Câmpul „{attribute}” poate conține cel mult {max, plural, one {# element} few {# elemente} other {# de elemente}}.',
  'creditCard.message':
    'Introduceți în câmpul „{attribute}” numărul complet al cardului. Verificați dacă vreo cifră lipsește sau este greșită.',
  'date.message': 'Introduceți în câmpul „{attribute}” o dată sau o oră validă, de exemplu {example}.',
  'date.tooSmall': 'Momentul din câmpul „{attribute}” nu poate fi înainte de {min}.',
  'date.tooBig': 'Momentul din câmpul „{attribute}” nu poate fi după {max}.',
  'date.between': 'Momentul din câmpul „{attribute}” trebuie să fie între {min} și {max}.',
  'distinct.message': 'Valoarea câmpului „{attribute}” trebuie să fie diferită de cele anterioare.',
  'distinct.list': 'Câmpul „{attribute}” conține valoarea „{value}” de mai multe ori. Eliminați dublurile.',
  'each.message': 'Câmpul „{attribute}” trebuie să conțină o listă.',
  'each.item': 'Corectați elementul nevalid „{value}” din câmpul „{attribute}”.',
  'email.message': 'Introduceți în câmpul „{attribute}” o adresă de e-mail, de exemplu nume@example.com.',
  'exist.message': 'Valoarea câmpului „{attribute}” nu a fost găsită. Alegeți una existentă.',
  'file.uploadRequired': 'Alegeți un fișier pentru câmpul „{attribute}”.',
  'file.tooMany': 'Alegeți cel mult {limit, plural, one {# fișier} few {# fișiere} other {# de fișiere}}.',
  'file.tooFew': 'Alegeți cel puțin {limit, plural, one {# fișier} few {# fișiere} other {# de fișiere}}.',
  'file.tooBig': 'Fișierul „{file}” este prea mare. Alegeți unul de cel mult {formattedLimit}.',
  'file.tooSmall': 'Fișierul „{file}” este prea mic. Alegeți unul de cel puțin {formattedLimit}.',
  'file.wrongExtension': 'Formatul fișierului „{file}” nu este acceptat. Alegeți unul dintre acestea: {extensions}.',
  'file.wrongMimeType': 'Tipul fișierului „{file}” nu este acceptat. Alegeți unul dintre acestea: {mimeTypes}.',
  'file.wrongContent':
    'Conținutul fișierului „{file}” nu corespunde numelui său. Alegeți alt fișier sau corectați extensia.',
  'file.empty': 'Fișierul „{file}” este gol. Alegeți altul.',
  'file.notImage': 'Fișierul „{file}” nu este o imagine. Alegeți, de exemplu, un fișier JPEG sau PNG.',
  'file.underWidth':
    'Imaginea „{file}” trebuie să aibă o lățime de cel puțin {limit, plural, one {# pixel} few {# pixeli} other {# de pixeli}}.',
  'file.underHeight':
    'Imaginea „{file}” trebuie să aibă o înălțime de cel puțin {limit, plural, one {# pixel} few {# pixeli} other {# de pixeli}}.',
  'file.overWidth':
    'Imaginea „{file}” poate avea o lățime de cel mult {limit, plural, one {# pixel} few {# pixeli} other {# de pixeli}}.',
  'file.overHeight':
    'Imaginea „{file}” poate avea o înălțime de cel mult {limit, plural, one {# pixel} few {# pixeli} other {# de pixeli}}.',
  'iban.message':
    'Introduceți în câmpul „{attribute}” codul IBAN complet, care începe cu două litere. Verificați dacă vreun caracter lipsește sau este greșit.',
  'in.message': 'Alegeți una dintre opțiunile disponibile pentru câmpul „{attribute}”.',
  'in.not': 'Câmpul „{attribute}” nu poate avea valoarea „{value}”. Alegeți alta.',
  'ip.message': 'Introduceți în câmpul „{attribute}” o adresă IP validă.',
  'ip.noSubnet': 'Adresa din câmpul „{attribute}” trebuie să se termine cu lungimea prefixului, de exemplu /24.',
  'ip.hasSubnet': 'Introduceți în câmpul „{attribute}” o singură adresă, fără lungimea prefixului.',
  'ip.wrongCidr': 'Lungimea prefixului din câmpul „{attribute}” poate fi cel mult 32 pentru IPv4 sau 128 pentru IPv6.',
  'ip.ipv4NotAllowed': 'Introduceți în câmpul „{attribute}” o adresă IPv6.',
  'ip.ipv6NotAllowed': 'Introduceți în câmpul „{attribute}” o adresă IPv4.',
  'ip.notInRange': 'Introduceți în câmpul „{attribute}” o adresă dintr-un interval permis.',
  'join.tooLong': 'Valoarea câmpului „{attribute}” este prea lungă. Scurtați părțile ei.',
  'jsonValue.repeated': 'Câmpul „{attribute}” conține aceeași valoare de mai multe ori. Eliminați dublurile.',
  'match.message': 'Valoarea câmpului „{attribute}” nu are formatul cerut. Verificați cum este scrisă.',
  'number.message': 'Introduceți în câmpul „{attribute}” un număr, de exemplu {example}.',
  'number.tooSmall': 'Valoarea câmpului „{attribute}” trebuie să fie cel puțin {min, number}.',
  'number.tooBig': 'Valoarea câmpului „{attribute}” poate fi cel mult {max, number}.',
  'number.wrongStep': 'Valoarea câmpului „{attribute}” trebuie să fie un multiplu de {step, number}.',
  'number.integer': 'Introduceți în câmpul „{attribute}” un număr întreg, de exemplu {example}.',
  'number.stepFromMin':
    'Valoarea câmpului „{attribute}” trebuie să crească de la {min, number} în pași de câte {step, number}.',
  'number.decimals':
    'Valoarea câmpului „{attribute}” poate avea cel mult {places, plural, one {# zecimală} few {# zecimale} other {# de zecimale}}.',
  'password.message': 'Câmpul „{attribute}” trebuie să conțină text.',
  'password.tooShort':
    'Câmpul „{attribute}” trebuie să conțină cel puțin {min, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'password.noLower': 'Câmpul „{attribute}” trebuie să conțină o literă mică.',
  'password.noUpper': 'Câmpul „{attribute}” trebuie să conțină o literă mare.',
  'password.noDigit': 'Câmpul „{attribute}” trebuie să conțină o cifră.',
  'password.noSymbol': 'Câmpul „{attribute}” trebuie să conțină un simbol, de exemplu ! sau -.',
  'phone.message': 'Introduceți în câmpul „{attribute}” un număr de telefon complet, de exemplu {example}.',
  'phone.international':
    'Introduceți în câmpul „{attribute}” un număr de telefon complet, cu + și prefixul țării, de exemplu {example}.',
  'postalCode.message':
    'Valoarea câmpului „{attribute}” nu corespunde țării ({country}). Verificați dacă vreun caracter lipsește sau este greșit.',
  'postalCode.example':
    'Valoarea câmpului „{attribute}” nu corespunde țării ({country}). Scrieți-o după modelul {example}.',
  'postalCode.notText': 'Câmpul „{attribute}” trebuie să conțină text.',
  'required.message': 'Completați câmpul „{attribute}”.',
  'required.accepted': 'Bifați caseta „{attribute}”.',
  'required.requiredValue': 'Câmpul „{attribute}” trebuie să aibă valoarea „{requiredValue}”.',
  'someOf.tooFew':
    'Completați cel puțin {min, plural, one {unul} few {#} other {#}} dintre aceste câmpuri: {attributes}.',
  'someOf.tooMany':
    'Completați cel mult {max, plural, one {unul} few {#} other {#}} dintre aceste câmpuri: {attributes}.',
  'string.message': 'Câmpul „{attribute}” trebuie să conțină text.',
  'string.tooShort':
    'Câmpul „{attribute}” trebuie să conțină cel puțin {min, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'string.tooLong':
    'Câmpul „{attribute}” poate conține cel mult {max, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'string.notEqual':
    'Câmpul „{attribute}” trebuie să conțină exact {length, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'sum.message': 'Totalul ({attributes}) poate fi calculat doar dacă toate valorile sunt numere.',
  'sum.notEqual': 'Totalul ({attributes}) trebuie să fie {equals, number}. Acum este {sum, number}.',
  'sum.tooSmall': 'Totalul ({attributes}) trebuie să fie cel puțin {min, number}. Acum este {sum, number}.',
  'sum.tooBig': 'Totalul ({attributes}) poate fi cel mult {max, number}. Acum este {sum, number}.',
  'unique.message': 'Valoarea „{value}” din câmpul „{attribute}” este deja folosită. Alegeți alta.',
  'unique.combination': 'Această combinație este deja folosită: {attributes}. Schimbați una dintre valori.',
  'url.message': 'Introduceți în câmpul „{attribute}” o adresă completă, de exemplu {example}.',
  'words.message': 'Câmpul „{attribute}” trebuie să conțină text.',
  'words.tooShort':
    'Câmpul „{attribute}” trebuie să conțină cel puțin {min, plural, one {# cuvânt} few {# cuvinte} other {# de cuvinte}}.',
  'words.tooLong':
    'Câmpul „{attribute}” poate conține cel mult {max, plural, one {# cuvânt} few {# cuvinte} other {# de cuvinte}}.',
  'counter.charactersLeft':
    '{count, plural, one {A mai rămas # caracter} few {Au mai rămas # caractere} other {Au mai rămas # de caractere}}',
  'counter.charactersOver': '{count, plural, one {# caracter} few {# caractere} other {# de caractere}} în plus',
  'counter.wordsLeft':
    '{count, plural, one {A mai rămas # cuvânt} few {Au mai rămas # cuvinte} other {Au mai rămas # de cuvinte}}',
  'counter.wordsOver': '{count, plural, one {# cuvânt} few {# cuvinte} other {# de cuvinte}} în plus',
  'counter.bytesLeft':
    '{count, plural, one {A mai rămas # octet} few {Au mai rămas # octeți} other {Au mai rămas # de octeți}}',
  'counter.bytesOver': '{count, plural, one {# octet} few {# octeți} other {# de octeți}} în plus',
  'section.shown': 'Acum se afișează: {name}',
  'section.hidden': 'Nu se mai afișează: {name}',
  'rows.added': 'Rândul {row} a fost adăugat.',
  'rows.removed': 'Rândul {row} a fost eliminat.',
  'rows.moved': 'Mutat pe rândul {row} din {total}.',
  'rows.full': 'Nu se mai pot adăuga rânduri.',
  'rows.needed': 'Acest rând nu poate fi eliminat.',
  'steps.shown': 'Pasul {step} din {total}',
  'form.summary': 'Verificați aceste date',
  'form.row': 'Rândul {row}: {message}',
  'form.refused': 'Formularul nu a putut fi trimis. Încercați din nou.',
  'form.unconfirmed':
    'Nu am putut confirma primirea formularului. Răspunsurile dumneavoastră sunt încă aici. Încercați din nou.',
  'form.tooLarge': 'Formularul este prea mare pentru a fi trimis. Scurtați-l, apoi încercați din nou.',
  'form.fileTooLarge': 'Fișierul „{file}” este prea mare pentru a fi trimis. Alegeți unul mai mic.',
  'form.unchecked': 'Câmpul „{attribute}” nu a putut fi verificat. Încercați din nou.',
  'form.uncheckedForm': 'Formularul nu a putut fi verificat. Încercați din nou.',
  'form.fileChanged':
    'Fișierul din câmpul „{attribute}” a fost modificat sau mutat după ce l-ați ales. Alegeți-l din nou.',
  'form.invalid': 'Valoarea câmpului „{attribute}” nu este validă. Corectați-o.',
  'form.tooShort':
    'Câmpul „{attribute}” trebuie să conțină cel puțin {min, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'form.tooLong':
    'Câmpul „{attribute}” poate conține cel mult {max, plural, one {# caracter} few {# caractere} other {# de caractere}}.',
  'form.fileNotKept': 'Fișierul „{file}” nu a fost păstrat. Alegeți-l din nou.',
  'form.tooManyRows': 'Au fost prea multe rânduri pentru a fi afișate toate. Ultimele lipsesc.',
  'form.tooManyErrors':
    'Sunt prea multe erori pentru a fi afișate toate. Corectați-le pe acestea, apoi încercați din nou.',
};

export default catalogue;
