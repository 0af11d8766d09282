import type { Catalogue } from '../messages/catalogues.js';

/**
 * Croatian, with "vi". "Polje" takes the case. A date may end in a full stop, so none follows it directly.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Polje „{attribute}” mora imati vrijednost „{true}” ili „{false}”.',
  'captcha.message': 'U polje „{attribute}” unesite prikazani kôd.',
  'compare.message': 'Vrijednost polja „{attribute}” mora biti ista kao „{compareValueOrAttribute}”.',
  'compare.notEqual': 'Vrijednost polja „{attribute}” ne smije biti ista kao „{compareValueOrAttribute}”.',
  'compare.greater': 'Vrijednost polja „{attribute}” mora biti veća od vrijednosti „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual':
    'Vrijednost polja „{attribute}” ne smije biti manja od vrijednosti „{compareValueOrAttribute}”.',
  'compare.less': 'Vrijednost polja „{attribute}” mora biti manja od vrijednosti „{compareValueOrAttribute}”.',
  'compare.lessOrEqual':
    'Vrijednost polja „{attribute}” ne smije biti veća od vrijednosti „{compareValueOrAttribute}”.',
  'compare.greater.date':
    'Vrijednost polja „{attribute}” mora biti kasnija od vrijednosti „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date':
    'Vrijednost polja „{attribute}” ne smije biti ranija od vrijednosti „{compareValueOrAttribute}”.',
  'compare.less.date': 'Vrijednost polja „{attribute}” mora biti ranija od vrijednosti „{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date':
    'Vrijednost polja „{attribute}” ne smije biti kasnija od vrijednosti „{compareValueOrAttribute}”.',
  'compare.otherInvalid':
    'Najprije ispravite polje „{compareAttribute}” kako bi se moglo provjeriti polje „{attribute}”.',
  'count.tooFew':
    'Polje „{attribute}” mora sadržavati najmanje {min, plural, one {# stavku} few {# stavke} other {# stavki}}.',
  'count.tooMany':
    'Polje „{attribute}” smije sadržavati najviše {max, plural, one {# stavku} few {# stavke} other {# stavki}}.',
  'creditCard.message':
    'U polje „{attribute}” unesite potpun broj kartice. Provjerite jesu li sve znamenke unesene i točne.',
  'date.message': 'U polje „{attribute}” unesite valjan datum ili vrijeme (npr. {example}).',
  'date.tooSmall': 'U polje „{attribute}” unesite {min} ili kasnije.',
  'date.tooBig': 'U polje „{attribute}” unesite {max} ili ranije.',
  'date.between': 'U polje „{attribute}” unesite vrijeme između {min} i {max}.',
  'distinct.message': 'Vrijednost polja „{attribute}” mora se razlikovati od prethodnih.',
  'distinct.list': 'Polje „{attribute}” sadržava vrijednost „{value}” više puta. Uklonite ponavljanja.',
  'each.message': 'Polje „{attribute}” mora sadržavati popis.',
  'each.item': 'U polju „{attribute}” ispravite neispravnu stavku „{value}”.',
  'email.message': 'U polje „{attribute}” unesite adresu e-pošte, npr. ime@example.com.',
  'exist.message': 'Vrijednost polja „{attribute}” nije pronađena. Odaberite neku od postojećih.',
  'file.uploadRequired': 'U polju „{attribute}” odaberite datoteku.',
  'file.tooMany': 'Odaberite najviše {limit, plural, one {# datoteku} few {# datoteke} other {# datoteka}}.',
  'file.tooFew': 'Odaberite najmanje {limit, plural, one {# datoteku} few {# datoteke} other {# datoteka}}.',
  'file.tooBig': 'Datoteka „{file}” je prevelika. Odaberite manju (najviše {formattedLimit}).',
  'file.tooSmall': 'Datoteka „{file}” je premala. Odaberite veću (najmanje {formattedLimit}).',
  'file.wrongExtension': 'Datoteka „{file}” nije u odgovarajućem formatu. Odaberite jedan od ovih: {extensions}.',
  'file.wrongMimeType': 'Datoteka „{file}” nije odgovarajuće vrste. Odaberite jednu od ovih: {mimeTypes}.',
  'file.wrongContent':
    'Sadržaj datoteke „{file}” ne odgovara njezinu nazivu. Odaberite drugu datoteku ili ispravite nastavak.',
  'file.empty': 'Datoteka „{file}” je prazna. Odaberite drugu.',
  'file.notImage': 'Datoteka „{file}” nije slika. Odaberite npr. datoteku JPEG ili PNG.',
  'file.underWidth':
    'Slika „{file}” mora biti široka najmanje {limit, plural, one {# piksel} few {# piksela} other {# piksela}}.',
  'file.underHeight':
    'Slika „{file}” mora biti visoka najmanje {limit, plural, one {# piksel} few {# piksela} other {# piksela}}.',
  'file.overWidth':
    'Slika „{file}” smije biti široka najviše {limit, plural, one {# piksel} few {# piksela} other {# piksela}}.',
  'file.overHeight':
    'Slika „{file}” smije biti visoka najviše {limit, plural, one {# piksel} few {# piksela} other {# piksela}}.',
  'iban.message':
    'U polje „{attribute}” unesite cijeli IBAN, koji počinje dvama slovima. Provjerite jesu li svi znakovi uneseni i točni.',
  'in.message': 'U polju „{attribute}” odaberite jednu od ponuđenih mogućnosti.',
  'in.not': 'Polje „{attribute}” ne smije imati vrijednost „{value}”. Odaberite drugu.',
  'ip.message': 'U polje „{attribute}” unesite valjanu IP adresu.',
  'ip.noSubnet': 'Adresa u polju „{attribute}” mora završavati duljinom prefiksa, npr. /24.',
  'ip.hasSubnet': 'U polje „{attribute}” unesite jednu adresu, bez duljine prefiksa.',
  'ip.wrongCidr': 'Duljina prefiksa u polju „{attribute}” smije biti najviše 32 za IPv4 ili 128 za IPv6.',
  'ip.ipv4NotAllowed': 'U polje „{attribute}” unesite IPv6 adresu.',
  'ip.ipv6NotAllowed': 'U polje „{attribute}” unesite IPv4 adresu.',
  'ip.notInRange': 'U polje „{attribute}” unesite adresu iz dopuštenog raspona.',
  'join.tooLong': 'Vrijednost polja „{attribute}” je preduga. Skratite njezine dijelove.',
  'jsonValue.repeated': 'Polje „{attribute}” sadržava istu vrijednost više puta. Uklonite ponavljanja.',
  'match.message': 'Vrijednost polja „{attribute}” nije u očekivanom formatu. Provjerite kako je napisana.',
  'number.message': 'U polje „{attribute}” unesite broj, npr. {example}.',
  'number.tooSmall': 'Vrijednost polja „{attribute}” mora biti najmanje {min, number}.',
  'number.tooBig': 'Vrijednost polja „{attribute}” smije biti najviše {max, number}.',
  'number.wrongStep': 'Vrijednost polja „{attribute}” mora biti višekratnik broja {step, number}.',
  'number.integer': 'U polje „{attribute}” unesite cijeli broj, npr. {example}.',
  'number.stepFromMin': 'Vrijednost polja „{attribute}” mora rasti od {min, number} u koracima po {step, number}.',
  'number.decimals':
    'Vrijednost polja „{attribute}” smije imati najviše {places, plural, one {# decimalno mjesto} few {# decimalna mjesta} other {# decimalnih mjesta}}.',
  'password.message': 'Polje „{attribute}” mora sadržavati tekst.',
  'password.tooShort':
    'Polje „{attribute}” mora sadržavati najmanje {min, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'password.noLower': 'Polje „{attribute}” mora sadržavati malo slovo.',
  'password.noUpper': 'Polje „{attribute}” mora sadržavati veliko slovo.',
  'password.noDigit': 'Polje „{attribute}” mora sadržavati znamenku.',
  'password.noSymbol': 'Polje „{attribute}” mora sadržavati poseban znak, npr. ! ili -.',
  'phone.message': 'U polje „{attribute}” unesite potpun broj telefona, npr. {example}.',
  'phone.international':
    'U polje „{attribute}” unesite potpun broj telefona sa znakom + i pozivnim brojem države, npr. {example}.',
  'postalCode.message':
    'Vrijednost polja „{attribute}” ne odgovara državi ({country}). Provjerite jesu li svi znakovi uneseni i točni.',
  'postalCode.example': 'Vrijednost polja „{attribute}” ne odgovara državi ({country}). Unesite je u obliku {example}.',
  'postalCode.notText': 'Polje „{attribute}” mora sadržavati tekst.',
  'required.message': 'Ispunite polje „{attribute}”.',
  'required.accepted': 'Označite polje „{attribute}”.',
  'required.requiredValue': 'Polje „{attribute}” mora imati vrijednost „{requiredValue}”.',
  'someOf.tooFew':
    'Ispunite najmanje {min, plural, one {# polje} few {# polja} other {# polja}} od navedenih: {attributes}.',
  'someOf.tooMany':
    'Ispunite najviše {max, plural, one {# polje} few {# polja} other {# polja}} od navedenih: {attributes}.',
  'string.message': 'Polje „{attribute}” mora sadržavati tekst.',
  'string.tooShort':
    'Polje „{attribute}” mora sadržavati najmanje {min, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'string.tooLong':
    'Polje „{attribute}” smije sadržavati najviše {max, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'string.notEqual':
    'Polje „{attribute}” mora sadržavati točno {length, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'sum.message': 'Zbroj ({attributes}) može se izračunati samo ako su sve vrijednosti brojevi.',
  'sum.notEqual': 'Zbroj ({attributes}) mora biti {equals, number}. Trenutačno iznosi {sum, number}.',
  'sum.tooSmall': 'Zbroj ({attributes}) mora biti najmanje {min, number}. Trenutačno iznosi {sum, number}.',
  'sum.tooBig': 'Zbroj ({attributes}) smije biti najviše {max, number}. Trenutačno iznosi {sum, number}.',
  'unique.message': 'Vrijednost „{value}” u polju „{attribute}” već se upotrebljava. Odaberite drugu.',
  'unique.combination': 'Ova se kombinacija već upotrebljava: {attributes}. Promijenite jednu od vrijednosti.',
  'url.message': 'U polje „{attribute}” unesite potpunu adresu, npr. {example}.',
  'words.message': 'Polje „{attribute}” mora sadržavati tekst.',
  'words.tooShort':
    'Polje „{attribute}” mora sadržavati najmanje {min, plural, one {# riječ} few {# riječi} other {# riječi}}.',
  'words.tooLong':
    'Polje „{attribute}” smije sadržavati najviše {max, plural, one {# riječ} few {# riječi} other {# riječi}}.',
  'counter.charactersLeft': 'Još {count, plural, one {# znak} few {# znaka} other {# znakova}}',
  'counter.charactersOver': '{count, plural, one {# znak} few {# znaka} other {# znakova}} previše',
  'counter.wordsLeft': 'Još {count, plural, one {# riječ} few {# riječi} other {# riječi}}',
  'counter.wordsOver': '{count, plural, one {# riječ} few {# riječi} other {# riječi}} previše',
  'counter.bytesLeft': 'Još {count, plural, one {# bajt} few {# bajta} other {# bajtova}}',
  'counter.bytesOver': '{count, plural, one {# bajt} few {# bajta} other {# bajtova}} previše',
  'section.shown': 'Sada prikazano: {name}',
  'section.hidden': 'Sada skriveno: {name}',
  'rows.added': 'Redak {row} je dodan.',
  'rows.removed': 'Redak {row} je uklonjen.',
  'rows.moved': 'Premješteno u redak {row} od {total}.',
  'rows.full': 'Nije moguće dodati više redaka.',
  'rows.needed': 'Ovaj redak nije moguće ukloniti.',
  'steps.shown': 'Korak {step} od {total}',
  'form.summary': 'Provjerite ove podatke',
  'form.row': 'Redak {row}: {message}',
  'form.refused': 'Obrazac nije bilo moguće poslati. Pokušajte ponovno.',
  'form.unconfirmed': 'Nismo mogli potvrditi da je obrazac primljen. Vaši su odgovori još ovdje. Pokušajte ponovno.',
  'form.tooLarge': 'Obrazac je prevelik za slanje. Skratite ga pa pokušajte ponovno.',
  'form.fileTooLarge': 'Datoteka „{file}” je prevelika za slanje. Odaberite manju.',
  'form.unchecked': 'Polje „{attribute}” nije bilo moguće provjeriti. Pokušajte ponovno.',
  'form.uncheckedForm': 'Obrazac nije bilo moguće provjeriti. Pokušajte ponovno.',
  'form.fileChanged':
    'Datoteka u polju „{attribute}” promijenjena je ili premještena nakon što ste je odabrali. Odaberite je ponovno.',
  'form.invalid': 'Vrijednost polja „{attribute}” nije valjana. Ispravite je.',
  'form.tooShort':
    'Polje „{attribute}” mora sadržavati najmanje {min, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'form.tooLong':
    'Polje „{attribute}” smije sadržavati najviše {max, plural, one {# znak} few {# znaka} other {# znakova}}.',
  'form.fileNotKept': 'Datoteka „{file}” nije sačuvana. Odaberite je ponovno.',
  'form.tooManyRows': 'Bilo je previše redaka za prikaz. Posljednji nedostaju.',
  'form.tooManyErrors': 'Previše je pogrešaka da bi se sve prikazale. Ispravite ove pa pokušajte ponovno.',
};

export default catalogue;
