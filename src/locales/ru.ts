import type { Catalogue } from '../messages/catalogues.js';

/**
 * Russian. "Поле" takes the case, so that a label never has to. After "не менее" and "не более" a count is genitive.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Укажите в поле «{attribute}» значение «{true}» или «{false}».',
  'captcha.message': 'Введите в поле «{attribute}» показанный код.',
  'compare.message': 'Значение поля «{attribute}» должно совпадать со значением «{compareValueOrAttribute}».',
  'compare.notEqual': 'Значение поля «{attribute}» должно отличаться от значения «{compareValueOrAttribute}».',
  'compare.greater': 'Значение поля «{attribute}» должно быть больше, чем «{compareValueOrAttribute}».',
  'compare.greaterOrEqual': 'Значение поля «{attribute}» должно быть не меньше, чем «{compareValueOrAttribute}».',
  'compare.less': 'Значение поля «{attribute}» должно быть меньше, чем «{compareValueOrAttribute}».',
  'compare.lessOrEqual': 'Значение поля «{attribute}» должно быть не больше, чем «{compareValueOrAttribute}».',
  'compare.otherInvalid': 'Сначала исправьте поле «{compareAttribute}», чтобы можно было проверить поле «{attribute}».',
  'compare.greater.date': 'Значение поля «{attribute}» должно быть позже, чем «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date': 'Значение поля «{attribute}» не может быть раньше, чем «{compareValueOrAttribute}».',
  'compare.less.date': 'Значение поля «{attribute}» должно быть раньше, чем «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date': 'Значение поля «{attribute}» не может быть позже, чем «{compareValueOrAttribute}».',
  'count.tooFew':
    'Поле «{attribute}» должно содержать не менее {min, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}.',
  'count.tooMany':
    'Поле «{attribute}» должно содержать не более {max, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}.',
  'creditCard.message':
    'Введите в поле «{attribute}» длинный номер, указанный на карте. Проверьте, нет ли пропущенных или неверных цифр.',
  'date.message': 'Введите в поле «{attribute}» существующую дату или время, например {example}.',
  'date.tooSmall': 'Укажите в поле «{attribute}» значение не ранее {min}.',
  'date.tooBig': 'Укажите в поле «{attribute}» значение не позднее {max}.',
  'date.between': 'Укажите в поле «{attribute}» время с {min} до {max}.',
  'distinct.message': 'Значение поля «{attribute}» должно отличаться от предыдущих.',
  'distinct.list': 'Значение «{value}» встречается в поле «{attribute}» несколько раз. Удалите повторы.',
  'each.message': 'Поле «{attribute}» должно содержать список.',
  'each.item': 'Исправьте в поле «{attribute}» недопустимое значение «{value}».',
  'email.message': 'Введите в поле «{attribute}» адрес электронной почты, например name@example.com.',
  'exist.message': 'Значение поля «{attribute}» не найдено. Выберите существующее.',
  'file.uploadRequired': 'Выберите файл в поле «{attribute}».',
  'file.tooMany': 'Выберите не более {limit, plural, one {# файла} few {# файлов} many {# файлов} other {# файла}}.',
  'file.tooFew': 'Выберите не менее {limit, plural, one {# файла} few {# файлов} many {# файлов} other {# файла}}.',
  'file.tooBig': 'Файл «{file}» слишком большой. Выберите файл поменьше (максимум {formattedLimit}).',
  'file.tooSmall': 'Файл «{file}» слишком маленький. Выберите файл побольше (минимум {formattedLimit}).',
  'file.wrongExtension': 'Формат файла «{file}» не подходит. Выберите один из этих: {extensions}.',
  'file.wrongMimeType': 'Тип файла «{file}» не подходит. Выберите один из этих: {mimeTypes}.',
  'file.notImage': 'Файл «{file}» не является изображением. Выберите, например, файл JPEG или PNG.',
  'file.underWidth':
    'Ширина изображения «{file}» должна быть не менее {limit, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}.',
  'file.underHeight':
    'Высота изображения «{file}» должна быть не менее {limit, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}.',
  'file.overWidth':
    'Ширина изображения «{file}» должна быть не более {limit, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}.',
  'file.overHeight':
    'Высота изображения «{file}» должна быть не более {limit, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}.',
  'file.wrongContent':
    'Содержимое файла «{file}» не соответствует его имени. Выберите другой файл или исправьте расширение.',
  'file.empty': 'Файл «{file}» пуст. Выберите другой файл.',
  'iban.message':
    'Введите в поле «{attribute}» полный номер IBAN, начиная с двух букв. Проверьте, нет ли пропущенных или неверных символов.',
  'in.message': 'Выберите в поле «{attribute}» один из доступных вариантов.',
  'in.not': 'Значение «{value}» недопустимо в поле «{attribute}». Выберите другое.',
  'ip.message': 'Введите в поле «{attribute}» правильный IP-адрес.',
  'ip.noSubnet': 'Адрес в поле «{attribute}» должен заканчиваться длиной префикса, например /24.',
  'ip.hasSubnet': 'Введите в поле «{attribute}» один адрес, без длины префикса.',
  'ip.wrongCidr': 'Длина префикса в поле «{attribute}» должна быть не больше 32 для IPv4 или 128 для IPv6.',
  'ip.ipv4NotAllowed': 'Введите в поле «{attribute}» адрес IPv6.',
  'ip.ipv6NotAllowed': 'Введите в поле «{attribute}» адрес IPv4.',
  'ip.notInRange': 'Введите в поле «{attribute}» адрес из разрешённого диапазона.',
  'join.tooLong': 'Значение поля «{attribute}» слишком длинное. Сократите его части.',
  'jsonValue.repeated': 'Одно и то же значение встречается в поле «{attribute}» несколько раз. Удалите повторы.',
  'match.message': 'Поле «{attribute}» заполнено в неверном формате. Проверьте написание.',
  'number.message': 'Введите в поле «{attribute}» число, например {example}.',
  'number.tooSmall': 'Значение поля «{attribute}» должно быть не меньше {min, number}.',
  'number.tooBig': 'Значение поля «{attribute}» должно быть не больше {max, number}.',
  'number.integer': 'Введите в поле «{attribute}» целое число, например {example}.',
  'number.wrongStep': 'Значение поля «{attribute}» должно быть кратно {step, number}.',
  'number.stepFromMin': 'Укажите в поле «{attribute}» значение от {min, number} с шагом {step, number}.',
  'number.decimals':
    'Поле «{attribute}» должно содержать не более {places, plural, one {# знака} few {# знаков} many {# знаков} other {# знака}} после запятой.',
  'password.message': 'Поле «{attribute}» должно содержать текст.',
  'password.tooShort':
    'Поле «{attribute}» должно содержать не менее {min, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.',
  'password.noLower': 'Поле «{attribute}» должно содержать строчную букву.',
  'password.noUpper': 'Поле «{attribute}» должно содержать заглавную букву.',
  'password.noDigit': 'Поле «{attribute}» должно содержать цифру.',
  'password.noSymbol': 'Поле «{attribute}» должно содержать специальный символ, например «!» или «-».',
  'phone.message': 'Введите в поле «{attribute}» полный номер телефона, например {example}.',
  'phone.international':
    'Введите в поле «{attribute}» полный номер телефона со знаком + и кодом страны, например {example}.',
  'postalCode.notText': 'Поле «{attribute}» должно содержать текст.',
  'postalCode.message':
    'Значение поля «{attribute}» не соответствует стране ({country}). Проверьте, нет ли пропущенных или неверных символов.',
  'postalCode.example':
    'Значение поля «{attribute}» не соответствует стране ({country}). Введите его по образцу: {example}.',
  'required.message': 'Заполните поле «{attribute}».',
  'required.accepted': 'Отметьте поле «{attribute}».',
  'required.requiredValue': 'Поле «{attribute}» должно иметь значение «{requiredValue}».',
  'someOf.tooFew':
    'Заполните не менее {min, plural, one {# поля} few {# полей} many {# полей} other {# поля}} из следующих: {attributes}.',
  'someOf.tooMany':
    'Заполните не более {max, plural, one {# поля} few {# полей} many {# полей} other {# поля}} из следующих: {attributes}.',
  'string.message': 'Поле «{attribute}» должно содержать текст.',
  'string.tooShort':
    'Поле «{attribute}» должно содержать не менее {min, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.',
  'string.tooLong':
    'Поле «{attribute}» должно содержать не более {max, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.',
  'string.notEqual':
    'Поле «{attribute}» должно содержать ровно {length, plural, one {# символ} few {# символа} many {# символов} other {# символа}}.',
  'sum.message': 'Сумму ({attributes}) можно подсчитать, только если все значения — числа.',
  'sum.notEqual': 'Сумма ({attributes}) должна быть равна {equals, number}. Сейчас она равна {sum, number}.',
  'sum.tooSmall': 'Сумма ({attributes}) должна быть не меньше {min, number}. Сейчас она равна {sum, number}.',
  'sum.tooBig': 'Сумма ({attributes}) должна быть не больше {max, number}. Сейчас она равна {sum, number}.',
  'unique.message': 'Значение «{value}» в поле «{attribute}» уже используется. Выберите другое.',
  'unique.combination': 'Такое сочетание уже используется: {attributes}. Измените одно из значений.',
  'url.message': 'Введите в поле «{attribute}» полный адрес, например {example}.',
  'words.message': 'Поле «{attribute}» должно содержать текст.',
  'words.tooShort':
    'Поле «{attribute}» должно содержать не менее {min, plural, one {# слова} few {# слов} many {# слов} other {# слова}}.',
  'words.tooLong':
    'Поле «{attribute}» должно содержать не более {max, plural, one {# слова} few {# слов} many {# слов} other {# слова}}.',
  'counter.charactersLeft':
    '{count, plural, one {Остался # символ} few {Осталось # символа} many {Осталось # символов} other {Осталось # символа}}',
  'counter.charactersOver':
    'Лимит превышен на {count, plural, one {# символ} few {# символа} many {# символов} other {# символа}}',
  'counter.wordsLeft':
    '{count, plural, one {Осталось # слово} few {Осталось # слова} many {Осталось # слов} other {Осталось # слова}}',
  'counter.wordsOver': 'Лимит превышен на {count, plural, one {# слово} few {# слова} many {# слов} other {# слова}}',
  'counter.bytesLeft':
    '{count, plural, one {Остался # байт} few {Осталось # байта} many {Осталось # байт} other {Осталось # байта}}',
  'counter.bytesOver': 'Лимит превышен на {count, plural, one {# байт} few {# байта} many {# байт} other {# байта}}',
  'section.shown': 'Показан раздел: {name}',
  'section.hidden': 'Скрыт раздел: {name}',
  'rows.added': 'Строка {row} добавлена.',
  'rows.removed': 'Строка {row} удалена.',
  'rows.moved': 'Строка перемещена на позицию {row} из {total}.',
  'rows.full': 'Больше строк добавить нельзя.',
  'rows.needed': 'Эту строку нельзя удалить.',
  'steps.shown': 'Шаг {step} из {total}',
  'form.summary': 'Проверьте эти данные',
  'form.unchecked': 'Не удалось проверить поле «{attribute}». Попробуйте ещё раз.',
  'form.uncheckedForm': 'Не удалось проверить форму. Попробуйте ещё раз.',
  'form.fileChanged':
    'Файл в поле «{attribute}» был изменён или перемещён после того, как вы его выбрали. Выберите его ещё раз.',
  'form.invalid': 'Поле «{attribute}» заполнено неверно. Исправьте значение.',
  'form.row': 'Строка {row}: {message}',
  'form.refused': 'Не удалось отправить форму. Попробуйте ещё раз.',
  'form.unconfirmed': 'Не удалось подтвердить, что форма получена. Ваши ответы остались на месте. Попробуйте ещё раз.',
  'form.tooLarge': 'Форма слишком большая для отправки. Сократите её и попробуйте ещё раз.',
  'form.fileTooLarge': 'Файл «{file}» слишком большой для отправки. Выберите файл поменьше.',
  'form.tooManyErrors': 'Ошибок слишком много, чтобы показать все. Исправьте эти и попробуйте ещё раз.',
  'form.tooShort':
    'Поле «{attribute}» должно содержать не менее {min, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.',
  'form.tooLong':
    'Поле «{attribute}» должно содержать не более {max, plural, one {# символа} few {# символов} many {# символов} other {# символа}}.',
  'form.fileNotKept': 'Файл «{file}» не сохранился. Выберите его ещё раз.',
  'form.tooManyRows': 'Строк слишком много, чтобы показать все. Последние строки пропущены.',
};

export default catalogue;
