import type { Catalogue } from '../messages/catalogues.js';

/**
 * Italian, with the "tu" of web forms. Words agree with "il campo", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Il campo «{attribute}» deve essere «{true}» o «{false}».',
  'captcha.message': 'Inserisci nel campo «{attribute}» il codice mostrato.',
  'compare.message': 'Il campo «{attribute}» deve coincidere con «{compareValueOrAttribute}».',
  'compare.notEqual': 'Il campo «{attribute}» deve essere diverso da «{compareValueOrAttribute}».',
  'compare.greater': 'Il campo «{attribute}» deve essere maggiore di «{compareValueOrAttribute}».',
  'compare.greaterOrEqual': 'Il campo «{attribute}» deve essere maggiore o uguale a «{compareValueOrAttribute}».',
  'compare.less': 'Il campo «{attribute}» deve essere minore di «{compareValueOrAttribute}».',
  'compare.lessOrEqual': 'Il campo «{attribute}» deve essere minore o uguale a «{compareValueOrAttribute}».',
  'compare.otherInvalid': 'Correggi prima «{compareAttribute}» per consentire la verifica del campo «{attribute}».',
  'compare.greater.date': 'Il campo «{attribute}» deve essere successivo a «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date': 'Il campo «{attribute}» non può essere precedente a «{compareValueOrAttribute}».',
  'compare.less.date': 'Il campo «{attribute}» deve essere precedente a «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date': 'Il campo «{attribute}» non può essere successivo a «{compareValueOrAttribute}».',
  'count.tooFew':
    'Il campo «{attribute}» deve contenere almeno {min, plural, one {# elemento} many {# di elementi} other {# elementi}}.',
  'count.tooMany':
    'Il campo «{attribute}» può contenere al massimo {max, plural, one {# elemento} many {# di elementi} other {# elementi}}.',
  'creditCard.message':
    'Inserisci nel campo «{attribute}» il numero lungo riportato sulla carta. Controlla che non ci siano cifre mancanti o errate.',
  'date.message': 'Inserisci nel campo «{attribute}» una data o un’ora valida, ad esempio {example}.',
  'date.tooSmall': 'Il campo «{attribute}» non può essere precedente a {min}.',
  'date.tooBig': 'Il campo «{attribute}» non può essere successivo a {max}.',
  'date.between': 'Il campo «{attribute}» deve essere compreso tra {min} e {max}.',
  'distinct.message': 'Il campo «{attribute}» deve essere diverso dai precedenti.',
  'distinct.list': 'Il valore «{value}» compare più volte nel campo «{attribute}». Rimuovi i duplicati.',
  'each.message': 'Il campo «{attribute}» deve essere un elenco.',
  'each.item': 'Correggi questo elemento non valido del campo «{attribute}»: «{value}».',
  'email.message': 'Inserisci nel campo «{attribute}» un indirizzo email, ad esempio nome@example.com.',
  'exist.message': 'Il valore del campo «{attribute}» non è stato trovato. Scegline uno esistente.',
  'file.uploadRequired': 'Scegli un file per il campo «{attribute}».',
  'file.tooMany': 'Scegli al massimo {limit, plural, one {# file} many {# di file} other {# file}}.',
  'file.tooFew': 'Scegli almeno {limit, plural, one {# file} many {# di file} other {# file}}.',
  'file.tooBig': 'Il file «{file}» è troppo grande. Scegline uno di {formattedLimit} al massimo.',
  'file.tooSmall': 'Il file «{file}» è troppo piccolo. Scegline uno di almeno {formattedLimit}.',
  'file.wrongExtension': 'Il formato del file «{file}» non è ammesso. Scegli uno di questi: {extensions}.',
  'file.wrongMimeType': 'Il tipo del file «{file}» non è ammesso. Scegli uno di questi: {mimeTypes}.',
  'file.notImage': 'Il file «{file}» non è un’immagine. Scegline una, ad esempio in formato JPEG o PNG.',
  'file.underWidth':
    'L’immagine «{file}» deve essere larga almeno {limit, plural, one {# pixel} many {# di pixel} other {# pixel}}.',
  'file.underHeight':
    'L’immagine «{file}» deve essere alta almeno {limit, plural, one {# pixel} many {# di pixel} other {# pixel}}.',
  'file.overWidth':
    'L’immagine «{file}» deve essere larga al massimo {limit, plural, one {# pixel} many {# di pixel} other {# pixel}}.',
  'file.overHeight':
    'L’immagine «{file}» deve essere alta al massimo {limit, plural, one {# pixel} many {# di pixel} other {# pixel}}.',
  'file.wrongContent':
    'Il contenuto del file «{file}» non corrisponde al suo nome. Scegli un altro file o correggi l’estensione.',
  'file.empty': 'Il file «{file}» è vuoto. Scegline un altro.',
  'iban.message':
    'Inserisci nel campo «{attribute}» un IBAN completo, che inizi con due lettere. Controlla che non ci siano caratteri mancanti o errati.',
  'in.message': 'Scegli una delle opzioni disponibili per il campo «{attribute}».',
  'in.not': 'Il campo «{attribute}» non ammette «{value}». Scegli un altro valore.',
  'ip.message': 'Inserisci nel campo «{attribute}» un indirizzo IP valido.',
  'ip.noSubnet': 'Il campo «{attribute}» deve terminare con la lunghezza del prefisso, ad esempio /24.',
  'ip.hasSubnet': 'Inserisci nel campo «{attribute}» un singolo indirizzo, senza lunghezza del prefisso.',
  'ip.wrongCidr':
    'La lunghezza del prefisso nel campo «{attribute}» deve essere al massimo 32 per IPv4 o 128 per IPv6.',
  'ip.ipv4NotAllowed': 'Inserisci nel campo «{attribute}» un indirizzo IPv6.',
  'ip.ipv6NotAllowed': 'Inserisci nel campo «{attribute}» un indirizzo IPv4.',
  'ip.notInRange': 'Inserisci nel campo «{attribute}» un indirizzo di un intervallo consentito.',
  'join.tooLong': 'Il campo «{attribute}» è troppo lungo. Accorcia le sue parti.',
  'jsonValue.repeated': 'Lo stesso valore compare più volte nel campo «{attribute}». Rimuovi i duplicati.',
  'match.message': 'Il campo «{attribute}» non è nel formato previsto. Controlla come è scritto.',
  'number.message': 'Inserisci nel campo «{attribute}» un numero, ad esempio {example}.',
  'number.tooSmall': 'Il campo «{attribute}» deve essere almeno {min, number}.',
  'number.tooBig': 'Il campo «{attribute}» deve essere al massimo {max, number}.',
  'number.integer': 'Inserisci nel campo «{attribute}» un numero intero, ad esempio {example}.',
  'number.wrongStep': 'Il campo «{attribute}» deve essere un multiplo di {step, number}.',
  'number.stepFromMin':
    'Il campo «{attribute}» deve procedere per incrementi di {step, number} a partire da {min, number}.',
  'number.decimals':
    'Il campo «{attribute}» può avere al massimo {places, plural, one {# cifra decimale} many {# di cifre decimali} other {# cifre decimali}}.',
  'password.message': 'Il campo «{attribute}» deve contenere del testo.',
  'password.tooShort':
    'Il campo «{attribute}» deve contenere almeno {min, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'password.noLower': 'Il campo «{attribute}» deve contenere una lettera minuscola.',
  'password.noUpper': 'Il campo «{attribute}» deve contenere una lettera maiuscola.',
  'password.noDigit': 'Il campo «{attribute}» deve contenere una cifra.',
  'password.noSymbol': 'Il campo «{attribute}» deve contenere un simbolo, ad esempio «!» o «-».',
  'phone.message': 'Inserisci nel campo «{attribute}» un numero di telefono completo, ad esempio {example}.',
  'phone.international':
    'Inserisci nel campo «{attribute}» un numero di telefono completo, con + e il prefisso internazionale, ad esempio {example}.',
  'postalCode.notText': 'Il campo «{attribute}» deve contenere del testo.',
  'postalCode.message':
    'Il campo «{attribute}» non corrisponde al paese ({country}). Controlla che non ci siano caratteri mancanti o errati.',
  'postalCode.example':
    'Il campo «{attribute}» non corrisponde al paese ({country}). Scrivilo come in questo esempio: {example}.',
  'required.message': 'Compila il campo «{attribute}».',
  'required.accepted': 'È necessario accettare «{attribute}».',
  'required.requiredValue': 'Il campo «{attribute}» deve avere il valore «{requiredValue}».',
  'someOf.tooFew': 'Compila almeno {min, plural, one {uno} many {#} other {#}} di questi campi: {attributes}.',
  'someOf.tooMany': 'Compila al massimo {max, plural, one {uno} many {#} other {#}} di questi campi: {attributes}.',
  'string.message': 'Il campo «{attribute}» deve contenere del testo.',
  'string.tooShort':
    'Il campo «{attribute}» deve contenere almeno {min, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'string.tooLong':
    'Il campo «{attribute}» deve contenere al massimo {max, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'string.notEqual':
    'Il campo «{attribute}» deve contenere esattamente {length, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'sum.message': 'Il totale ({attributes}) si può calcolare solo se tutti i valori sono numeri.',
  'sum.notEqual': 'Il totale ({attributes}) deve essere {equals, number}. Ora è {sum, number}.',
  'sum.tooSmall': 'Il totale ({attributes}) deve essere almeno {min, number}. Ora è {sum, number}.',
  'sum.tooBig': 'Il totale ({attributes}) deve essere al massimo {max, number}. Ora è {sum, number}.',
  'unique.message': 'Il valore «{value}» del campo «{attribute}» è già in uso. Scegline un altro.',
  'unique.combination': 'Questa combinazione è già in uso: {attributes}. Modifica uno dei valori.',
  'url.message': 'Inserisci nel campo «{attribute}» un indirizzo completo, ad esempio {example}.',
  'words.message': 'Il campo «{attribute}» deve contenere del testo.',
  'words.tooShort':
    'Il campo «{attribute}» deve contenere almeno {min, plural, one {# parola} many {# di parole} other {# parole}}.',
  'words.tooLong':
    'Il campo «{attribute}» deve contenere al massimo {max, plural, one {# parola} many {# di parole} other {# parole}}.',
  'counter.charactersLeft':
    '{count, plural, one {Resta # carattere} many {Restano # di caratteri} other {Restano # caratteri}}',
  'counter.charactersOver': '{count, plural, one {# carattere} many {# di caratteri} other {# caratteri}} di troppo',
  'counter.wordsLeft': '{count, plural, one {Resta # parola} many {Restano # di parole} other {Restano # parole}}',
  'counter.wordsOver': '{count, plural, one {# parola} many {# di parole} other {# parole}} di troppo',
  'counter.bytesLeft': '{count, plural, one {Resta # byte} many {Restano # di byte} other {Restano # byte}}',
  'counter.bytesOver': '{count, plural, one {# byte} many {# di byte} other {# byte}} di troppo',
  'section.shown': 'Sezione visibile: {name}',
  'section.hidden': 'Sezione nascosta: {name}',
  'rows.added': 'Riga {row} aggiunta.',
  'rows.removed': 'Riga {row} rimossa.',
  'rows.moved': 'Riga spostata in posizione {row} di {total}.',
  'rows.full': 'Non è possibile aggiungere altre righe.',
  'rows.needed': 'Questa riga non può essere rimossa.',
  'steps.shown': 'Passaggio {step} di {total}',
  'form.summary': 'Controlla questi dati',
  'form.unchecked': 'Non è stato possibile verificare il campo «{attribute}». Riprova.',
  'form.uncheckedForm': 'Non è stato possibile verificare il modulo. Riprova.',
  'form.fileChanged':
    'Il file del campo «{attribute}» è stato modificato o spostato dopo che lo hai scelto. Sceglilo di nuovo.',
  'form.invalid': 'Il campo «{attribute}» non è valido. Controllalo.',
  'form.row': 'Riga {row}: {message}',
  'form.refused': 'Non è stato possibile inviare il modulo. Riprova.',
  'form.unconfirmed':
    'Non è stato possibile confermare la ricezione del modulo. Le tue risposte sono ancora qui. Riprova.',
  'form.tooLarge': 'Il modulo è troppo grande per essere inviato. Accorcialo e riprova.',
  'form.fileTooLarge': 'Il file «{file}» è troppo grande per essere inviato. Scegline uno più piccolo.',
  'form.tooManyErrors': 'Gli errori sono troppi per elencarli tutti. Correggi questi, poi riprova.',
  'form.tooShort':
    'Il campo «{attribute}» deve contenere almeno {min, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'form.tooLong':
    'Il campo «{attribute}» deve contenere al massimo {max, plural, one {# carattere} many {# di caratteri} other {# caratteri}}.',
  'form.fileNotKept': 'Il file «{file}» non è stato conservato. Sceglilo di nuovo.',
  'form.tooManyRows': 'Le righe erano troppe per mostrarle tutte. Mancano le ultime.',
};

export default catalogue;
