import type { Catalogue } from '../messages/catalogues.js';

/**
 * Slovenian, with "vi". "Polje" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Polje »{attribute}« mora imeti vrednost »{true}« ali »{false}«.',
  'captcha.message': 'V polje »{attribute}« vnesite prikazano kodo.',
  'compare.message': 'Vrednost polja »{attribute}« mora biti enaka kot »{compareValueOrAttribute}«.',
  'compare.notEqual': 'Vrednost polja »{attribute}« ne sme biti enaka kot »{compareValueOrAttribute}«.',
  'compare.greater': 'Vrednost polja »{attribute}« mora biti večja kot »{compareValueOrAttribute}«.',
  'compare.greaterOrEqual': 'Vrednost polja »{attribute}« ne sme biti manjša kot »{compareValueOrAttribute}«.',
  'compare.less': 'Vrednost polja »{attribute}« mora biti manjša kot »{compareValueOrAttribute}«.',
  'compare.lessOrEqual': 'Vrednost polja »{attribute}« ne sme biti večja kot »{compareValueOrAttribute}«.',
  'compare.greater.date': 'Čas v polju »{attribute}« mora biti poznejši kot »{compareValueOrAttribute}«.',
  'compare.greaterOrEqual.date': 'Čas v polju »{attribute}« ne sme biti zgodnejši kot »{compareValueOrAttribute}«.',
  'compare.less.date': 'Čas v polju »{attribute}« mora biti zgodnejši kot »{compareValueOrAttribute}«.',
  'compare.lessOrEqual.date': 'Čas v polju »{attribute}« ne sme biti poznejši kot »{compareValueOrAttribute}«.',
  'compare.otherInvalid': 'Najprej popravite polje »{compareAttribute}«, da bo mogoče preveriti polje »{attribute}«.',
  'count.tooFew':
    'Polje »{attribute}« mora vsebovati vsaj {min, plural, one {# element} two {# elementa} few {# elemente} other {# elementov}}.',
  'count.tooMany':
    'Polje »{attribute}« lahko vsebuje največ {max, plural, one {# element} two {# elementa} few {# elemente} other {# elementov}}.',
  'creditCard.message':
    'V polje »{attribute}« vnesite celotno številko kartice. Preverite, ali katera števka manjka ali je napačna.',
  'date.message': 'V polje »{attribute}« vnesite veljaven datum ali čas, npr. {example}.',
  'date.tooSmall': 'Čas v polju »{attribute}« ne sme biti zgodnejši kot {min}.',
  'date.tooBig': 'Čas v polju »{attribute}« ne sme biti poznejši kot {max}.',
  'date.between': 'Čas v polju »{attribute}« mora biti med {min} in {max}.',
  'distinct.message': 'Vrednost polja »{attribute}« se mora razlikovati od prejšnjih.',
  'distinct.list': 'Polje »{attribute}« večkrat vsebuje vrednost »{value}«. Odstranite ponovitve.',
  'each.message': 'Polje »{attribute}« mora vsebovati seznam.',
  'each.item': 'V polju »{attribute}« popravite neveljavni element »{value}«.',
  'email.message': 'V polje »{attribute}« vnesite e-poštni naslov, npr. ime@example.com.',
  'exist.message': 'Vrednosti polja »{attribute}« ni bilo mogoče najti. Izberite eno od obstoječih.',
  'file.uploadRequired': 'V polju »{attribute}« izberite datoteko.',
  'file.tooMany':
    'Izberite največ {limit, plural, one {# datoteko} two {# datoteki} few {# datoteke} other {# datotek}}.',
  'file.tooFew': 'Izberite vsaj {limit, plural, one {# datoteko} two {# datoteki} few {# datoteke} other {# datotek}}.',
  'file.tooBig': 'Datoteka »{file}« je prevelika. Izberite manjšo (največ {formattedLimit}).',
  'file.tooSmall': 'Datoteka »{file}« je premajhna. Izberite večjo (vsaj {formattedLimit}).',
  'file.wrongExtension': 'Datoteka »{file}« ni v ustrezni obliki. Izberite eno od teh: {extensions}.',
  'file.wrongMimeType': 'Datoteka »{file}« ni ustrezne vrste. Izberite eno od teh: {mimeTypes}.',
  'file.wrongContent':
    'Vsebina datoteke »{file}« se ne ujema z njenim imenom. Izberite drugo datoteko ali popravite končnico.',
  'file.empty': 'Datoteka »{file}« je prazna. Izberite drugo.',
  'file.notImage': 'Datoteka »{file}« ni slika. Izberite npr. datoteko JPEG ali PNG.',
  'file.underWidth':
    'Slika »{file}« mora biti široka vsaj {limit, plural, one {# slikovno piko} two {# slikovni piki} few {# slikovne pike} other {# slikovnih pik}}.',
  'file.underHeight':
    'Slika »{file}« mora biti visoka vsaj {limit, plural, one {# slikovno piko} two {# slikovni piki} few {# slikovne pike} other {# slikovnih pik}}.',
  'file.overWidth':
    'Slika »{file}« je lahko široka največ {limit, plural, one {# slikovno piko} two {# slikovni piki} few {# slikovne pike} other {# slikovnih pik}}.',
  'file.overHeight':
    'Slika »{file}« je lahko visoka največ {limit, plural, one {# slikovno piko} two {# slikovni piki} few {# slikovne pike} other {# slikovnih pik}}.',
  'iban.message':
    'V polje »{attribute}« vnesite celotno številko IBAN, ki se začne z dvema črkama. Preverite, ali kateri znak manjka ali je napačen.',
  'in.message': 'V polju »{attribute}« izberite eno od ponujenih možnosti.',
  'in.not': 'Polje »{attribute}« ne sme imeti vrednosti »{value}«. Izberite drugo.',
  'ip.message': 'V polje »{attribute}« vnesite veljaven naslov IP.',
  'ip.noSubnet': 'Naslov v polju »{attribute}« se mora končati z dolžino predpone, npr. /24.',
  'ip.hasSubnet': 'V polje »{attribute}« vnesite en sam naslov brez dolžine predpone.',
  'ip.wrongCidr': 'Dolžina predpone v polju »{attribute}« je lahko največ 32 za IPv4 ali 128 za IPv6.',
  'ip.ipv4NotAllowed': 'V polje »{attribute}« vnesite naslov IPv6.',
  'ip.ipv6NotAllowed': 'V polje »{attribute}« vnesite naslov IPv4.',
  'ip.notInRange': 'V polje »{attribute}« vnesite naslov iz dovoljenega obsega.',
  'join.tooLong': 'Vrednost polja »{attribute}« je predolga. Skrajšajte njene dele.',
  'jsonValue.repeated': 'Polje »{attribute}« večkrat vsebuje isto vrednost. Odstranite ponovitve.',
  'match.message': 'Vrednost polja »{attribute}« ni v pričakovani obliki. Preverite njen zapis.',
  'number.message': 'V polje »{attribute}« vnesite število, npr. {example}.',
  'number.tooSmall': 'Vrednost polja »{attribute}« mora biti vsaj {min, number}.',
  'number.tooBig': 'Vrednost polja »{attribute}« je lahko največ {max, number}.',
  'number.wrongStep': 'Vrednost polja »{attribute}« mora biti večkratnik števila {step, number}.',
  'number.integer': 'V polje »{attribute}« vnesite celo število, npr. {example}.',
  'number.stepFromMin': 'Vrednost polja »{attribute}« mora naraščati od {min, number} v korakih po {step, number}.',
  'number.decimals':
    'Vrednost polja »{attribute}« ima lahko največ {places, plural, one {# decimalno mesto} two {# decimalni mesti} few {# decimalna mesta} other {# decimalnih mest}}.',
  'password.message': 'Polje »{attribute}« mora vsebovati besedilo.',
  'password.tooShort':
    'Polje »{attribute}« mora vsebovati vsaj {min, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'password.noLower': 'Polje »{attribute}« mora vsebovati malo črko.',
  'password.noUpper': 'Polje »{attribute}« mora vsebovati veliko črko.',
  'password.noDigit': 'Polje »{attribute}« mora vsebovati števko.',
  'password.noSymbol': 'Polje »{attribute}« mora vsebovati poseben znak, npr. ! ali -.',
  'phone.message': 'V polje »{attribute}« vnesite celotno telefonsko številko, npr. {example}.',
  'phone.international':
    'V polje »{attribute}« vnesite celotno telefonsko številko z znakom + in klicno kodo države, npr. {example}.',
  'postalCode.message':
    'Vrednost polja »{attribute}« ne ustreza državi ({country}). Preverite, ali kateri znak manjka ali je napačen.',
  'postalCode.example': 'Vrednost polja »{attribute}« ne ustreza državi ({country}). Vnesite jo v obliki {example}.',
  'postalCode.notText': 'Polje »{attribute}« mora vsebovati besedilo.',
  'required.message': 'Izpolnite polje »{attribute}«.',
  'required.accepted': 'Označite polje »{attribute}«.',
  'required.requiredValue': 'Polje »{attribute}« mora imeti vrednost »{requiredValue}«.',
  'someOf.tooFew': 'Izpolnite vsaj {min, plural, one {#} two {#} few {#} other {#}} od teh polj: {attributes}.',
  'someOf.tooMany': 'Izpolnite največ {max, plural, one {#} two {#} few {#} other {#}} od teh polj: {attributes}.',
  'string.message': 'Polje »{attribute}« mora vsebovati besedilo.',
  'string.tooShort':
    'Polje »{attribute}« mora vsebovati vsaj {min, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'string.tooLong':
    'Polje »{attribute}« lahko vsebuje največ {max, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'string.notEqual':
    'Polje »{attribute}« mora vsebovati natanko {length, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'sum.message': 'Vsoto ({attributes}) je mogoče izračunati le, če so vse vrednosti števila.',
  'sum.notEqual': 'Vsota ({attributes}) mora biti {equals, number}. Trenutno je {sum, number}.',
  'sum.tooSmall': 'Vsota ({attributes}) mora biti vsaj {min, number}. Trenutno je {sum, number}.',
  'sum.tooBig': 'Vsota ({attributes}) je lahko največ {max, number}. Trenutno je {sum, number}.',
  'unique.message': 'Vrednost »{value}« v polju »{attribute}« je že v uporabi. Izberite drugo.',
  'unique.combination': 'Ta kombinacija je že v uporabi: {attributes}. Spremenite eno od vrednosti.',
  'url.message': 'V polje »{attribute}« vnesite celoten naslov, npr. {example}.',
  'words.message': 'Polje »{attribute}« mora vsebovati besedilo.',
  'words.tooShort':
    'Polje »{attribute}« mora vsebovati vsaj {min, plural, one {# besedo} two {# besedi} few {# besede} other {# besed}}.',
  'words.tooLong':
    'Polje »{attribute}« lahko vsebuje največ {max, plural, one {# besedo} two {# besedi} few {# besede} other {# besed}}.',
  'counter.charactersLeft': 'Še {count, plural, one {# znak} two {# znaka} few {# znaki} other {# znakov}}',
  'counter.charactersOver': '{count, plural, one {# znak} two {# znaka} few {# znaki} other {# znakov}} preveč',
  'counter.wordsLeft': 'Še {count, plural, one {# beseda} two {# besedi} few {# besede} other {# besed}}',
  'counter.wordsOver': '{count, plural, one {# beseda} two {# besedi} few {# besede} other {# besed}} preveč',
  'counter.bytesLeft': 'Še {count, plural, one {# bajt} two {# bajta} few {# bajti} other {# bajtov}}',
  'counter.bytesOver': '{count, plural, one {# bajt} two {# bajta} few {# bajti} other {# bajtov}} preveč',
  'section.shown': 'Zdaj prikazano: {name}',
  'section.hidden': 'Zdaj skrito: {name}',
  'rows.added': 'Vrstica {row} je dodana.',
  'rows.removed': 'Vrstica {row} je odstranjena.',
  'rows.moved': 'Premaknjeno v vrstico {row} od {total}.',
  'rows.full': 'Več vrstic ni mogoče dodati.',
  'rows.needed': 'Te vrstice ni mogoče odstraniti.',
  'steps.shown': 'Korak {step} od {total}',
  'form.summary': 'Preverite te podatke',
  'form.row': 'Vrstica {row}: {message}',
  'form.refused': 'Obrazca ni bilo mogoče poslati. Poskusite znova.',
  'form.unconfirmed': 'Nismo mogli potrditi, da je bil obrazec prejet. Vaši odgovori so še vedno tu. Poskusite znova.',
  'form.tooLarge': 'Obrazec je prevelik za pošiljanje. Skrajšajte ga in poskusite znova.',
  'form.fileTooLarge': 'Datoteka »{file}« je prevelika za pošiljanje. Izberite manjšo.',
  'form.unchecked': 'Polja »{attribute}« ni bilo mogoče preveriti. Poskusite znova.',
  'form.uncheckedForm': 'Obrazca ni bilo mogoče preveriti. Poskusite znova.',
  'form.fileChanged':
    'Datoteka v polju »{attribute}« je bila po izbiri spremenjena ali premaknjena. Izberite jo znova.',
  'form.invalid': 'Vrednost polja »{attribute}« ni veljavna. Popravite jo.',
  'form.tooShort':
    'Polje »{attribute}« mora vsebovati vsaj {min, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'form.tooLong':
    'Polje »{attribute}« lahko vsebuje največ {max, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.',
  'form.fileNotKept': 'Datoteka »{file}« ni bila shranjena. Izberite jo znova.',
  'form.tooManyRows': 'Vrstic je bilo preveč za prikaz. Zadnje manjkajo.',
  'form.tooManyErrors': 'Napak je preveč, da bi bile prikazane vse. Popravite te in poskusite znova.',
};

export default catalogue;
