import type { Catalogue } from '../messages/catalogues.js';

/**
 * Serbian, in Cyrillic and the polite plural. "Поље" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'У пољу „{attribute}“ изаберите „{true}“ или „{false}“.',
  'captcha.message': 'У поље „{attribute}“ унесите приказани код.',
  'compare.message': 'Вредност поља „{attribute}“ мора бити иста као „{compareValueOrAttribute}“.',
  'compare.notEqual': 'Вредност поља „{attribute}“ не сме бити иста као „{compareValueOrAttribute}“.',
  'compare.greater': 'Вредност поља „{attribute}“ мора бити већа него „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual': 'Вредност поља „{attribute}“ не сме бити мања него „{compareValueOrAttribute}“.',
  'compare.less': 'Вредност поља „{attribute}“ мора бити мања него „{compareValueOrAttribute}“.',
  'compare.lessOrEqual': 'Вредност поља „{attribute}“ не сме бити већа него „{compareValueOrAttribute}“.',
  'compare.otherInvalid': 'Прво исправите поље „{compareAttribute}“ да би поље „{attribute}“ могло да се провери.',
  'compare.greater.date': 'Вредност поља „{attribute}“ мора бити каснија него „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual.date': 'Вредност поља „{attribute}“ не сме бити ранија него „{compareValueOrAttribute}“.',
  'compare.less.date': 'Вредност поља „{attribute}“ мора бити ранија него „{compareValueOrAttribute}“.',
  'compare.lessOrEqual.date': 'Вредност поља „{attribute}“ не сме бити каснија него „{compareValueOrAttribute}“.',
  'count.tooFew':
    'Поље „{attribute}“ мора да садржи најмање {min, plural, one {# ставку} few {# ставке} other {# ставки}}.',
  'count.tooMany':
    'Поље „{attribute}“ може да садржи највише {max, plural, one {# ставку} few {# ставке} other {# ставки}}.',
  'creditCard.message':
    'У поље „{attribute}“ унесите дугачки број са картице. Проверите да ли је нека цифра изостављена или погрешно унета.',
  'date.message': 'У поље „{attribute}“ унесите исправан датум или време, на пример {example}.',
  'date.tooSmall': 'Вредност поља „{attribute}“ мора бити {min} или касније.',
  'date.tooBig': 'Вредност поља „{attribute}“ мора бити {max} или раније.',
  'date.between': 'Вредност поља „{attribute}“ мора бити између {min} и {max}.',
  'distinct.message': 'Вредност поља „{attribute}“ мора да се разликује од претходних.',
  'distinct.list': 'Вредност „{value}“ се понавља у пољу „{attribute}“. Уклоните дупликате.',
  'each.message': 'Поље „{attribute}“ мора да садржи листу.',
  'each.item': 'У пољу „{attribute}“ исправите неисправну ставку „{value}“.',
  'email.message': 'У поље „{attribute}“ унесите имејл адресу, на пример ime@example.com.',
  'exist.message': 'Вредност поља „{attribute}“ није пронађена. Изаберите неку од постојећих.',
  'file.uploadRequired': 'Изаберите датотеку за поље „{attribute}“.',
  'file.tooMany': 'Изаберите највише {limit, plural, one {# датотеку} few {# датотеке} other {# датотека}}.',
  'file.tooFew': 'Изаберите најмање {limit, plural, one {# датотеку} few {# датотеке} other {# датотека}}.',
  'file.tooBig': 'Датотека „{file}“ је превелика. Изаберите датотеку од највише {formattedLimit}.',
  'file.tooSmall': 'Датотека „{file}“ је премала. Изаберите датотеку од најмање {formattedLimit}.',
  'file.wrongExtension': 'Формат датотеке „{file}“ није дозвољен. Изаберите један од ових: {extensions}.',
  'file.wrongMimeType': 'Тип датотеке „{file}“ није дозвољен. Изаберите један од ових: {mimeTypes}.',
  'file.notImage': 'Датотека „{file}“ није слика. Изаберите, на пример, JPEG или PNG датотеку.',
  'file.underWidth':
    'Слика „{file}“ мора бити широка најмање {limit, plural, one {# пиксел} few {# пиксела} other {# пиксела}}.',
  'file.underHeight':
    'Слика „{file}“ мора бити висока најмање {limit, plural, one {# пиксел} few {# пиксела} other {# пиксела}}.',
  'file.overWidth':
    'Слика „{file}“ може бити широка највише {limit, plural, one {# пиксел} few {# пиксела} other {# пиксела}}.',
  'file.overHeight':
    'Слика „{file}“ може бити висока највише {limit, plural, one {# пиксел} few {# пиксела} other {# пиксела}}.',
  'file.wrongContent':
    'Садржај датотеке „{file}“ не одговара њеном називу. Изаберите другу датотеку или исправите екстензију.',
  'file.empty': 'Датотека „{file}“ је празна. Изаберите другу датотеку.',
  'iban.message':
    'У поље „{attribute}“ унесите цео IBAN, који почиње са два слова. Проверите да ли је неки знак изостављен или погрешно унет.',
  'in.message': 'У пољу „{attribute}“ изаберите једну од понуђених опција.',
  'in.not': 'Вредност „{value}“ није дозвољена у пољу „{attribute}“. Изаберите другу.',
  'ip.message': 'У поље „{attribute}“ унесите исправну IP адресу.',
  'ip.noSubnet': 'Адреса у пољу „{attribute}“ мора да се завршава дужином префикса, на пример /24.',
  'ip.hasSubnet': 'У поље „{attribute}“ унесите само једну адресу, без дужине префикса.',
  'ip.wrongCidr': 'Дужина префикса у пољу „{attribute}“ може бити највише 32 за IPv4, односно 128 за IPv6.',
  'ip.ipv4NotAllowed': 'У поље „{attribute}“ унесите IPv6 адресу.',
  'ip.ipv6NotAllowed': 'У поље „{attribute}“ унесите IPv4 адресу.',
  'ip.notInRange': 'У поље „{attribute}“ унесите адресу из дозвољеног опсега.',
  'join.tooLong': 'Вредност поља „{attribute}“ је предугачка. Скратите њене делове.',
  'jsonValue.repeated': 'Иста вредност се понавља у пољу „{attribute}“. Уклоните дупликате.',
  'match.message': 'Вредност поља „{attribute}“ није у очекиваном формату. Проверите како је написана.',
  'number.message': 'У поље „{attribute}“ унесите број, на пример {example}.',
  'number.tooSmall': 'Вредност поља „{attribute}“ мора бити најмање {min, number}.',
  'number.tooBig': 'Вредност поља „{attribute}“ може бити највише {max, number}.',
  'number.integer': 'У поље „{attribute}“ унесите цео број, на пример {example}.',
  'number.wrongStep': 'Вредност поља „{attribute}“ мора бити умножак броја {step, number}.',
  'number.stepFromMin': 'Вредност поља „{attribute}“ мора да расте од {min, number} у корацима од {step, number}.',
  'number.decimals':
    'Вредност поља „{attribute}“ може да има највише {places, plural, one {# децималу} few {# децимале} other {# децимала}}.',
  'password.message': 'Поље „{attribute}“ мора да садржи текст.',
  'password.tooShort':
    'Поље „{attribute}“ мора да садржи најмање {min, plural, one {# знак} few {# знака} other {# знакова}}.',
  'password.noLower': 'Поље „{attribute}“ мора да садржи мало слово.',
  'password.noUpper': 'Поље „{attribute}“ мора да садржи велико слово.',
  'password.noDigit': 'Поље „{attribute}“ мора да садржи цифру.',
  'password.noSymbol': 'Поље „{attribute}“ мора да садржи специјални знак, на пример „!“ или „-“.',
  'phone.message': 'У поље „{attribute}“ унесите пун број телефона, на пример {example}.',
  'phone.international':
    'У поље „{attribute}“ унесите пун број телефона са знаком + и позивним бројем земље, на пример {example}.',
  'postalCode.notText': 'Поље „{attribute}“ мора да садржи текст.',
  'postalCode.message':
    'Вредност поља „{attribute}“ не одговара земљи ({country}). Проверите да ли је неки знак изостављен или погрешно унет.',
  'postalCode.example': 'Вредност поља „{attribute}“ не одговара земљи ({country}). Унесите је у облику {example}.',
  'required.message': 'Попуните поље „{attribute}“.',
  'required.accepted': 'Потврдите сагласност у пољу „{attribute}“.',
  'required.requiredValue': 'Вредност поља „{attribute}“ мора бити „{requiredValue}“.',
  'someOf.tooFew':
    'Попуните најмање {min, plural, one {# поље} few {# поља} other {# поља}} од наведених: {attributes}.',
  'someOf.tooMany':
    'Попуните највише {max, plural, one {# поље} few {# поља} other {# поља}} од наведених: {attributes}.',
  'string.message': 'Поље „{attribute}“ мора да садржи текст.',
  'string.tooShort':
    'Поље „{attribute}“ мора да садржи најмање {min, plural, one {# знак} few {# знака} other {# знакова}}.',
  'string.tooLong':
    'Поље „{attribute}“ може да садржи највише {max, plural, one {# знак} few {# знака} other {# знакова}}.',
  'string.notEqual':
    'Поље „{attribute}“ мора да садржи тачно {length, plural, one {# знак} few {# знака} other {# знакова}}.',
  'sum.message': 'Збир ({attributes}) може да се израчуна само ако су све вредности бројеви.',
  'sum.notEqual': 'Збир ({attributes}) мора бити {equals, number}. Тренутно износи {sum, number}.',
  'sum.tooSmall': 'Збир ({attributes}) мора бити најмање {min, number}. Тренутно износи {sum, number}.',
  'sum.tooBig': 'Збир ({attributes}) може бити највише {max, number}. Тренутно износи {sum, number}.',
  'unique.message': 'Вредност „{value}“ у пољу „{attribute}“ већ се користи. Изаберите другу.',
  'unique.combination': 'Ова комбинација се већ користи: {attributes}. Промените једну од вредности.',
  'url.message': 'У поље „{attribute}“ унесите пуну адресу, на пример {example}.',
  'words.message': 'Поље „{attribute}“ мора да садржи текст.',
  'words.tooShort': 'Поље „{attribute}“ мора да садржи најмање {min, plural, one {# реч} few {# речи} other {# речи}}.',
  'words.tooLong': 'Поље „{attribute}“ може да садржи највише {max, plural, one {# реч} few {# речи} other {# речи}}.',
  'counter.charactersLeft': 'Још {count, plural, one {# знак} few {# знака} other {# знакова}}',
  'counter.charactersOver': '{count, plural, one {# знак} few {# знака} other {# знакова}} вишка',
  'counter.wordsLeft': 'Још {count, plural, one {# реч} few {# речи} other {# речи}}',
  'counter.wordsOver': '{count, plural, one {# реч} few {# речи} other {# речи}} вишка',
  'counter.bytesLeft': 'Још {count, plural, one {# бајт} few {# бајта} other {# бајтова}}',
  'counter.bytesOver': '{count, plural, one {# бајт} few {# бајта} other {# бајтова}} вишка',
  'section.shown': 'Сада приказано: {name}',
  'section.hidden': 'Сада скривено: {name}',
  'rows.added': 'Ред {row} је додат.',
  'rows.removed': 'Ред {row} је уклоњен.',
  'rows.moved': 'Премештено у ред {row} од {total}.',
  'rows.full': 'Није могуће додати још редова.',
  'rows.needed': 'Овај ред није могуће уклонити.',
  'steps.shown': 'Корак {step} од {total}',
  'form.summary': 'Проверите ове податке',
  'form.unchecked': 'Провера поља „{attribute}“ није успела. Покушајте поново.',
  'form.uncheckedForm': 'Провера обрасца није успела. Покушајте поново.',
  'form.fileChanged':
    'Датотека у пољу „{attribute}“ је измењена или премештена након што сте је изабрали. Изаберите је поново.',
  'form.invalid': 'Вредност поља „{attribute}“ није исправна. Исправите је.',
  'form.row': 'Ред {row}: {message}',
  'form.refused': 'Слање обрасца није успело. Покушајте поново.',
  'form.unconfirmed': 'Нисмо могли да потврдимо да је образац примљен. Ваши одговори су и даље овде. Покушајте поново.',
  'form.tooLarge': 'Образац је превелик за слање. Скратите га, па покушајте поново.',
  'form.fileTooLarge': 'Датотека „{file}“ је превелика за слање. Изаберите мању датотеку.',
  'form.tooManyErrors': 'Има превише грешака да би се све приказале. Исправите ове, па покушајте поново.',
  'form.tooShort':
    'Поље „{attribute}“ мора да садржи најмање {min, plural, one {# знак} few {# знака} other {# знакова}}.',
  'form.tooLong':
    'Поље „{attribute}“ може да садржи највише {max, plural, one {# знак} few {# знака} other {# знакова}}.',
  'form.fileNotKept': 'Датотека „{file}“ није сачувана. Изаберите је поново.',
  'form.tooManyRows': 'Било је превише редова за приказ. Последњи недостају.',
};

export default catalogue;
