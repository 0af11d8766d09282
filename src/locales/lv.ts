import type { Catalogue } from '../messages/catalogues.js';

/**
 * Latvian, with "jūs". "Lauks" takes the case. A date may end in a full stop, so none follows it directly.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Lauka “{attribute}” vērtībai jābūt “{true}” vai “{false}”.',
  'captcha.message': 'Laukā “{attribute}” ievadiet redzamo kodu.',
  'compare.message': 'Lauka “{attribute}” vērtībai jābūt tādai pašai kā “{compareValueOrAttribute}”.',
  'compare.notEqual': 'Lauka “{attribute}” vērtība nedrīkst būt tāda pati kā “{compareValueOrAttribute}”.',
  'compare.greater': 'Lauka “{attribute}” vērtībai jābūt lielākai nekā “{compareValueOrAttribute}”.',
  'compare.greaterOrEqual': 'Lauka “{attribute}” vērtība nedrīkst būt mazāka kā “{compareValueOrAttribute}”.',
  'compare.less': 'Lauka “{attribute}” vērtībai jābūt mazākai nekā “{compareValueOrAttribute}”.',
  'compare.lessOrEqual': 'Lauka “{attribute}” vērtība nedrīkst būt lielāka kā “{compareValueOrAttribute}”.',
  'compare.greater.date': 'Laukā “{attribute}” norādītajam laikam jābūt vēlākam nekā “{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date':
    'Laukā “{attribute}” norādītais laiks nedrīkst būt agrāks kā “{compareValueOrAttribute}”.',
  'compare.less.date': 'Laukā “{attribute}” norādītajam laikam jābūt agrākam nekā “{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date':
    'Laukā “{attribute}” norādītais laiks nedrīkst būt vēlāks kā “{compareValueOrAttribute}”.',
  'compare.otherInvalid': 'Vispirms izlabojiet lauku “{compareAttribute}”, lai varētu pārbaudīt lauku “{attribute}”.',
  'count.tooFew':
    'Laukā “{attribute}” jābūt vismaz {min, plural, zero {# vienumiem} one {# vienumam} other {# vienumiem}}.',
  'count.tooMany':
    'Laukā “{attribute}” drīkst būt ne vairāk kā {max, plural, zero {# vienumu} one {# vienums} other {# vienumi}}.',
  'creditCard.message':
    'Laukā “{attribute}” ievadiet pilnu kartes numuru. Pārbaudiet, vai kāds cipars nav izlaists vai ievadīts kļūdaini.',
  'date.message': 'Laukā “{attribute}” ievadiet derīgu datumu vai laiku (piemēram, {example}).',
  'date.tooSmall': 'Laukā “{attribute}” norādiet {min} vai vēlāku laiku.',
  'date.tooBig': 'Laukā “{attribute}” norādiet {max} vai agrāku laiku.',
  'date.between': 'Laukā “{attribute}” norādiet laiku no {min} līdz {max}.',
  'distinct.message': 'Lauka “{attribute}” vērtībai jāatšķiras no iepriekšējām.',
  'distinct.list': 'Laukā “{attribute}” vērtība “{value}” ir norādīta vairākkārt. Noņemiet atkārtojumus.',
  'each.message': 'Laukā “{attribute}” jābūt sarakstam.',
  'each.item': 'Laukā “{attribute}” izlabojiet nederīgo vienumu “{value}”.',
  'email.message': 'Laukā “{attribute}” ievadiet e-pasta adresi, piemēram, vards@example.com.',
  'exist.message': 'Lauka “{attribute}” vērtība netika atrasta. Izvēlieties kādu no esošajām.',
  'file.uploadRequired': 'Laukā “{attribute}” izvēlieties failu.',
  'file.tooMany': 'Izvēlieties ne vairāk kā {limit, plural, zero {# failus} one {# failu} other {# failus}}.',
  'file.tooFew': 'Izvēlieties vismaz {limit, plural, zero {# failus} one {# failu} other {# failus}}.',
  'file.tooBig': 'Fails “{file}” ir pārāk liels. Izvēlieties mazāku failu (ne vairāk kā {formattedLimit}).',
  'file.tooSmall': 'Fails “{file}” ir pārāk mazs. Izvēlieties lielāku failu (vismaz {formattedLimit}).',
  'file.wrongExtension': 'Faila “{file}” formāts nav piemērots. Izvēlieties kādu no šiem: {extensions}.',
  'file.wrongMimeType': 'Faila “{file}” tips nav piemērots. Izvēlieties kādu no šiem: {mimeTypes}.',
  'file.wrongContent':
    'Faila “{file}” saturs neatbilst tā nosaukumam. Izvēlieties citu failu vai izlabojiet paplašinājumu.',
  'file.empty': 'Fails “{file}” ir tukšs. Izvēlieties citu failu.',
  'file.notImage': 'Fails “{file}” nav attēls. Izvēlieties, piemēram, JPEG vai PNG failu.',
  'file.underWidth':
    'Attēla “{file}” platumam jābūt vismaz {limit, plural, zero {# pikseļiem} one {# pikselim} other {# pikseļiem}}.',
  'file.underHeight':
    'Attēla “{file}” augstumam jābūt vismaz {limit, plural, zero {# pikseļiem} one {# pikselim} other {# pikseļiem}}.',
  'file.overWidth':
    'Attēla “{file}” platums nedrīkst pārsniegt {limit, plural, zero {# pikseļus} one {# pikseli} other {# pikseļus}}.',
  'file.overHeight':
    'Attēla “{file}” augstums nedrīkst pārsniegt {limit, plural, zero {# pikseļus} one {# pikseli} other {# pikseļus}}.',
  'iban.message':
    'Laukā “{attribute}” ievadiet pilnu IBAN numuru, kas sākas ar diviem burtiem. Pārbaudiet, vai kāda rakstzīme nav izlaista vai ievadīta kļūdaini.',
  'in.message': 'Laukā “{attribute}” izvēlieties kādu no piedāvātajām iespējām.',
  'in.not': 'Lauka “{attribute}” vērtība nedrīkst būt “{value}”. Izvēlieties citu.',
  'ip.message': 'Laukā “{attribute}” ievadiet derīgu IP adresi.',
  'ip.noSubnet': 'Adresei laukā “{attribute}” jābeidzas ar prefiksa garumu, piemēram, /24.',
  'ip.hasSubnet': 'Laukā “{attribute}” ievadiet vienu adresi bez prefiksa garuma.',
  'ip.wrongCidr': 'Prefiksa garums laukā “{attribute}” nedrīkst pārsniegt 32 (IPv4) vai 128 (IPv6).',
  'ip.ipv4NotAllowed': 'Laukā “{attribute}” ievadiet IPv6 adresi.',
  'ip.ipv6NotAllowed': 'Laukā “{attribute}” ievadiet IPv4 adresi.',
  'ip.notInRange': 'Laukā “{attribute}” ievadiet adresi no atļautā diapazona.',
  'join.tooLong': 'Lauka “{attribute}” vērtība ir pārāk gara. Saīsiniet tās daļas.',
  'jsonValue.repeated': 'Laukā “{attribute}” viena un tā pati vērtība ir norādīta vairākkārt. Noņemiet atkārtojumus.',
  'match.message': 'Lauka “{attribute}” vērtība nav vajadzīgajā formātā. Pārbaudiet, kā tā ir uzrakstīta.',
  'number.message': 'Laukā “{attribute}” ievadiet skaitli, piemēram, {example}.',
  'number.tooSmall': 'Lauka “{attribute}” vērtībai jābūt vismaz {min, number}.',
  'number.tooBig': 'Lauka “{attribute}” vērtība nedrīkst pārsniegt {max, number}.',
  'number.wrongStep': 'Lauka “{attribute}” vērtībai jādalās ar {step, number} bez atlikuma.',
  'number.integer': 'Laukā “{attribute}” ievadiet veselu skaitli, piemēram, {example}.',
  'number.stepFromMin': 'Lauka “{attribute}” vērtībai jāpieaug no {min, number} ar soli {step, number}.',
  'number.decimals':
    'Laukā “{attribute}” aiz komata drīkst būt ne vairāk kā {places, plural, zero {# ciparu} one {# cipars} other {# cipari}}.',
  'password.message': 'Laukā “{attribute}” jābūt tekstam.',
  'password.tooShort':
    'Laukā “{attribute}” jābūt vismaz {min, plural, zero {# rakstzīmēm} one {# rakstzīmei} other {# rakstzīmēm}}.',
  'password.noLower': 'Laukā “{attribute}” jābūt vismaz vienam mazajam burtam.',
  'password.noUpper': 'Laukā “{attribute}” jābūt vismaz vienam lielajam burtam.',
  'password.noDigit': 'Laukā “{attribute}” jābūt vismaz vienam ciparam.',
  'password.noSymbol': 'Laukā “{attribute}” jābūt vismaz vienam simbolam, piemēram, ! vai -.',
  'phone.message': 'Laukā “{attribute}” ievadiet pilnu tālruņa numuru, piemēram, {example}.',
  'phone.international':
    'Laukā “{attribute}” ievadiet pilnu tālruņa numuru ar + zīmi un valsts kodu, piemēram, {example}.',
  'postalCode.message':
    'Lauka “{attribute}” vērtība neatbilst valstij ({country}). Pārbaudiet, vai kāda rakstzīme nav izlaista vai ievadīta kļūdaini.',
  'postalCode.example':
    'Lauka “{attribute}” vērtība neatbilst valstij ({country}). Ievadiet to pēc parauga: {example}.',
  'postalCode.notText': 'Laukā “{attribute}” jābūt tekstam.',
  'required.message': 'Aizpildiet lauku “{attribute}”.',
  'required.accepted': 'Atzīmējiet lauku “{attribute}”.',
  'required.requiredValue': 'Lauka “{attribute}” vērtībai jābūt “{requiredValue}”.',
  'someOf.tooFew': 'Aizpildiet vismaz {min, plural, zero {#} one {#} other {#}} no šiem laukiem: {attributes}.',
  'someOf.tooMany': 'Aizpildiet ne vairāk kā {max, plural, zero {#} one {#} other {#}} no šiem laukiem: {attributes}.',
  'string.message': 'Laukā “{attribute}” jābūt tekstam.',
  'string.tooShort':
    'Laukā “{attribute}” jābūt vismaz {min, plural, zero {# rakstzīmēm} one {# rakstzīmei} other {# rakstzīmēm}}.',
  'string.tooLong':
    'Laukā “{attribute}” drīkst būt ne vairāk kā {max, plural, zero {# rakstzīmju} one {# rakstzīme} other {# rakstzīmes}}.',
  'string.notEqual':
    'Laukā “{attribute}” jābūt tieši {length, plural, zero {# rakstzīmēm} one {# rakstzīmei} other {# rakstzīmēm}}.',
  'sum.message': 'Summu ({attributes}) var aprēķināt tikai tad, ja visas vērtības ir skaitļi.',
  'sum.notEqual': 'Summai ({attributes}) jābūt {equals, number}. Pašlaik tā ir {sum, number}.',
  'sum.tooSmall': 'Summai ({attributes}) jābūt vismaz {min, number}. Pašlaik tā ir {sum, number}.',
  'sum.tooBig': 'Summa ({attributes}) nedrīkst pārsniegt {max, number}. Pašlaik tā ir {sum, number}.',
  'unique.message': 'Lauka “{attribute}” vērtība “{value}” jau tiek izmantota. Izvēlieties citu.',
  'unique.combination': 'Šī kombinācija jau tiek izmantota: {attributes}. Mainiet kādu no vērtībām.',
  'url.message': 'Laukā “{attribute}” ievadiet pilnu adresi, piemēram, {example}.',
  'words.message': 'Laukā “{attribute}” jābūt tekstam.',
  'words.tooShort':
    'Laukā “{attribute}” jābūt vismaz {min, plural, zero {# vārdiem} one {# vārdam} other {# vārdiem}}.',
  'words.tooLong':
    'Laukā “{attribute}” drīkst būt ne vairāk kā {max, plural, zero {# vārdu} one {# vārds} other {# vārdi}}.',
  'counter.charactersLeft': 'Vēl {count, plural, zero {# rakstzīmju} one {# rakstzīme} other {# rakstzīmes}}',
  'counter.charactersOver': '{count, plural, zero {# rakstzīmju} one {# rakstzīme} other {# rakstzīmes}} par daudz',
  'counter.wordsLeft': 'Vēl {count, plural, zero {# vārdu} one {# vārds} other {# vārdi}}',
  'counter.wordsOver': '{count, plural, zero {# vārdu} one {# vārds} other {# vārdi}} par daudz',
  'counter.bytesLeft': 'Vēl {count, plural, zero {# baitu} one {# baits} other {# baiti}}',
  'counter.bytesOver': '{count, plural, zero {# baitu} one {# baits} other {# baiti}} par daudz',
  'section.shown': 'Tagad redzams: {name}',
  'section.hidden': 'Tagad paslēpts: {name}',
  'rows.added': '{row}. rinda ir pievienota.',
  'rows.removed': '{row}. rinda ir noņemta.',
  'rows.moved': 'Pārvietots uz {row}. rindu no {total}.',
  'rows.full': 'Vairāk rindu nevar pievienot.',
  'rows.needed': 'Šo rindu nevar noņemt.',
  'steps.shown': '{step}. solis no {total}',
  'form.summary': 'Pārbaudiet šos datus',
  'form.row': '{row}. rinda: {message}',
  'form.refused': 'Veidlapu neizdevās nosūtīt. Mēģiniet vēlreiz.',
  'form.unconfirmed':
    'Neizdevās apstiprināt, ka veidlapa ir saņemta. Jūsu atbildes joprojām ir šeit. Mēģiniet vēlreiz.',
  'form.tooLarge': 'Veidlapa ir pārāk liela, lai to nosūtītu. Saīsiniet to un mēģiniet vēlreiz.',
  'form.fileTooLarge': 'Fails “{file}” ir pārāk liels, lai to nosūtītu. Izvēlieties mazāku failu.',
  'form.unchecked': 'Lauku “{attribute}” neizdevās pārbaudīt. Mēģiniet vēlreiz.',
  'form.uncheckedForm': 'Veidlapu neizdevās pārbaudīt. Mēģiniet vēlreiz.',
  'form.fileChanged':
    'Laukā “{attribute}” norādītais fails pēc izvēles ir mainīts vai pārvietots. Izvēlieties to vēlreiz.',
  'form.invalid': 'Lauka “{attribute}” vērtība nav derīga. Izlabojiet to.',
  'form.tooShort':
    'Laukā “{attribute}” jābūt vismaz {min, plural, zero {# rakstzīmēm} one {# rakstzīmei} other {# rakstzīmēm}}.',
  'form.tooLong':
    'Laukā “{attribute}” drīkst būt ne vairāk kā {max, plural, zero {# rakstzīmju} one {# rakstzīme} other {# rakstzīmes}}.',
  'form.fileNotKept': 'Fails “{file}” netika saglabāts. Izvēlieties to vēlreiz.',
  'form.tooManyRows': 'Rindu bija pārāk daudz, lai parādītu visas. Pēdējo rindu trūkst.',
  'form.tooManyErrors': 'Kļūdu ir pārāk daudz, lai parādītu visas. Izlabojiet šīs un mēģiniet vēlreiz.',
};

export default catalogue;
