import type { Catalogue } from '../messages/catalogues.js';

/**
 * Hungarian, with "Ön". "Mező" takes the suffixes, and "a(z)" suits a label that starts with any sound.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'A(z) „{attribute}” mező értéke csak „{true}” vagy „{false}” lehet.',
  'captcha.message': 'Írja be a megjelenített kódot a(z) „{attribute}” mezőbe.',
  'compare.message': 'A(z) „{attribute}” mező értékének meg kell egyeznie ezzel: „{compareValueOrAttribute}”.',
  'compare.notEqual': 'A(z) „{attribute}” mező értéke nem egyezhet meg ezzel: „{compareValueOrAttribute}”.',
  'compare.greater': 'A(z) „{attribute}” mező értéke legyen nagyobb, mint „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual': 'A(z) „{attribute}” mező értéke nem lehet kisebb, mint „{compareValueOrAttribute}”.',
  'compare.less': 'A(z) „{attribute}” mező értéke legyen kisebb, mint „{compareValueOrAttribute}”.',
  'compare.lessOrEqual': 'A(z) „{attribute}” mező értéke nem lehet nagyobb, mint „{compareValueOrAttribute}”.',
  'compare.greater.date': 'A(z) „{attribute}” mező értéke legyen későbbi, mint „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date': 'A(z) „{attribute}” mező értéke nem lehet korábbi, mint „{compareValueOrAttribute}”.',
  'compare.less.date': 'A(z) „{attribute}” mező értéke legyen korábbi, mint „{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date': 'A(z) „{attribute}” mező értéke nem lehet későbbi, mint „{compareValueOrAttribute}”.',
  'compare.otherInvalid':
    'Először javítsa a(z) „{compareAttribute}” mezőt, hogy a(z) „{attribute}” mező ellenőrizhető legyen.',
  'count.tooFew':
    'A(z) „{attribute}” mezőnek legalább {min, plural, one {# elemet} other {# elemet}} kell tartalmaznia.',
  'count.tooMany': 'A(z) „{attribute}” mező legfeljebb {max, plural, one {# elemet} other {# elemet}} tartalmazhat.',
  'creditCard.message':
    'A(z) „{attribute}” mezőben a teljes kártyaszámot adja meg. Ellenőrizze, nincs-e hiányzó vagy elgépelt számjegy.',
  'date.message': 'A(z) „{attribute}” mezőben érvényes dátumot vagy időpontot adjon meg (például {example}).',
  'date.tooSmall': 'A(z) „{attribute}” mező értéke legkorábban {min} lehet.',
  'date.tooBig': 'A(z) „{attribute}” mező értéke legkésőbb {max} lehet.',
  'date.between': 'A(z) „{attribute}” mező értékének {min} és {max} között kell lennie.',
  'distinct.message': 'A(z) „{attribute}” mező értékének különböznie kell az előzőektől.',
  'distinct.list': 'A(z) „{attribute}” mezőben többször szerepel ez az érték: „{value}”. Törölje az ismétlődéseket.',
  'each.message': 'A(z) „{attribute}” mezőnek listát kell tartalmaznia.',
  'each.item': 'Javítsa a(z) „{attribute}” mező érvénytelen elemét: „{value}”.',
  'email.message': 'A(z) „{attribute}” mezőben e-mail-címet adjon meg, például nev@example.com.',
  'exist.message': 'A(z) „{attribute}” mezőben megadott érték nem található. Válasszon egy létezőt.',
  'file.uploadRequired': 'Válasszon fájlt a(z) „{attribute}” mezőben.',
  'file.tooMany': 'Legfeljebb {limit, plural, one {# fájlt} other {# fájlt}} válasszon.',
  'file.tooFew': 'Legalább {limit, plural, one {# fájlt} other {# fájlt}} válasszon.',
  'file.tooBig': 'A(z) „{file}” fájl túl nagy. Válasszon legfeljebb {formattedLimit} méretű fájlt.',
  'file.tooSmall': 'A(z) „{file}” fájl túl kicsi. Válasszon legalább {formattedLimit} méretű fájlt.',
  'file.wrongExtension': 'A(z) „{file}” fájl formátuma nem megfelelő. Válasszon ezek közül: {extensions}.',
  'file.wrongMimeType': 'A(z) „{file}” fájl típusa nem megfelelő. Válasszon ezek közül: {mimeTypes}.',
  'file.wrongContent':
    'A(z) „{file}” fájl tartalma nem felel meg a nevének. Válasszon másik fájlt, vagy javítsa a kiterjesztést.',
  'file.empty': 'A(z) „{file}” fájl üres. Válasszon másik fájlt.',
  'file.notImage': 'A(z) „{file}” fájl nem kép. Válasszon például JPEG- vagy PNG-fájlt.',
  'file.underWidth': 'A(z) „{file}” kép legyen legalább {limit, plural, one {# képpont} other {# képpont}} széles.',
  'file.underHeight': 'A(z) „{file}” kép legyen legalább {limit, plural, one {# képpont} other {# képpont}} magas.',
  'file.overWidth': 'A(z) „{file}” kép legfeljebb {limit, plural, one {# képpont} other {# képpont}} széles lehet.',
  'file.overHeight': 'A(z) „{file}” kép legfeljebb {limit, plural, one {# képpont} other {# képpont}} magas lehet.',
  'iban.message':
    'A(z) „{attribute}” mezőben a teljes, két betűvel kezdődő IBAN-számot adja meg. Ellenőrizze, nincs-e hiányzó vagy elgépelt karakter.',
  'in.message': 'A(z) „{attribute}” mezőben a felkínált lehetőségek közül válasszon.',
  'in.not': 'A(z) „{attribute}” mező értéke nem lehet „{value}”. Válasszon másikat.',
  'ip.message': 'A(z) „{attribute}” mezőben érvényes IP-címet adjon meg.',
  'ip.noSubnet': 'A(z) „{attribute}” mezőben a cím végén adja meg az előtag hosszát, például /24.',
  'ip.hasSubnet': 'A(z) „{attribute}” mezőben egyetlen címet adjon meg, az előtag hossza nélkül.',
  'ip.wrongCidr':
    'A(z) „{attribute}” mezőben az előtag hossza IPv4 esetén legfeljebb 32, IPv6 esetén legfeljebb 128 lehet.',
  'ip.ipv4NotAllowed': 'A(z) „{attribute}” mezőben IPv6-címet adjon meg.',
  'ip.ipv6NotAllowed': 'A(z) „{attribute}” mezőben IPv4-címet adjon meg.',
  'ip.notInRange': 'A(z) „{attribute}” mezőben engedélyezett tartományba eső címet adjon meg.',
  'join.tooLong': 'A(z) „{attribute}” mező értéke túl hosszú. Rövidítse le a részeit.',
  'jsonValue.repeated': 'A(z) „{attribute}” mezőben többször szerepel ugyanaz az érték. Törölje az ismétlődéseket.',
  'match.message': 'A(z) „{attribute}” mező formátuma nem megfelelő. Ellenőrizze a beírt értéket.',
  'number.message': 'A(z) „{attribute}” mezőben számot adjon meg, például {example}.',
  'number.tooSmall': 'A(z) „{attribute}” mező értéke legyen legalább {min, number}.',
  'number.tooBig': 'A(z) „{attribute}” mező értéke legfeljebb {max, number} lehet.',
  'number.wrongStep': 'A(z) „{attribute}” mező értéke csak {step, number} többszöröse lehet.',
  'number.integer': 'A(z) „{attribute}” mezőben egész számot adjon meg, például {example}.',
  'number.stepFromMin':
    'A(z) „{attribute}” mező értéke {min, number} kezdőértéktől {step, number} nagyságú lépésekben növelhető.',
  'number.decimals':
    'A(z) „{attribute}” mező legfeljebb {places, plural, one {# tizedesjegyet} other {# tizedesjegyet}} tartalmazhat.',
  'password.message': 'A(z) „{attribute}” mezőben szöveget adjon meg.',
  'password.tooShort':
    'A(z) „{attribute}” mező értékének legalább {min, plural, one {# karakterből} other {# karakterből}} kell állnia.',
  'password.noLower': 'A(z) „{attribute}” mezőnek tartalmaznia kell kisbetűt.',
  'password.noUpper': 'A(z) „{attribute}” mezőnek tartalmaznia kell nagybetűt.',
  'password.noDigit': 'A(z) „{attribute}” mezőnek tartalmaznia kell számjegyet.',
  'password.noSymbol': 'A(z) „{attribute}” mezőnek tartalmaznia kell speciális karaktert (például ! vagy -).',
  'phone.message': 'A(z) „{attribute}” mezőben teljes telefonszámot adjon meg, például {example}.',
  'phone.international':
    'A(z) „{attribute}” mezőben teljes telefonszámot adjon meg + jellel és országhívó számmal, például {example}.',
  'postalCode.message':
    'A(z) „{attribute}” mező értéke nem felel meg az országnak ({country}). Ellenőrizze, nincs-e hiányzó vagy elgépelt karakter.',
  'postalCode.example':
    'A(z) „{attribute}” mező értéke nem felel meg az országnak ({country}). Ilyen formában adja meg: {example}.',
  'postalCode.notText': 'A(z) „{attribute}” mezőben szöveget adjon meg.',
  'required.message': 'Töltse ki a(z) „{attribute}” mezőt.',
  'required.accepted': 'Jelölje be a(z) „{attribute}” mezőt.',
  'required.requiredValue': 'A(z) „{attribute}” mező értéke csak „{requiredValue}” lehet.',
  'someOf.tooFew': 'Legalább {min, plural, one {egyet} other {# mezőt}} töltsön ki ezek közül: {attributes}.',
  'someOf.tooMany': 'Legfeljebb {max, plural, one {egyet} other {# mezőt}} töltsön ki ezek közül: {attributes}.',
  'string.message': 'A(z) „{attribute}” mezőben szöveget adjon meg.',
  'string.tooShort':
    'A(z) „{attribute}” mező értékének legalább {min, plural, one {# karakterből} other {# karakterből}} kell állnia.',
  'string.tooLong':
    'A(z) „{attribute}” mező értéke legfeljebb {max, plural, one {# karakterből} other {# karakterből}} állhat.',
  'string.notEqual':
    'A(z) „{attribute}” mező értékének pontosan {length, plural, one {# karakterből} other {# karakterből}} kell állnia.',
  'sum.message': 'Az összeg ({attributes}) csak akkor számítható ki, ha minden érték szám.',
  'sum.notEqual': 'Az összeg ({attributes}) pontosan {equals, number} kell, hogy legyen. Jelenleg {sum, number}.',
  'sum.tooSmall': 'Az összeg ({attributes}) legalább {min, number} kell, hogy legyen. Jelenleg {sum, number}.',
  'sum.tooBig': 'Az összeg ({attributes}) legfeljebb {max, number} lehet. Jelenleg {sum, number}.',
  'unique.message': 'A(z) „{attribute}” mezőben megadott „{value}” érték már foglalt. Válasszon másikat.',
  'unique.combination': 'Ez a kombináció már foglalt: {attributes}. Módosítsa valamelyik értéket.',
  'url.message': 'A(z) „{attribute}” mezőben teljes címet adjon meg, például {example}.',
  'words.message': 'A(z) „{attribute}” mezőben szöveget adjon meg.',
  'words.tooShort':
    'A(z) „{attribute}” mező értékének legalább {min, plural, one {# szóból} other {# szóból}} kell állnia.',
  'words.tooLong': 'A(z) „{attribute}” mező értéke legfeljebb {max, plural, one {# szóból} other {# szóból}} állhat.',
  'counter.charactersLeft': 'Még {count, plural, one {# karakter} other {# karakter}} írható',
  'counter.charactersOver': '{count, plural, one {# karakterrel} other {# karakterrel}} több a megengedettnél',
  'counter.wordsLeft': 'Még {count, plural, one {# szó} other {# szó}} írható',
  'counter.wordsOver': '{count, plural, one {# szóval} other {# szóval}} több a megengedettnél',
  'counter.bytesLeft': 'Még {count, plural, one {# bájt} other {# bájt}} írható',
  'counter.bytesOver': '{count, plural, one {# bájttal} other {# bájttal}} több a megengedettnél',
  'section.shown': 'Megjelenítve: {name}',
  'section.hidden': 'Elrejtve: {name}',
  'rows.added': '{row}. sor hozzáadva.',
  'rows.removed': '{row}. sor eltávolítva.',
  'rows.moved': 'Áthelyezve a(z) {row}. sorba (összesen {total}).',
  'rows.full': 'Nem adható hozzá több sor.',
  'rows.needed': 'Ez a sor nem távolítható el.',
  'steps.shown': '{step}. lépés (összesen {total})',
  'form.summary': 'Ellenőrizze ezeket az adatokat',
  'form.row': '{row}. sor: {message}',
  'form.refused': 'Az űrlapot nem sikerült elküldeni. Próbálja újra.',
  'form.unconfirmed': 'Nem tudtuk megerősíteni, hogy az űrlap megérkezett. A válaszai megmaradtak. Próbálja újra.',
  'form.tooLarge': 'Az űrlap túl nagy az elküldéshez. Rövidítse le, majd próbálja újra.',
  'form.fileTooLarge': 'A(z) „{file}” fájl túl nagy az elküldéshez. Válasszon kisebb fájlt.',
  'form.unchecked': 'A(z) „{attribute}” mezőt nem sikerült ellenőrizni. Próbálja újra.',
  'form.uncheckedForm': 'Az űrlapot nem sikerült ellenőrizni. Próbálja újra.',
  'form.fileChanged':
    'A(z) „{attribute}” mezőben megadott fájl a kiválasztása óta megváltozott vagy máshová került. Válassza ki újra.',
  'form.invalid': 'A(z) „{attribute}” mező értéke érvénytelen. Javítsa ki.',
  'form.tooShort':
    'A(z) „{attribute}” mező értékének legalább {min, plural, one {# karakterből} other {# karakterből}} kell állnia.',
  'form.tooLong':
    'A(z) „{attribute}” mező értéke legfeljebb {max, plural, one {# karakterből} other {# karakterből}} állhat.',
  'form.fileNotKept': 'A(z) „{file}” fájl nem maradt meg. Válassza ki újra.',
  'form.tooManyRows': 'Túl sok sor volt ahhoz, hogy mind megjelenjen. Az utolsók hiányoznak.',
  'form.tooManyErrors': 'Túl sok a hiba, ezért nem jelenik meg mind. Javítsa ki ezeket, majd próbálja újra.',
};

export default catalogue;
