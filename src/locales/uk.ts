import type { Catalogue } from '../messages/catalogues.js';

/**
 * Ukrainian. "Поле" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Укажіть у полі «{attribute}» значення «{true}» або «{false}».',
  'captcha.message': 'Введіть у полі «{attribute}» показаний код.',
  'compare.message': 'Значення поля «{attribute}» має збігатися зі значенням «{compareValueOrAttribute}».',
  'compare.notEqual': 'Значення поля «{attribute}» має відрізнятися від значення «{compareValueOrAttribute}».',
  'compare.greater': 'Значення поля «{attribute}» має бути більшим, ніж «{compareValueOrAttribute}».',
  'compare.greaterOrEqual': 'Значення поля «{attribute}» має бути не меншим, ніж «{compareValueOrAttribute}».',
  'compare.less': 'Значення поля «{attribute}» має бути меншим, ніж «{compareValueOrAttribute}».',
  'compare.lessOrEqual': 'Значення поля «{attribute}» має бути не більшим, ніж «{compareValueOrAttribute}».',
  'compare.otherInvalid': 'Спершу виправте поле «{compareAttribute}», щоб можна було перевірити поле «{attribute}».',
  'compare.greater.date': 'Значення поля «{attribute}» має бути пізнішим, ніж «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date': 'Значення поля «{attribute}» не може бути ранішим, ніж «{compareValueOrAttribute}».',
  'compare.less.date': 'Значення поля «{attribute}» має бути ранішим, ніж «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date': 'Значення поля «{attribute}» не може бути пізнішим, ніж «{compareValueOrAttribute}».',
  'count.tooFew':
    'Поле «{attribute}» має містити щонайменше {min, plural, one {# елемент} few {# елементи} many {# елементів} other {# елемента}}.',
  'count.tooMany':
    'Поле «{attribute}» може містити щонайбільше {max, plural, one {# елемент} few {# елементи} many {# елементів} other {# елемента}}.',
  'creditCard.message':
    'Введіть у полі «{attribute}» довгий номер, указаний на картці. Перевірте, чи немає пропущених або помилкових цифр.',
  'date.message': 'Введіть у полі «{attribute}» дійсну дату або час, наприклад {example}.',
  'date.tooSmall': 'Укажіть у полі «{attribute}» значення не раніше ніж {min}.',
  'date.tooBig': 'Укажіть у полі «{attribute}» значення не пізніше ніж {max}.',
  'date.between': 'Укажіть у полі «{attribute}» час від {min} до {max}.',
  'distinct.message': 'Значення поля «{attribute}» має відрізнятися від попередніх.',
  'distinct.list': 'Значення «{value}» повторюється в полі «{attribute}». Видаліть повтори.',
  'each.message': 'Поле «{attribute}» має містити список.',
  'each.item': 'Виправте в полі «{attribute}» неприпустиме значення «{value}».',
  'email.message': 'Введіть у полі «{attribute}» адресу електронної пошти, наприклад name@example.com.',
  'exist.message': 'Значення поля «{attribute}» не знайдено. Виберіть наявне.',
  'file.uploadRequired': 'Виберіть файл у полі «{attribute}».',
  'file.tooMany': 'Виберіть щонайбільше {limit, plural, one {# файл} few {# файли} many {# файлів} other {# файлу}}.',
  'file.tooFew': 'Виберіть щонайменше {limit, plural, one {# файл} few {# файли} many {# файлів} other {# файлу}}.',
  'file.tooBig': 'Файл «{file}» завеликий. Виберіть менший (щонайбільше {formattedLimit}).',
  'file.tooSmall': 'Файл «{file}» замалий. Виберіть більший (щонайменше {formattedLimit}).',
  'file.wrongExtension': 'Формат файлу «{file}» не підходить. Виберіть один із цих: {extensions}.',
  'file.wrongMimeType': 'Тип файлу «{file}» не підходить. Виберіть один із цих: {mimeTypes}.',
  'file.notImage': 'Файл «{file}» не є зображенням. Виберіть, наприклад, файл JPEG або PNG.',
  'file.underWidth':
    'Ширина зображення «{file}» має становити щонайменше {limit, plural, one {# піксель} few {# пікселі} many {# пікселів} other {# пікселя}}.',
  'file.underHeight':
    'Висота зображення «{file}» має становити щонайменше {limit, plural, one {# піксель} few {# пікселі} many {# пікселів} other {# пікселя}}.',
  'file.overWidth':
    'Ширина зображення «{file}» має становити щонайбільше {limit, plural, one {# піксель} few {# пікселі} many {# пікселів} other {# пікселя}}.',
  'file.overHeight':
    'Висота зображення «{file}» має становити щонайбільше {limit, plural, one {# піксель} few {# пікселі} many {# пікселів} other {# пікселя}}.',
  'file.wrongContent': 'Вміст файлу «{file}» не відповідає його назві. Виберіть інший файл або виправте розширення.',
  'file.empty': 'Файл «{file}» порожній. Виберіть інший.',
  'iban.message':
    'Введіть у полі «{attribute}» повний номер IBAN, що починається з двох літер. Перевірте, чи немає пропущених або помилкових символів.',
  'in.message': 'Виберіть у полі «{attribute}» один із доступних варіантів.',
  'in.not': 'Значення «{value}» неприпустиме в полі «{attribute}». Виберіть інше.',
  'ip.message': 'Введіть у полі «{attribute}» правильну IP-адресу.',
  'ip.noSubnet': 'Адреса в полі «{attribute}» має закінчуватися довжиною префікса, наприклад /24.',
  'ip.hasSubnet': 'Введіть у полі «{attribute}» одну адресу, без довжини префікса.',
  'ip.wrongCidr': 'Довжина префікса в полі «{attribute}» має бути не більшою за 32 для IPv4 або 128 для IPv6.',
  'ip.ipv4NotAllowed': 'Введіть у полі «{attribute}» адресу IPv6.',
  'ip.ipv6NotAllowed': 'Введіть у полі «{attribute}» адресу IPv4.',
  'ip.notInRange': 'Введіть у полі «{attribute}» адресу з дозволеного діапазону.',
  'join.tooLong': 'Значення поля «{attribute}» задовге. Скоротіть його частини.',
  'jsonValue.repeated': 'Те саме значення повторюється в полі «{attribute}». Видаліть повтори.',
  'match.message': 'Поле «{attribute}» заповнено в неправильному форматі. Перевірте написання.',
  'number.message': 'Введіть у полі «{attribute}» число, наприклад {example}.',
  'number.tooSmall': 'Значення поля «{attribute}» має бути не меншим за {min, number}.',
  'number.tooBig': 'Значення поля «{attribute}» має бути не більшим за {max, number}.',
  'number.integer': 'Введіть у полі «{attribute}» ціле число, наприклад {example}.',
  'number.wrongStep': 'Значення поля «{attribute}» має бути кратним {step, number}.',
  'number.stepFromMin': 'Укажіть у полі «{attribute}» значення від {min, number} з кроком {step, number}.',
  'number.decimals':
    'Поле «{attribute}» може містити щонайбільше {places, plural, one {# знак} few {# знаки} many {# знаків} other {# знака}} після коми.',
  'password.message': 'Поле «{attribute}» має містити текст.',
  'password.tooShort':
    'Поле «{attribute}» має містити щонайменше {min, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'password.noLower': 'Поле «{attribute}» має містити малу літеру.',
  'password.noUpper': 'Поле «{attribute}» має містити велику літеру.',
  'password.noDigit': 'Поле «{attribute}» має містити цифру.',
  'password.noSymbol': 'Поле «{attribute}» має містити спеціальний символ, наприклад «!» або «-».',
  'phone.message': 'Введіть у полі «{attribute}» повний номер телефону, наприклад {example}.',
  'phone.international':
    'Введіть у полі «{attribute}» повний номер телефону зі знаком + і кодом країни, наприклад {example}.',
  'postalCode.notText': 'Поле «{attribute}» має містити текст.',
  'postalCode.message':
    'Значення поля «{attribute}» не відповідає країні ({country}). Перевірте, чи немає пропущених або помилкових символів.',
  'postalCode.example':
    'Значення поля «{attribute}» не відповідає країні ({country}). Введіть його за зразком: {example}.',
  'required.message': 'Заповніть поле «{attribute}».',
  'required.accepted': 'Позначте поле «{attribute}».',
  'required.requiredValue': 'Поле «{attribute}» повинно мати значення «{requiredValue}».',
  'someOf.tooFew':
    'Заповніть щонайменше {min, plural, one {# поле} few {# поля} many {# полів} other {# поля}} з переліку: {attributes}.',
  'someOf.tooMany':
    'Заповніть щонайбільше {max, plural, one {# поле} few {# поля} many {# полів} other {# поля}} з переліку: {attributes}.',
  'string.message': 'Поле «{attribute}» має містити текст.',
  'string.tooShort':
    'Поле «{attribute}» має містити щонайменше {min, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'string.tooLong':
    'Поле «{attribute}» має містити щонайбільше {max, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'string.notEqual':
    'Поле «{attribute}» має містити рівно {length, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'sum.message': 'Суму ({attributes}) можна обчислити, лише якщо всі значення є числами.',
  'sum.notEqual': 'Сума ({attributes}) має дорівнювати {equals, number}. Зараз вона дорівнює {sum, number}.',
  'sum.tooSmall': 'Сума ({attributes}) має бути не меншою за {min, number}. Зараз вона дорівнює {sum, number}.',
  'sum.tooBig': 'Сума ({attributes}) має бути не більшою за {max, number}. Зараз вона дорівнює {sum, number}.',
  'unique.message': 'Значення «{value}» у полі «{attribute}» вже використовується. Виберіть інше.',
  'unique.combination': 'Таке поєднання вже використовується: {attributes}. Змініть одне зі значень.',
  'url.message': 'Введіть у полі «{attribute}» повну адресу, наприклад {example}.',
  'words.message': 'Поле «{attribute}» має містити текст.',
  'words.tooShort':
    'Поле «{attribute}» має містити щонайменше {min, plural, one {# слово} few {# слова} many {# слів} other {# слова}}.',
  'words.tooLong':
    'Поле «{attribute}» має містити щонайбільше {max, plural, one {# слово} few {# слова} many {# слів} other {# слова}}.',
  'counter.charactersLeft':
    '{count, plural, one {Залишився # символ} few {Залишилося # символи} many {Залишилося # символів} other {Залишилося # символу}}',
  'counter.charactersOver':
    'Ліміт перевищено на {count, plural, one {# символ} few {# символи} many {# символів} other {# символу}}',
  'counter.wordsLeft':
    '{count, plural, one {Залишилося # слово} few {Залишилося # слова} many {Залишилося # слів} other {Залишилося # слова}}',
  'counter.wordsOver': 'Ліміт перевищено на {count, plural, one {# слово} few {# слова} many {# слів} other {# слова}}',
  'counter.bytesLeft':
    '{count, plural, one {Залишився # байт} few {Залишилося # байти} many {Залишилося # байтів} other {Залишилося # байта}}',
  'counter.bytesOver':
    'Ліміт перевищено на {count, plural, one {# байт} few {# байти} many {# байтів} other {# байта}}',
  'section.shown': 'Показано: {name}',
  'section.hidden': 'Приховано: {name}',
  'rows.added': 'Рядок {row} додано.',
  'rows.removed': 'Рядок {row} видалено.',
  'rows.moved': 'Рядок переміщено на позицію {row} з {total}.',
  'rows.full': 'Більше рядків додати не можна.',
  'rows.needed': 'Цей рядок не можна видалити.',
  'steps.shown': 'Крок {step} з {total}',
  'form.summary': 'Перевірте ці дані',
  'form.unchecked': 'Не вдалося перевірити поле «{attribute}». Спробуйте ще раз.',
  'form.uncheckedForm': 'Не вдалося перевірити форму. Спробуйте ще раз.',
  'form.fileChanged':
    'Файл у полі «{attribute}» було змінено або переміщено після того, як ви його вибрали. Виберіть його ще раз.',
  'form.invalid': 'Поле «{attribute}» заповнено неправильно. Виправте значення.',
  'form.row': 'Рядок {row}: {message}',
  'form.refused': 'Не вдалося надіслати форму. Спробуйте ще раз.',
  'form.unconfirmed':
    'Не вдалося підтвердити, що форму отримано. Ваші відповіді залишилися на місці. Спробуйте ще раз.',
  'form.tooLarge': 'Форма завелика для надсилання. Скоротіть її та спробуйте ще раз.',
  'form.fileTooLarge': 'Файл «{file}» завеликий для надсилання. Виберіть менший.',
  'form.tooManyErrors': 'Помилок забагато, щоб показати всі. Виправте ці та спробуйте ще раз.',
  'form.tooShort':
    'Поле «{attribute}» має містити щонайменше {min, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'form.tooLong':
    'Поле «{attribute}» має містити щонайбільше {max, plural, one {# символ} few {# символи} many {# символів} other {# символу}}.',
  'form.fileNotKept': 'Файл «{file}» не збережено. Виберіть його ще раз.',
  'form.tooManyRows': 'Рядків забагато, щоб показати всі. Останніх рядків бракує.',
};

export default catalogue;
