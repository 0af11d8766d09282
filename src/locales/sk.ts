import type { Catalogue } from '../messages/catalogues.js';

/**
 * Slovak, with "vy". "Pole" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Pole „{attribute}“ musí mať hodnotu „{true}“ alebo „{false}“.',
  'captcha.message': 'Do poľa „{attribute}“ zadajte zobrazený kód.',
  'compare.message': 'Hodnota poľa „{attribute}“ musí byť rovnaká ako „{compareValueOrAttribute}“.',
  'compare.notEqual': 'Hodnota poľa „{attribute}“ musí byť iná ako „{compareValueOrAttribute}“.',
  'compare.greater': 'Hodnota poľa „{attribute}“ musí byť väčšia ako „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual': 'Hodnota poľa „{attribute}“ nesmie byť menšia ako „{compareValueOrAttribute}“.',
  'compare.less': 'Hodnota poľa „{attribute}“ musí byť menšia ako „{compareValueOrAttribute}“.',
  'compare.lessOrEqual': 'Hodnota poľa „{attribute}“ nesmie byť väčšia ako „{compareValueOrAttribute}“.',
  'compare.greater.date': 'Údaj v poli „{attribute}“ musí byť neskorší ako „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual.date': 'Údaj v poli „{attribute}“ nesmie byť skorší ako „{compareValueOrAttribute}“.',
  'compare.less.date': 'Údaj v poli „{attribute}“ musí byť skorší ako „{compareValueOrAttribute}“.',
  'compare.lessOrEqual.date': 'Údaj v poli „{attribute}“ nesmie byť neskorší ako „{compareValueOrAttribute}“.',
  'compare.otherInvalid': 'Najprv opravte pole „{compareAttribute}“, aby bolo možné skontrolovať pole „{attribute}“.',
  'count.tooFew':
    'Pole „{attribute}“ musí obsahovať aspoň {min, plural, one {# položku} few {# položky} many {# položky} other {# položiek}}.',
  'count.tooMany':
    'Pole „{attribute}“ môže obsahovať najviac {max, plural, one {# položku} few {# položky} many {# položky} other {# položiek}}.',
  'creditCard.message':
    'Do poľa „{attribute}“ zadajte úplné číslo karty. Skontrolujte, či niektorá číslica nechýba alebo nie je zadaná nesprávne.',
  'date.message': 'Do poľa „{attribute}“ zadajte platný dátum alebo čas, napr. {example}.',
  'date.tooSmall': 'Údaj v poli „{attribute}“ nesmie byť skorší ako {min}.',
  'date.tooBig': 'Údaj v poli „{attribute}“ nesmie byť neskorší ako {max}.',
  'date.between': 'Údaj v poli „{attribute}“ musí byť medzi {min} a {max}.',
  'distinct.message': 'Hodnota poľa „{attribute}“ sa musí líšiť od predchádzajúcich.',
  'distinct.list': 'Pole „{attribute}“ obsahuje hodnotu „{value}“ viackrát. Ponechajte ju iba raz.',
  'each.message': 'Pole „{attribute}“ musí obsahovať zoznam.',
  'each.item': 'V poli „{attribute}“ opravte neplatnú položku „{value}“.',
  'email.message': 'Do poľa „{attribute}“ zadajte e-mailovú adresu, napr. meno@example.com.',
  'exist.message': 'Hodnota poľa „{attribute}“ sa nenašla. Vyberte niektorú z existujúcich.',
  'file.uploadRequired': 'V poli „{attribute}“ vyberte súbor.',
  'file.tooMany': 'Vyberte najviac {limit, plural, one {# súbor} few {# súbory} many {# súboru} other {# súborov}}.',
  'file.tooFew': 'Vyberte aspoň {limit, plural, one {# súbor} few {# súbory} many {# súboru} other {# súborov}}.',
  'file.tooBig': 'Súbor „{file}“ je príliš veľký. Vyberte menší (najviac {formattedLimit}).',
  'file.tooSmall': 'Súbor „{file}“ je príliš malý. Vyberte väčší (aspoň {formattedLimit}).',
  'file.wrongExtension': 'Súbor „{file}“ má nesprávny formát. Vyberte jeden z týchto: {extensions}.',
  'file.wrongMimeType': 'Súbor „{file}“ je nesprávneho typu. Vyberte jeden z týchto: {mimeTypes}.',
  'file.wrongContent': 'Obsah súboru „{file}“ nezodpovedá jeho názvu. Vyberte iný súbor alebo opravte príponu.',
  'file.empty': 'Súbor „{file}“ je prázdny. Vyberte iný.',
  'file.notImage': 'Súbor „{file}“ nie je obrázok. Vyberte napr. súbor JPEG alebo PNG.',
  'file.underWidth':
    'Obrázok „{file}“ musí mať na šírku aspoň {limit, plural, one {# pixel} few {# pixely} many {# pixela} other {# pixelov}}.',
  'file.underHeight':
    'Obrázok „{file}“ musí mať na výšku aspoň {limit, plural, one {# pixel} few {# pixely} many {# pixela} other {# pixelov}}.',
  'file.overWidth':
    'Obrázok „{file}“ môže mať na šírku najviac {limit, plural, one {# pixel} few {# pixely} many {# pixela} other {# pixelov}}.',
  'file.overHeight':
    'Obrázok „{file}“ môže mať na výšku najviac {limit, plural, one {# pixel} few {# pixely} many {# pixela} other {# pixelov}}.',
  'iban.message':
    'Do poľa „{attribute}“ zadajte celý IBAN, ktorý sa začína dvoma písmenami. Skontrolujte, či niektorý znak nechýba alebo nie je zadaný nesprávne.',
  'in.message': 'V poli „{attribute}“ vyberte jednu z ponúkaných možností.',
  'in.not': 'Pole „{attribute}“ nesmie mať hodnotu „{value}“. Zvoľte inú.',
  'ip.message': 'Do poľa „{attribute}“ zadajte platnú IP adresu.',
  'ip.noSubnet': 'Adresa v poli „{attribute}“ sa musí končiť dĺžkou prefixu, napr. /24.',
  'ip.hasSubnet': 'Do poľa „{attribute}“ zadajte jednu adresu bez dĺžky prefixu.',
  'ip.wrongCidr': 'Dĺžka prefixu v poli „{attribute}“ môže byť najviac 32 pre IPv4 alebo 128 pre IPv6.',
  'ip.ipv4NotAllowed': 'Do poľa „{attribute}“ zadajte adresu IPv6.',
  'ip.ipv6NotAllowed': 'Do poľa „{attribute}“ zadajte adresu IPv4.',
  'ip.notInRange': 'Do poľa „{attribute}“ zadajte adresu z povoleného rozsahu.',
  'join.tooLong': 'Hodnota poľa „{attribute}“ je príliš dlhá. Skráťte jej časti.',
  'jsonValue.repeated': 'Pole „{attribute}“ obsahuje rovnakú položku viackrát. Ponechajte ju iba raz.',
  'match.message': 'Hodnota poľa „{attribute}“ nemá očakávaný formát. Skontrolujte jej zápis.',
  'number.message': 'Do poľa „{attribute}“ zadajte číslo, napr. {example}.',
  'number.tooSmall': 'Hodnota poľa „{attribute}“ musí byť aspoň {min, number}.',
  'number.tooBig': 'Hodnota poľa „{attribute}“ môže byť najviac {max, number}.',
  'number.wrongStep': 'Hodnota poľa „{attribute}“ musí byť násobkom čísla {step, number}.',
  'number.integer': 'Do poľa „{attribute}“ zadajte celé číslo, napr. {example}.',
  'number.stepFromMin': 'Hodnota poľa „{attribute}“ sa musí zvyšovať od {min, number} v krokoch po {step, number}.',
  'number.decimals':
    'Hodnota poľa „{attribute}“ môže mať najviac {places, plural, one {# desatinné miesto} few {# desatinné miesta} many {# desatinného miesta} other {# desatinných miest}}.',
  'password.message': 'Pole „{attribute}“ musí obsahovať text.',
  'password.tooShort':
    'Pole „{attribute}“ musí obsahovať aspoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'password.noLower': 'Pole „{attribute}“ musí obsahovať malé písmeno.',
  'password.noUpper': 'Pole „{attribute}“ musí obsahovať veľké písmeno.',
  'password.noDigit': 'Pole „{attribute}“ musí obsahovať číslicu.',
  'password.noSymbol': 'Pole „{attribute}“ musí obsahovať špeciálny znak, napr. ! alebo -.',
  'phone.message': 'Do poľa „{attribute}“ zadajte úplné telefónne číslo, napr. {example}.',
  'phone.international':
    'Do poľa „{attribute}“ zadajte úplné telefónne číslo so znakom + a predvoľbou krajiny, napr. {example}.',
  'postalCode.message':
    'Hodnota poľa „{attribute}“ nezodpovedá krajine ({country}). Skontrolujte, či niektorý znak nechýba alebo nie je zadaný nesprávne.',
  'postalCode.example': 'Hodnota poľa „{attribute}“ nezodpovedá krajine ({country}). Zadajte ju podľa vzoru {example}.',
  'postalCode.notText': 'Pole „{attribute}“ musí obsahovať text.',
  'required.message': 'Vyplňte pole „{attribute}“.',
  'required.accepted': 'Začiarknite pole „{attribute}“.',
  'required.requiredValue': 'Pole „{attribute}“ musí mať hodnotu „{requiredValue}“.',
  'someOf.tooFew': 'Vyplňte aspoň {min, plural, one {jedno} few {#} many {#} other {#}} z týchto polí: {attributes}.',
  'someOf.tooMany':
    'Vyplňte najviac {max, plural, one {jedno} few {#} many {#} other {#}} z týchto polí: {attributes}.',
  'string.message': 'Pole „{attribute}“ musí obsahovať text.',
  'string.tooShort':
    'Pole „{attribute}“ musí obsahovať aspoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'string.tooLong':
    'Pole „{attribute}“ môže obsahovať najviac {max, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'string.notEqual':
    'Pole „{attribute}“ musí obsahovať presne {length, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'sum.message': 'Súčet ({attributes}) sa dá vypočítať, iba ak sú všetky hodnoty čísla.',
  'sum.notEqual': 'Súčet ({attributes}) musí byť {equals, number}. Teraz je {sum, number}.',
  'sum.tooSmall': 'Súčet ({attributes}) musí byť aspoň {min, number}. Teraz je {sum, number}.',
  'sum.tooBig': 'Súčet ({attributes}) môže byť najviac {max, number}. Teraz je {sum, number}.',
  'unique.message': 'Hodnota „{value}“ v poli „{attribute}“ sa už používa. Zvoľte inú.',
  'unique.combination': 'Táto kombinácia sa už používa: {attributes}. Zmeňte jednu z hodnôt.',
  'url.message': 'Do poľa „{attribute}“ zadajte úplnú adresu, napr. {example}.',
  'words.message': 'Pole „{attribute}“ musí obsahovať text.',
  'words.tooShort':
    'Pole „{attribute}“ musí obsahovať aspoň {min, plural, one {# slovo} few {# slová} many {# slova} other {# slov}}.',
  'words.tooLong':
    'Pole „{attribute}“ môže obsahovať najviac {max, plural, one {# slovo} few {# slová} many {# slova} other {# slov}}.',
  'counter.charactersLeft':
    '{count, plural, one {Zostáva # znak} few {Zostávajú # znaky} many {Zostáva # znaku} other {Zostáva # znakov}}',
  'counter.charactersOver': '{count, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}} nad limit',
  'counter.wordsLeft':
    '{count, plural, one {Zostáva # slovo} few {Zostávajú # slová} many {Zostáva # slova} other {Zostáva # slov}}',
  'counter.wordsOver': '{count, plural, one {# slovo} few {# slová} many {# slova} other {# slov}} nad limit',
  'counter.bytesLeft':
    '{count, plural, one {Zostáva # bajt} few {Zostávajú # bajty} many {Zostáva # bajtu} other {Zostáva # bajtov}}',
  'counter.bytesOver': '{count, plural, one {# bajt} few {# bajty} many {# bajtu} other {# bajtov}} nad limit',
  'section.shown': 'Teraz zobrazené: {name}',
  'section.hidden': 'Teraz skryté: {name}',
  'rows.added': 'Riadok {row} bol pridaný.',
  'rows.removed': 'Riadok {row} bol odstránený.',
  'rows.moved': 'Presunuté na riadok {row} z {total}.',
  'rows.full': 'Ďalšie riadky už nemožno pridať.',
  'rows.needed': 'Tento riadok nemožno odstrániť.',
  'steps.shown': 'Krok {step} z {total}',
  'form.summary': 'Skontrolujte tieto údaje',
  'form.row': 'Riadok {row}: {message}',
  'form.refused': 'Formulár sa nepodarilo odoslať. Skúste to znova.',
  'form.unconfirmed': 'Nepodarilo sa potvrdiť, že formulár bol prijatý. Vaše údaje zostali vyplnené. Skúste to znova.',
  'form.tooLarge': 'Formulár je na odoslanie príliš veľký. Skráťte ho a skúste to znova.',
  'form.fileTooLarge': 'Súbor „{file}“ je na odoslanie príliš veľký. Vyberte menší.',
  'form.unchecked': 'Pole „{attribute}“ sa nepodarilo skontrolovať. Skúste to znova.',
  'form.uncheckedForm': 'Formulár sa nepodarilo skontrolovať. Skúste to znova.',
  'form.fileChanged': 'Súbor v poli „{attribute}“ bol po výbere zmenený alebo presunutý. Vyberte ho znova.',
  'form.invalid': 'Hodnota poľa „{attribute}“ nie je platná. Opravte ju.',
  'form.tooShort':
    'Pole „{attribute}“ musí obsahovať aspoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'form.tooLong':
    'Pole „{attribute}“ môže obsahovať najviac {max, plural, one {# znak} few {# znaky} many {# znaku} other {# znakov}}.',
  'form.fileNotKept': 'Súbor „{file}“ sa nezachoval. Vyberte ho znova.',
  'form.tooManyRows': 'Riadkov bolo priveľa na to, aby sa zobrazili všetky. Posledné chýbajú.',
  'form.tooManyErrors': 'Chýb je priveľa, a preto nie sú uvedené všetky. Opravte tieto a skúste to znova.',
};

export default catalogue;
