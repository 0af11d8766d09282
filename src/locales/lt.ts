import type { Catalogue } from '../messages/catalogues.js';

/**
 * Lithuanian, with "jūs". "Laukas" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Lauko „{attribute}“ reikšmė turi būti „{true}“ arba „{false}“.',
  'captcha.message': 'Lauke „{attribute}“ įveskite rodomą kodą.',
  'compare.message': 'Lauko „{attribute}“ reikšmė turi būti tokia pati kaip „{compareValueOrAttribute}“.',
  'compare.notEqual': 'Lauko „{attribute}“ reikšmė negali būti tokia pati kaip „{compareValueOrAttribute}“.',
  'compare.greater': 'Lauko „{attribute}“ reikšmė turi būti didesnė nei „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual': 'Lauko „{attribute}“ reikšmė negali būti mažesnė nei „{compareValueOrAttribute}“.',
  'compare.less': 'Lauko „{attribute}“ reikšmė turi būti mažesnė nei „{compareValueOrAttribute}“.',
  'compare.lessOrEqual': 'Lauko „{attribute}“ reikšmė negali būti didesnė nei „{compareValueOrAttribute}“.',
  'compare.greater.date': 'Lauko „{attribute}“ reikšmė turi būti vėlesnė nei „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual.date': 'Lauko „{attribute}“ reikšmė negali būti ankstesnė nei „{compareValueOrAttribute}“.',
  'compare.less.date': 'Lauko „{attribute}“ reikšmė turi būti ankstesnė nei „{compareValueOrAttribute}“.',
  'compare.lessOrEqual.date': 'Lauko „{attribute}“ reikšmė negali būti vėlesnė nei „{compareValueOrAttribute}“.',
  'compare.otherInvalid':
    'Pirmiausia pataisykite lauką „{compareAttribute}“, kad būtų galima patikrinti lauką „{attribute}“.',
  'count.tooFew':
    'Lauke „{attribute}“ turi būti bent {min, plural, one {# elementas} few {# elementai} many {# elemento} other {# elementų}}.',
  'count.tooMany':
    'Lauke „{attribute}“ gali būti ne daugiau kaip {max, plural, one {# elementas} few {# elementai} many {# elemento} other {# elementų}}.',
  'creditCard.message':
    'Lauke „{attribute}“ įveskite visą kortelės numerį. Patikrinkite, ar nėra praleistų arba klaidingų skaitmenų.',
  'date.message': 'Lauke „{attribute}“ įveskite tinkamą datą arba laiką, pvz., {example}.',
  'date.tooSmall': 'Lauko „{attribute}“ reikšmė negali būti ankstesnė nei {min}.',
  'date.tooBig': 'Lauko „{attribute}“ reikšmė negali būti vėlesnė nei {max}.',
  'date.between': 'Lauko „{attribute}“ reikšmė turi būti nuo {min} iki {max}.',
  'distinct.message': 'Lauko „{attribute}“ reikšmė turi skirtis nuo ankstesnių.',
  'distinct.list': 'Lauke „{attribute}“ reikšmė „{value}“ kartojasi. Pašalinkite pasikartojimus.',
  'each.message': 'Lauke „{attribute}“ turi būti sąrašas.',
  'each.item': 'Lauke „{attribute}“ pataisykite netinkamą elementą „{value}“.',
  'email.message': 'Lauke „{attribute}“ įveskite el. pašto adresą, pvz., vardas@example.com.',
  'exist.message': 'Lauko „{attribute}“ reikšmė nerasta. Pasirinkite vieną iš esamų.',
  'file.uploadRequired': 'Lauke „{attribute}“ pasirinkite failą.',
  'file.tooMany':
    'Pasirinkite ne daugiau kaip {limit, plural, one {# failą} few {# failus} many {# failo} other {# failų}}.',
  'file.tooFew': 'Pasirinkite bent {limit, plural, one {# failą} few {# failus} many {# failo} other {# failų}}.',
  'file.tooBig': 'Failas „{file}“ per didelis. Pasirinkite ne didesnį kaip {formattedLimit} failą.',
  'file.tooSmall': 'Failas „{file}“ per mažas. Pasirinkite ne mažesnį kaip {formattedLimit} failą.',
  'file.wrongExtension': 'Failo „{file}“ formatas netinkamas. Pasirinkite vieną iš šių: {extensions}.',
  'file.wrongMimeType': 'Failo „{file}“ tipas netinkamas. Pasirinkite vieną iš šių: {mimeTypes}.',
  'file.wrongContent':
    'Failo „{file}“ turinys neatitinka jo pavadinimo. Pasirinkite kitą failą arba pataisykite plėtinį.',
  'file.empty': 'Failas „{file}“ tuščias. Pasirinkite kitą failą.',
  'file.notImage': 'Failas „{file}“ nėra paveikslėlis. Pasirinkite, pvz., JPEG arba PNG failą.',
  'file.underWidth':
    'Paveikslėlio „{file}“ plotis turi būti bent {limit, plural, one {# pikselis} few {# pikseliai} many {# pikselio} other {# pikselių}}.',
  'file.underHeight':
    'Paveikslėlio „{file}“ aukštis turi būti bent {limit, plural, one {# pikselis} few {# pikseliai} many {# pikselio} other {# pikselių}}.',
  'file.overWidth':
    'Paveikslėlio „{file}“ plotis negali būti didesnis nei {limit, plural, one {# pikselis} few {# pikseliai} many {# pikselio} other {# pikselių}}.',
  'file.overHeight':
    'Paveikslėlio „{file}“ aukštis negali būti didesnis nei {limit, plural, one {# pikselis} few {# pikseliai} many {# pikselio} other {# pikselių}}.',
  'iban.message':
    'Lauke „{attribute}“ įveskite visą IBAN numerį, prasidedantį dviem raidėmis. Patikrinkite, ar nėra praleistų arba klaidingų simbolių.',
  'in.message': 'Lauke „{attribute}“ pasirinkite vieną iš siūlomų variantų.',
  'in.not': 'Lauko „{attribute}“ reikšmė negali būti „{value}“. Pasirinkite kitą.',
  'ip.message': 'Lauke „{attribute}“ įveskite tinkamą IP adresą.',
  'ip.noSubnet': 'Adresas lauke „{attribute}“ turi baigtis prefikso ilgiu, pvz., /24.',
  'ip.hasSubnet': 'Lauke „{attribute}“ įveskite vieną adresą be prefikso ilgio.',
  'ip.wrongCidr': 'Prefikso ilgis lauke „{attribute}“ negali būti didesnis nei 32 (IPv4) arba 128 (IPv6).',
  'ip.ipv4NotAllowed': 'Lauke „{attribute}“ įveskite IPv6 adresą.',
  'ip.ipv6NotAllowed': 'Lauke „{attribute}“ įveskite IPv4 adresą.',
  'ip.notInRange': 'Lauke „{attribute}“ įveskite adresą iš leidžiamo diapazono.',
  'join.tooLong': 'Lauko „{attribute}“ reikšmė per ilga. Sutrumpinkite jos dalis.',
  'jsonValue.repeated': 'Lauke „{attribute}“ ta pati reikšmė kartojasi. Pašalinkite pasikartojimus.',
  'match.message': 'Lauko „{attribute}“ reikšmės formatas netinkamas. Patikrinkite, kaip ji parašyta.',
  'number.message': 'Lauke „{attribute}“ įveskite skaičių, pvz., {example}.',
  'number.tooSmall': 'Lauko „{attribute}“ reikšmė negali būti mažesnė nei {min, number}.',
  'number.tooBig': 'Lauko „{attribute}“ reikšmė negali būti didesnė nei {max, number}.',
  'number.wrongStep': 'Lauko „{attribute}“ reikšmė turi būti skaičiaus {step, number} kartotinis.',
  'number.integer': 'Lauke „{attribute}“ įveskite sveikąjį skaičių, pvz., {example}.',
  'number.stepFromMin': 'Lauko „{attribute}“ reikšmė turi didėti kas {step, number}, pradedant nuo {min, number}.',
  'number.decimals':
    'Lauke „{attribute}“ po kablelio gali būti ne daugiau kaip {places, plural, one {# skaitmuo} few {# skaitmenys} many {# skaitmens} other {# skaitmenų}}.',
  'password.message': 'Lauke „{attribute}“ turi būti tekstas.',
  'password.tooShort':
    'Lauke „{attribute}“ turi būti bent {min, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'password.noLower': 'Lauke „{attribute}“ turi būti bent viena mažoji raidė.',
  'password.noUpper': 'Lauke „{attribute}“ turi būti bent viena didžioji raidė.',
  'password.noDigit': 'Lauke „{attribute}“ turi būti bent vienas skaitmuo.',
  'password.noSymbol': 'Lauke „{attribute}“ turi būti bent vienas specialusis simbolis, pvz., ! arba -.',
  'phone.message': 'Lauke „{attribute}“ įveskite visą telefono numerį, pvz., {example}.',
  'phone.international':
    'Lauke „{attribute}“ įveskite visą telefono numerį su ženklu + ir šalies kodu, pvz., {example}.',
  'postalCode.message':
    'Lauko „{attribute}“ reikšmė neatitinka šalies ({country}). Patikrinkite, ar nėra praleistų arba klaidingų simbolių.',
  'postalCode.example':
    'Lauko „{attribute}“ reikšmė neatitinka šalies ({country}). Įveskite ją pagal pavyzdį: {example}.',
  'postalCode.notText': 'Lauke „{attribute}“ turi būti tekstas.',
  'required.message': 'Užpildykite lauką „{attribute}“.',
  'required.accepted': 'Pažymėkite langelį „{attribute}“.',
  'required.requiredValue': 'Lauko „{attribute}“ reikšmė turi būti „{requiredValue}“.',
  'someOf.tooFew':
    'Užpildykite bent {min, plural, one {# lauką} few {# laukus} many {# lauko} other {# laukų}} iš šių: {attributes}.',
  'someOf.tooMany':
    'Užpildykite ne daugiau kaip {max, plural, one {# lauką} few {# laukus} many {# lauko} other {# laukų}} iš šių: {attributes}.',
  'string.message': 'Lauke „{attribute}“ turi būti tekstas.',
  'string.tooShort':
    'Lauke „{attribute}“ turi būti bent {min, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'string.tooLong':
    'Lauke „{attribute}“ gali būti ne daugiau kaip {max, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'string.notEqual':
    'Lauke „{attribute}“ turi būti lygiai {length, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'sum.message': 'Sumą ({attributes}) galima apskaičiuoti tik tada, kai visos reikšmės yra skaičiai.',
  'sum.notEqual': 'Suma ({attributes}) turi būti {equals, number}. Dabar ji yra {sum, number}.',
  'sum.tooSmall': 'Suma ({attributes}) negali būti mažesnė nei {min, number}. Dabar ji yra {sum, number}.',
  'sum.tooBig': 'Suma ({attributes}) negali būti didesnė nei {max, number}. Dabar ji yra {sum, number}.',
  'unique.message': 'Lauko „{attribute}“ reikšmė „{value}“ jau naudojama. Pasirinkite kitą.',
  'unique.combination': 'Šis derinys jau naudojamas: {attributes}. Pakeiskite vieną iš reikšmių.',
  'url.message': 'Lauke „{attribute}“ įveskite visą adresą, pvz., {example}.',
  'words.message': 'Lauke „{attribute}“ turi būti tekstas.',
  'words.tooShort':
    'Lauke „{attribute}“ turi būti bent {min, plural, one {# žodis} few {# žodžiai} many {# žodžio} other {# žodžių}}.',
  'words.tooLong':
    'Lauke „{attribute}“ gali būti ne daugiau kaip {max, plural, one {# žodis} few {# žodžiai} many {# žodžio} other {# žodžių}}.',
  'counter.charactersLeft':
    'Liko {count, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}',
  'counter.charactersOver':
    'Riba viršyta {count, plural, one {# simboliu} few {# simboliais} many {# simbolio} other {# simbolių}}',
  'counter.wordsLeft': 'Liko {count, plural, one {# žodis} few {# žodžiai} many {# žodžio} other {# žodžių}}',
  'counter.wordsOver': 'Riba viršyta {count, plural, one {# žodžiu} few {# žodžiais} many {# žodžio} other {# žodžių}}',
  'counter.bytesLeft': 'Liko {count, plural, one {# baitas} few {# baitai} many {# baito} other {# baitų}}',
  'counter.bytesOver': 'Riba viršyta {count, plural, one {# baitu} few {# baitais} many {# baito} other {# baitų}}',
  'section.shown': 'Dabar rodoma: {name}',
  'section.hidden': 'Dabar paslėpta: {name}',
  'rows.added': '{row} eilutė pridėta.',
  'rows.removed': '{row} eilutė pašalinta.',
  'rows.moved': 'Perkelta į {row} eilutę iš {total}.',
  'rows.full': 'Daugiau eilučių pridėti negalima.',
  'rows.needed': 'Šios eilutės pašalinti negalima.',
  'steps.shown': '{step} žingsnis iš {total}',
  'form.summary': 'Patikrinkite šiuos duomenis',
  'form.row': '{row} eilutė: {message}',
  'form.refused': 'Nepavyko išsiųsti formos. Bandykite dar kartą.',
  'form.unconfirmed': 'Nepavyko patvirtinti, kad forma gauta. Jūsų atsakymai išliko. Bandykite dar kartą.',
  'form.tooLarge': 'Forma per didelė, kad būtų galima išsiųsti. Sutrumpinkite ją ir bandykite dar kartą.',
  'form.fileTooLarge': 'Failas „{file}“ per didelis, kad būtų galima išsiųsti. Pasirinkite mažesnį failą.',
  'form.unchecked': 'Nepavyko patikrinti lauko „{attribute}“. Bandykite dar kartą.',
  'form.uncheckedForm': 'Nepavyko patikrinti formos. Bandykite dar kartą.',
  'form.fileChanged':
    'Lauke „{attribute}“ pasirinktas failas vėliau buvo pakeistas arba perkeltas. Pasirinkite jį dar kartą.',
  'form.invalid': 'Lauko „{attribute}“ reikšmė netinkama. Pataisykite ją.',
  'form.tooShort':
    'Lauke „{attribute}“ turi būti bent {min, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'form.tooLong':
    'Lauke „{attribute}“ gali būti ne daugiau kaip {max, plural, one {# simbolis} few {# simboliai} many {# simbolio} other {# simbolių}}.',
  'form.fileNotKept': 'Failas „{file}“ nebuvo išsaugotas. Pasirinkite jį dar kartą.',
  'form.tooManyRows': 'Eilučių buvo per daug, kad būtų parodytos visos. Paskutinių trūksta.',
  'form.tooManyErrors': 'Klaidų per daug, todėl rodomos ne visos. Ištaisykite šias ir bandykite dar kartą.',
};

export default catalogue;
