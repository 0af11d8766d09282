import type { Catalogue } from '../messages/catalogues.js';

/**
 * Catalan, with "vós". A sentence agrees with "camp" or "valor", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'El camp «{attribute}» ha de tenir el valor «{true}» o «{false}».',
  'captcha.message': 'Introduïu al camp «{attribute}» el codi que es mostra.',
  'compare.message': 'El camp «{attribute}» ha de coincidir amb «{compareValueOrAttribute}».',
  'compare.notEqual': 'El valor del camp «{attribute}» no pot ser igual que «{compareValueOrAttribute}».',
  'compare.greater': 'El valor del camp «{attribute}» ha de ser més gran que «{compareValueOrAttribute}».',
  'compare.greaterOrEqual': 'El valor del camp «{attribute}» no pot ser més petit que «{compareValueOrAttribute}».',
  'compare.less': 'El valor del camp «{attribute}» ha de ser més petit que «{compareValueOrAttribute}».',
  'compare.lessOrEqual': 'El valor del camp «{attribute}» no pot ser més gran que «{compareValueOrAttribute}».',
  'compare.greater.date': 'El valor del camp «{attribute}» ha de ser posterior a «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date': 'El valor del camp «{attribute}» no pot ser anterior a «{compareValueOrAttribute}».',
  'compare.less.date': 'El valor del camp «{attribute}» ha de ser anterior a «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date': 'El valor del camp «{attribute}» no pot ser posterior a «{compareValueOrAttribute}».',
  'compare.otherInvalid':
    'Corregiu primer el camp «{compareAttribute}» perquè es pugui comprovar el camp «{attribute}».',
  'count.tooFew':
    'El camp «{attribute}» ha de tenir com a mínim {min, plural, one {# element} many {# d’elements} other {# elements}}.',
  'count.tooMany':
    'El camp «{attribute}» pot tenir com a màxim {max, plural, one {# element} many {# d’elements} other {# elements}}.',
  'creditCard.message':
    'Introduïu al camp «{attribute}» el número complet de la targeta. Comproveu que no hi falti cap xifra i que totes siguin correctes.',
  'date.message': 'Introduïu al camp «{attribute}» una data o una hora vàlida, com ara {example}.',
  'date.tooSmall': 'El valor del camp «{attribute}» no pot ser anterior a {min}.',
  'date.tooBig': 'El valor del camp «{attribute}» no pot ser posterior a {max}.',
  'date.between': 'El valor del camp «{attribute}» ha d’estar entre {min} i {max}.',
  'distinct.message': 'El valor del camp «{attribute}» ha de ser diferent dels anteriors.',
  'distinct.list': 'El camp «{attribute}» conté «{value}» més d’una vegada. Elimineu-ne les repeticions.',
  'each.message': 'El camp «{attribute}» ha de contenir una llista.',
  'each.item': 'Corregiu l’element no vàlid «{value}» del camp «{attribute}».',
  'email.message': 'Introduïu al camp «{attribute}» una adreça electrònica, com ara nom@example.com.',
  'exist.message': 'No s’ha trobat el valor del camp «{attribute}». Trieu-ne un que existeixi.',
  'file.uploadRequired': 'Trieu un fitxer per al camp «{attribute}».',
  'file.tooMany': 'Trieu com a màxim {limit, plural, one {# fitxer} many {# de fitxers} other {# fitxers}}.',
  'file.tooFew': 'Trieu com a mínim {limit, plural, one {# fitxer} many {# de fitxers} other {# fitxers}}.',
  'file.tooBig': 'El fitxer «{file}» és massa gran. Trieu-ne un de més petit ({formattedLimit} com a màxim).',
  'file.tooSmall': 'El fitxer «{file}» és massa petit. Trieu-ne un de més gran ({formattedLimit} com a mínim).',
  'file.wrongExtension': 'El format del fitxer «{file}» no s’admet. Trieu-ne un d’aquests: {extensions}.',
  'file.wrongMimeType': 'El tipus del fitxer «{file}» no s’admet. Trieu-ne un d’aquests: {mimeTypes}.',
  'file.wrongContent':
    'El contingut del fitxer «{file}» no es correspon amb el nom. Trieu un altre fitxer o corregiu-ne l’extensió.',
  'file.empty': 'El fitxer «{file}» és buit. Trieu-ne un altre.',
  'file.notImage': 'El fitxer «{file}» no és una imatge. Trieu, per exemple, un fitxer JPEG o PNG.',
  'file.underWidth':
    'La imatge «{file}» ha de fer com a mínim {limit, plural, one {# píxel} many {# de píxels} other {# píxels}} d’amplada.',
  'file.underHeight':
    'La imatge «{file}» ha de fer com a mínim {limit, plural, one {# píxel} many {# de píxels} other {# píxels}} d’alçada.',
  'file.overWidth':
    'La imatge «{file}» pot fer com a màxim {limit, plural, one {# píxel} many {# de píxels} other {# píxels}} d’amplada.',
  'file.overHeight':
    'La imatge «{file}» pot fer com a màxim {limit, plural, one {# píxel} many {# de píxels} other {# píxels}} d’alçada.',
  'iban.message':
    'Introduïu al camp «{attribute}» l’IBAN complet, que comença amb dues lletres. Comproveu que no hi falti cap caràcter i que tots siguin correctes.',
  'in.message': 'Trieu una de les opcions disponibles al camp «{attribute}».',
  'in.not': 'El camp «{attribute}» no pot tenir el valor «{value}». Trieu-ne un altre.',
  'ip.message': 'Introduïu al camp «{attribute}» una adreça IP vàlida.',
  'ip.noSubnet': 'L’adreça del camp «{attribute}» ha d’acabar amb la longitud del prefix, com ara /24.',
  'ip.hasSubnet': 'Introduïu al camp «{attribute}» una sola adreça, sense la longitud del prefix.',
  'ip.wrongCidr':
    'La longitud del prefix del camp «{attribute}» pot ser com a màxim de 32 per a IPv4 o de 128 per a IPv6.',
  'ip.ipv4NotAllowed': 'Introduïu al camp «{attribute}» una adreça IPv6.',
  'ip.ipv6NotAllowed': 'Introduïu al camp «{attribute}» una adreça IPv4.',
  'ip.notInRange': 'Introduïu al camp «{attribute}» una adreça d’un interval permès.',
  'join.tooLong': 'El valor del camp «{attribute}» és massa llarg. Escurceu-ne les parts.',
  'jsonValue.repeated': 'El camp «{attribute}» conté el mateix element més d’una vegada. Elimineu-ne les repeticions.',
  'match.message': 'El camp «{attribute}» no té el format esperat. Comproveu com està escrit.',
  'number.message': 'Introduïu al camp «{attribute}» un nombre, com ara {example}.',
  'number.tooSmall': 'El valor del camp «{attribute}» ha de ser com a mínim {min, number}.',
  'number.tooBig': 'El valor del camp «{attribute}» pot ser com a màxim {max, number}.',
  'number.wrongStep': 'El valor del camp «{attribute}» ha de ser múltiple de {step, number}.',
  'number.integer': 'Introduïu al camp «{attribute}» un nombre enter, com ara {example}.',
  'number.stepFromMin':
    'El valor del camp «{attribute}» ha d’anar en increments de {step, number} a partir de {min, number}.',
  'number.decimals':
    'El valor del camp «{attribute}» pot tenir com a màxim {places, plural, one {# decimal} many {# de decimals} other {# decimals}}.',
  'password.message': 'El camp «{attribute}» ha de contenir text.',
  'password.tooShort':
    'El camp «{attribute}» ha de tenir com a mínim {min, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'password.noLower': 'El camp «{attribute}» ha de contenir una lletra minúscula.',
  'password.noUpper': 'El camp «{attribute}» ha de contenir una lletra majúscula.',
  'password.noDigit': 'El camp «{attribute}» ha de contenir una xifra.',
  'password.noSymbol': 'El camp «{attribute}» ha de contenir un símbol, com ara ! o -.',
  'phone.message': 'Introduïu al camp «{attribute}» un número de telèfon complet, com ara {example}.',
  'phone.international':
    'Introduïu al camp «{attribute}» un número de telèfon complet amb el signe + i el prefix del país, com ara {example}.',
  'postalCode.message':
    'El valor del camp «{attribute}» no es correspon amb el país ({country}). Comproveu que no hi falti cap caràcter i que tots siguin correctes.',
  'postalCode.example':
    'El valor del camp «{attribute}» no es correspon amb el país ({country}). Escriviu-lo com en aquest exemple: {example}.',
  'postalCode.notText': 'El camp «{attribute}» ha de contenir text.',
  'required.message': 'Empleneu el camp «{attribute}».',
  'required.accepted': 'Marqueu la casella «{attribute}».',
  'required.requiredValue': 'El camp «{attribute}» ha de tenir el valor «{requiredValue}».',
  'someOf.tooFew': 'Empleneu com a mínim {min, plural, one {un} many {#} other {#}} d’aquests camps: {attributes}.',
  'someOf.tooMany': 'Empleneu com a màxim {max, plural, one {un} many {#} other {#}} d’aquests camps: {attributes}.',
  'string.message': 'El camp «{attribute}» ha de contenir text.',
  'string.tooShort':
    'El camp «{attribute}» ha de tenir com a mínim {min, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'string.tooLong':
    'El camp «{attribute}» pot tenir com a màxim {max, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'string.notEqual':
    'El camp «{attribute}» ha de tenir exactament {length, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'sum.message': 'El total ({attributes}) només es pot calcular si tots els valors són nombres.',
  'sum.notEqual': 'El total ({attributes}) ha de ser {equals, number}. Ara és {sum, number}.',
  'sum.tooSmall': 'El total ({attributes}) ha de ser com a mínim {min, number}. Ara és {sum, number}.',
  'sum.tooBig': 'El total ({attributes}) pot ser com a màxim {max, number}. Ara és {sum, number}.',
  'unique.message': 'El valor «{value}» del camp «{attribute}» ja està en ús. Trieu-ne un altre.',
  'unique.combination': 'Aquesta combinació ja està en ús: {attributes}. Canvieu un dels valors.',
  'url.message': 'Introduïu al camp «{attribute}» una adreça completa, com ara {example}.',
  'words.message': 'El camp «{attribute}» ha de contenir text.',
  'words.tooShort':
    'El camp «{attribute}» ha de tenir com a mínim {min, plural, one {# paraula} many {# de paraules} other {# paraules}}.',
  'words.tooLong':
    'El camp «{attribute}» pot tenir com a màxim {max, plural, one {# paraula} many {# de paraules} other {# paraules}}.',
  'counter.charactersLeft':
    '{count, plural, one {Queda # caràcter} many {Queden # de caràcters} other {Queden # caràcters}}',
  'counter.charactersOver':
    '{count, plural, one {Sobra # caràcter} many {Sobren # de caràcters} other {Sobren # caràcters}}',
  'counter.wordsLeft': '{count, plural, one {Queda # paraula} many {Queden # de paraules} other {Queden # paraules}}',
  'counter.wordsOver': '{count, plural, one {Sobra # paraula} many {Sobren # de paraules} other {Sobren # paraules}}',
  'counter.bytesLeft': '{count, plural, one {Queda # byte} many {Queden # de bytes} other {Queden # bytes}}',
  'counter.bytesOver': '{count, plural, one {Sobra # byte} many {Sobren # de bytes} other {Sobren # bytes}}',
  'section.shown': 'Ara es mostra: {name}',
  'section.hidden': 'Ja no es mostra: {name}',
  'rows.added': 'S’ha afegit la fila {row}.',
  'rows.removed': 'S’ha eliminat la fila {row}.',
  'rows.moved': 'S’ha mogut a la fila {row} de {total}.',
  'rows.full': 'No es poden afegir més files.',
  'rows.needed': 'Aquesta fila no es pot eliminar.',
  'steps.shown': 'Pas {step} de {total}',
  'form.summary': 'Reviseu aquestes dades',
  'form.row': 'Fila {row}: {message}',
  'form.refused': 'No s’ha pogut enviar el formulari. Torneu-ho a provar.',
  'form.unconfirmed':
    'No hem pogut confirmar que s’hagi rebut el formulari. Les vostres respostes encara són aquí. Torneu-ho a provar.',
  'form.tooLarge': 'El formulari és massa gran per enviar-lo. Escurceu-lo i torneu-ho a provar.',
  'form.fileTooLarge': 'El fitxer «{file}» és massa gran per enviar-lo. Trieu-ne un de més petit.',
  'form.unchecked': 'No s’ha pogut comprovar el camp «{attribute}». Torneu-ho a provar.',
  'form.uncheckedForm': 'No s’ha pogut comprovar el formulari. Torneu-ho a provar.',
  'form.fileChanged':
    'El fitxer del camp «{attribute}» ha canviat o s’ha mogut des que l’heu triat. Torneu-lo a triar.',
  'form.invalid': 'El valor del camp «{attribute}» no és vàlid. Corregiu-lo.',
  'form.tooShort':
    'El camp «{attribute}» ha de tenir com a mínim {min, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'form.tooLong':
    'El camp «{attribute}» pot tenir com a màxim {max, plural, one {# caràcter} many {# de caràcters} other {# caràcters}}.',
  'form.fileNotKept': 'El fitxer «{file}» no s’ha conservat. Torneu-lo a triar.',
  'form.tooManyRows': 'Hi havia massa files per mostrar-les totes. Falten les últimes.',
  'form.tooManyErrors': 'Hi ha massa errors per mostrar-los tots. Corregiu aquests i torneu-ho a provar.',
};

export default catalogue;
