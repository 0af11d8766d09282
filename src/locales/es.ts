import type { Catalogue } from '../messages/catalogues.js';

/**
 * Spanish, with "usted". Words agree with "el campo", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'El campo «{attribute}» debe ser «{true}» o «{false}».',
  'captcha.message': 'Escriba en el campo «{attribute}» el código que se muestra.',
  'compare.message': 'El campo «{attribute}» debe coincidir con «{compareValueOrAttribute}».',
  'compare.notEqual': 'El campo «{attribute}» debe ser distinto de «{compareValueOrAttribute}».',
  'compare.greater': 'El campo «{attribute}» debe ser mayor que «{compareValueOrAttribute}».',
  'compare.greaterOrEqual': 'El campo «{attribute}» debe ser mayor o igual que «{compareValueOrAttribute}».',
  'compare.less': 'El campo «{attribute}» debe ser menor que «{compareValueOrAttribute}».',
  'compare.lessOrEqual': 'El campo «{attribute}» debe ser menor o igual que «{compareValueOrAttribute}».',
  'compare.otherInvalid': 'Corrija primero «{compareAttribute}» para poder comprobar el campo «{attribute}».',
  'compare.greater.date': 'El campo «{attribute}» debe ser posterior a «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date': 'El campo «{attribute}» no puede ser anterior a «{compareValueOrAttribute}».',
  'compare.less.date': 'El campo «{attribute}» debe ser anterior a «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date': 'El campo «{attribute}» no puede ser posterior a «{compareValueOrAttribute}».',
  'count.tooFew':
    'El campo «{attribute}» debe tener al menos {min, plural, one {# elemento} many {# de elementos} other {# elementos}}.',
  'count.tooMany':
    'El campo «{attribute}» debe tener como máximo {max, plural, one {# elemento} many {# de elementos} other {# elementos}}.',
  'creditCard.message':
    'Escriba en el campo «{attribute}» el número largo de la tarjeta. Compruebe si falta algún dígito o hay alguno equivocado.',
  'date.message': 'Escriba en el campo «{attribute}» una fecha u hora válida, como {example}.',
  'date.tooSmall': 'El campo «{attribute}» no puede ser anterior a {min}.',
  'date.tooBig': 'El campo «{attribute}» no puede ser posterior a {max}.',
  'date.between': 'El campo «{attribute}» debe estar entre {min} y {max}.',
  'distinct.message': 'El campo «{attribute}» debe ser distinto de los anteriores.',
  'distinct.list': 'El valor «{value}» aparece más de una vez en el campo «{attribute}». Elimine las repeticiones.',
  'each.message': 'El campo «{attribute}» debe ser una lista.',
  'each.item': 'Corrija este elemento no válido del campo «{attribute}»: «{value}».',
  'email.message': 'Escriba en el campo «{attribute}» una dirección de correo electrónico, como nombre@example.com.',
  'exist.message': 'No se encontró el valor del campo «{attribute}». Elija uno que exista.',
  'file.uploadRequired': 'Seleccione un archivo para el campo «{attribute}».',
  'file.tooMany': 'Seleccione como máximo {limit, plural, one {# archivo} many {# de archivos} other {# archivos}}.',
  'file.tooFew': 'Seleccione al menos {limit, plural, one {# archivo} many {# de archivos} other {# archivos}}.',
  'file.tooBig': 'El archivo «{file}» es demasiado grande. Elija uno de {formattedLimit} como máximo.',
  'file.tooSmall': 'El archivo «{file}» es demasiado pequeño. Elija uno de al menos {formattedLimit}.',
  'file.wrongExtension': 'El formato del archivo «{file}» no se admite. Elija uno de estos: {extensions}.',
  'file.wrongMimeType': 'El tipo del archivo «{file}» no se admite. Elija uno de estos: {mimeTypes}.',
  'file.notImage': 'El archivo «{file}» no es una imagen. Elija una, por ejemplo, en formato JPEG o PNG.',
  'file.underWidth':
    'La imagen «{file}» debe tener al menos {limit, plural, one {# píxel} many {# de píxeles} other {# píxeles}} de ancho.',
  'file.underHeight':
    'La imagen «{file}» debe tener al menos {limit, plural, one {# píxel} many {# de píxeles} other {# píxeles}} de alto.',
  'file.overWidth':
    'La imagen «{file}» debe tener como máximo {limit, plural, one {# píxel} many {# de píxeles} other {# píxeles}} de ancho.',
  'file.overHeight':
    'La imagen «{file}» debe tener como máximo {limit, plural, one {# píxel} many {# de píxeles} other {# píxeles}} de alto.',
  'file.wrongContent':
    'El contenido del archivo «{file}» no corresponde a su nombre. Elija otro archivo o corrija la extensión.',
  'file.empty': 'El archivo «{file}» está vacío. Elija otro.',
  'iban.message':
    'Escriba en el campo «{attribute}» un IBAN completo, que empiece por dos letras. Compruebe si falta algún carácter o hay alguno equivocado.',
  'in.message': 'Elija una de las opciones disponibles en el campo «{attribute}».',
  'in.not': 'El campo «{attribute}» no admite «{value}». Elija otro valor.',
  'ip.message': 'Escriba en el campo «{attribute}» una dirección IP válida.',
  'ip.noSubnet': 'El campo «{attribute}» debe terminar en una longitud de prefijo, como /24.',
  'ip.hasSubnet': 'Escriba en el campo «{attribute}» una sola dirección, sin longitud de prefijo.',
  'ip.wrongCidr': 'La longitud de prefijo del campo «{attribute}» debe ser como máximo 32 para IPv4 o 128 para IPv6.',
  'ip.ipv4NotAllowed': 'Escriba en el campo «{attribute}» una dirección IPv6.',
  'ip.ipv6NotAllowed': 'Escriba en el campo «{attribute}» una dirección IPv4.',
  'ip.notInRange': 'Escriba en el campo «{attribute}» una dirección de un rango permitido.',
  'join.tooLong': 'El campo «{attribute}» es demasiado largo. Acorte sus partes.',
  'jsonValue.repeated': 'Un mismo elemento aparece más de una vez en el campo «{attribute}». Elimine las repeticiones.',
  'match.message': 'El campo «{attribute}» no tiene el formato esperado. Revise cómo está escrito.',
  'number.message': 'Escriba en el campo «{attribute}» un número, como {example}.',
  'number.tooSmall': 'El campo «{attribute}» debe ser como mínimo {min, number}.',
  'number.tooBig': 'El campo «{attribute}» debe ser como máximo {max, number}.',
  'number.integer': 'Escriba en el campo «{attribute}» un número entero, como {example}.',
  'number.wrongStep': 'El campo «{attribute}» debe ser un múltiplo de {step, number}.',
  'number.stepFromMin': 'El campo «{attribute}» debe ir en incrementos de {step, number} a partir de {min, number}.',
  'number.decimals':
    'El campo «{attribute}» debe tener como máximo {places, plural, one {# decimal} many {# de decimales} other {# decimales}}.',
  'password.message': 'El campo «{attribute}» debe contener texto.',
  'password.tooShort':
    'El campo «{attribute}» debe tener al menos {min, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'password.noLower': 'El campo «{attribute}» debe contener una letra minúscula.',
  'password.noUpper': 'El campo «{attribute}» debe contener una letra mayúscula.',
  'password.noDigit': 'El campo «{attribute}» debe contener un dígito.',
  'password.noSymbol': 'El campo «{attribute}» debe contener un símbolo, como «!» o «-».',
  'phone.message': 'Escriba en el campo «{attribute}» un número de teléfono completo, como {example}.',
  'phone.international':
    'Escriba en el campo «{attribute}» un número de teléfono completo, con + y el prefijo del país, como {example}.',
  'postalCode.notText': 'El campo «{attribute}» debe contener texto.',
  'postalCode.message':
    'El campo «{attribute}» no corresponde al país ({country}). Compruebe si falta algún carácter o hay alguno equivocado.',
  'postalCode.example':
    'El campo «{attribute}» no corresponde al país ({country}). Escríbalo como en este ejemplo: {example}.',
  'required.message': 'Complete el campo «{attribute}».',
  'required.accepted': 'Debe aceptar «{attribute}».',
  'required.requiredValue': 'El campo «{attribute}» debe tener el valor «{requiredValue}».',
  'someOf.tooFew': 'Complete al menos {min, plural, one {uno} many {#} other {#}} de estos campos: {attributes}.',
  'someOf.tooMany': 'Complete como máximo {max, plural, one {uno} many {#} other {#}} de estos campos: {attributes}.',
  'string.message': 'El campo «{attribute}» debe contener texto.',
  'string.tooShort':
    'El campo «{attribute}» debe tener al menos {min, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'string.tooLong':
    'El campo «{attribute}» debe tener como máximo {max, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'string.notEqual':
    'El campo «{attribute}» debe tener exactamente {length, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'sum.message': 'El total ({attributes}) solo se puede calcular si todos los valores son números.',
  'sum.notEqual': 'El total ({attributes}) debe ser {equals, number}. Ahora es {sum, number}.',
  'sum.tooSmall': 'El total ({attributes}) debe ser como mínimo {min, number}. Ahora es {sum, number}.',
  'sum.tooBig': 'El total ({attributes}) debe ser como máximo {max, number}. Ahora es {sum, number}.',
  'unique.message': 'El valor «{value}» del campo «{attribute}» ya está en uso. Elija otro.',
  'unique.combination': 'Esta combinación ya está en uso: {attributes}. Cambie alguno de los valores.',
  'url.message': 'Escriba en el campo «{attribute}» una dirección completa, como {example}.',
  'words.message': 'El campo «{attribute}» debe contener texto.',
  'words.tooShort':
    'El campo «{attribute}» debe tener al menos {min, plural, one {# palabra} many {# de palabras} other {# palabras}}.',
  'words.tooLong':
    'El campo «{attribute}» debe tener como máximo {max, plural, one {# palabra} many {# de palabras} other {# palabras}}.',
  'counter.charactersLeft':
    '{count, plural, one {Queda # carácter} many {Quedan # de caracteres} other {Quedan # caracteres}}',
  'counter.charactersOver':
    '{count, plural, one {Sobra # carácter} many {Sobran # de caracteres} other {Sobran # caracteres}}',
  'counter.wordsLeft': '{count, plural, one {Queda # palabra} many {Quedan # de palabras} other {Quedan # palabras}}',
  'counter.wordsOver': '{count, plural, one {Sobra # palabra} many {Sobran # de palabras} other {Sobran # palabras}}',
  'counter.bytesLeft': '{count, plural, one {Queda # byte} many {Quedan # de bytes} other {Quedan # bytes}}',
  'counter.bytesOver': '{count, plural, one {Sobra # byte} many {Sobran # de bytes} other {Sobran # bytes}}',
  'section.shown': 'Ahora se muestra: {name}',
  'section.hidden': 'Ya no se muestra: {name}',
  'rows.added': 'Se añadió la fila {row}.',
  'rows.removed': 'Se eliminó la fila {row}.',
  'rows.moved': 'Se movió a la fila {row} de {total}.',
  'rows.full': 'No se pueden añadir más filas.',
  'rows.needed': 'Esta fila no se puede eliminar.',
  'steps.shown': 'Paso {step} de {total}',
  'form.summary': 'Revise estos datos',
  'form.unchecked': 'No se pudo comprobar el campo «{attribute}». Inténtelo de nuevo.',
  'form.uncheckedForm': 'No se pudo comprobar el formulario. Inténtelo de nuevo.',
  'form.fileChanged':
    'El archivo del campo «{attribute}» cambió o se movió después de que lo eligiera. Elíjalo de nuevo.',
  'form.invalid': 'El campo «{attribute}» no es válido. Revíselo.',
  'form.row': 'Fila {row}: {message}',
  'form.refused': 'No se pudo enviar el formulario. Inténtelo de nuevo.',
  'form.unconfirmed':
    'No pudimos confirmar que se haya recibido el formulario. Sus respuestas siguen aquí. Inténtelo de nuevo.',
  'form.tooLarge': 'El formulario es demasiado grande para enviarlo. Acórtelo e inténtelo de nuevo.',
  'form.fileTooLarge': 'El archivo «{file}» es demasiado grande para enviarlo. Elija uno más pequeño.',
  'form.tooManyErrors': 'Hay demasiados errores para mostrarlos todos. Corrija estos e inténtelo de nuevo.',
  'form.tooShort':
    'El campo «{attribute}» debe tener al menos {min, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'form.tooLong':
    'El campo «{attribute}» debe tener como máximo {max, plural, one {# carácter} many {# de caracteres} other {# caracteres}}.',
  'form.fileNotKept': 'El archivo «{file}» no se conservó. Elíjalo de nuevo.',
  'form.tooManyRows': 'Había demasiadas filas para mostrarlas todas. Faltan las últimas.',
};

export default catalogue;
