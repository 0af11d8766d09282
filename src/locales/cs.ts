import type { Catalogue } from '../messages/catalogues.js';

/**
 * Czech, with "vy". "Pole" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Pole „{attribute}“ musí mít hodnotu „{true}“ nebo „{false}“.',
  'captcha.message': 'Do pole „{attribute}“ opište zobrazený kód.',
  'compare.message': 'Hodnota pole „{attribute}“ musí být stejná jako „{compareValueOrAttribute}“.',
  'compare.notEqual': 'Hodnota pole „{attribute}“ musí být jiná než „{compareValueOrAttribute}“.',
  'compare.greater': 'Hodnota pole „{attribute}“ musí být větší než „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual': 'Hodnota pole „{attribute}“ nesmí být menší než „{compareValueOrAttribute}“.',
  'compare.less': 'Hodnota pole „{attribute}“ musí být menší než „{compareValueOrAttribute}“.',
  'compare.lessOrEqual': 'Hodnota pole „{attribute}“ nesmí být větší než „{compareValueOrAttribute}“.',
  'compare.greater.date': 'Údaj v poli „{attribute}“ musí být pozdější než „{compareValueOrAttribute}“.',
  'compare.greaterOrEqual.date': 'Údaj v poli „{attribute}“ nesmí být dřívější než „{compareValueOrAttribute}“.',
  'compare.less.date': 'Údaj v poli „{attribute}“ musí být dřívější než „{compareValueOrAttribute}“.',
  'compare.lessOrEqual.date': 'Údaj v poli „{attribute}“ nesmí být pozdější než „{compareValueOrAttribute}“.',
  'compare.otherInvalid': 'Nejprve opravte pole „{compareAttribute}“, aby bylo možné zkontrolovat pole „{attribute}“.',
  'count.tooFew':
    'Pole „{attribute}“ musí obsahovat alespoň {min, plural, one {# položku} few {# položky} many {# položky} other {# položek}}.',
  'count.tooMany':
    'Pole „{attribute}“ může obsahovat nejvýše {max, plural, one {# položku} few {# položky} many {# položky} other {# položek}}.',
  'creditCard.message':
    'Do pole „{attribute}“ zadejte úplné číslo karty. Zkontrolujte, zda některá číslice nechybí nebo není zadána chybně.',
  'date.message': 'Do pole „{attribute}“ zadejte platné datum nebo čas, např. {example}.',
  'date.tooSmall': 'Údaj v poli „{attribute}“ nesmí být dřívější než {min}.',
  'date.tooBig': 'Údaj v poli „{attribute}“ nesmí být pozdější než {max}.',
  'date.between': 'Údaj v poli „{attribute}“ musí být mezi {min} a {max}.',
  'distinct.message': 'Hodnota pole „{attribute}“ se musí lišit od předchozích.',
  'distinct.list': 'Pole „{attribute}“ obsahuje hodnotu „{value}“ vícekrát. Ponechte ji jen jednou.',
  'each.message': 'Pole „{attribute}“ musí obsahovat seznam.',
  'each.item': 'V poli „{attribute}“ opravte neplatnou položku „{value}“.',
  'email.message': 'Do pole „{attribute}“ zadejte e-mailovou adresu, např. jmeno@example.com.',
  'exist.message': 'Hodnota pole „{attribute}“ nebyla nalezena. Vyberte některou z existujících.',
  'file.uploadRequired': 'V poli „{attribute}“ vyberte soubor.',
  'file.tooMany': 'Vyberte nejvýše {limit, plural, one {# soubor} few {# soubory} many {# souboru} other {# souborů}}.',
  'file.tooFew': 'Vyberte alespoň {limit, plural, one {# soubor} few {# soubory} many {# souboru} other {# souborů}}.',
  'file.tooBig': 'Soubor „{file}“ je příliš velký. Vyberte menší (nejvýše {formattedLimit}).',
  'file.tooSmall': 'Soubor „{file}“ je příliš malý. Vyberte větší (alespoň {formattedLimit}).',
  'file.wrongExtension': 'Soubor „{file}“ má nesprávný formát. Vyberte jeden z těchto: {extensions}.',
  'file.wrongMimeType': 'Soubor „{file}“ je nesprávného typu. Vyberte jeden z těchto: {mimeTypes}.',
  'file.wrongContent': 'Obsah souboru „{file}“ neodpovídá jeho názvu. Vyberte jiný soubor nebo opravte příponu.',
  'file.empty': 'Soubor „{file}“ je prázdný. Vyberte jiný.',
  'file.notImage': 'Soubor „{file}“ není obrázek. Vyberte např. soubor JPEG nebo PNG.',
  'file.underWidth':
    'Obrázek „{file}“ musí mít na šířku alespoň {limit, plural, one {# pixel} few {# pixely} many {# pixelu} other {# pixelů}}.',
  'file.underHeight':
    'Obrázek „{file}“ musí mít na výšku alespoň {limit, plural, one {# pixel} few {# pixely} many {# pixelu} other {# pixelů}}.',
  'file.overWidth':
    'Obrázek „{file}“ může mít na šířku nejvýše {limit, plural, one {# pixel} few {# pixely} many {# pixelu} other {# pixelů}}.',
  'file.overHeight':
    'Obrázek „{file}“ může mít na výšku nejvýše {limit, plural, one {# pixel} few {# pixely} many {# pixelu} other {# pixelů}}.',
  'iban.message':
    'Do pole „{attribute}“ zadejte celý IBAN, který začíná dvěma písmeny. Zkontrolujte, zda některý znak nechybí nebo není zadán chybně.',
  'in.message': 'V poli „{attribute}“ vyberte jednu z nabízených možností.',
  'in.not': 'Pole „{attribute}“ nesmí mít hodnotu „{value}“. Zvolte jinou.',
  'ip.message': 'Do pole „{attribute}“ zadejte platnou IP adresu.',
  'ip.noSubnet': 'Adresa v poli „{attribute}“ musí končit délkou prefixu, např. /24.',
  'ip.hasSubnet': 'Do pole „{attribute}“ zadejte jednu adresu bez délky prefixu.',
  'ip.wrongCidr': 'Délka prefixu v poli „{attribute}“ může být nejvýše 32 pro IPv4 nebo 128 pro IPv6.',
  'ip.ipv4NotAllowed': 'Do pole „{attribute}“ zadejte adresu IPv6.',
  'ip.ipv6NotAllowed': 'Do pole „{attribute}“ zadejte adresu IPv4.',
  'ip.notInRange': 'Do pole „{attribute}“ zadejte adresu z povoleného rozsahu.',
  'join.tooLong': 'Hodnota pole „{attribute}“ je příliš dlouhá. Zkraťte její části.',
  'jsonValue.repeated': 'Pole „{attribute}“ obsahuje stejnou položku vícekrát. Ponechte ji jen jednou.',
  'match.message': 'Hodnota pole „{attribute}“ nemá očekávaný formát. Zkontrolujte její zápis.',
  'number.message': 'Do pole „{attribute}“ zadejte číslo, např. {example}.',
  'number.tooSmall': 'Hodnota pole „{attribute}“ musí být alespoň {min, number}.',
  'number.tooBig': 'Hodnota pole „{attribute}“ může být nejvýše {max, number}.',
  'number.wrongStep': 'Hodnota pole „{attribute}“ musí být násobkem čísla {step, number}.',
  'number.integer': 'Do pole „{attribute}“ zadejte celé číslo, např. {example}.',
  'number.stepFromMin': 'Hodnota pole „{attribute}“ se musí zvyšovat od {min, number} v krocích po {step, number}.',
  'number.decimals':
    'Hodnota pole „{attribute}“ může mít nejvýše {places, plural, one {# desetinné místo} few {# desetinná místa} many {# desetinného místa} other {# desetinných míst}}.',
  'password.message': 'Pole „{attribute}“ musí obsahovat text.',
  'password.tooShort':
    'Pole „{attribute}“ musí obsahovat alespoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'password.noLower': 'Pole „{attribute}“ musí obsahovat malé písmeno.',
  'password.noUpper': 'Pole „{attribute}“ musí obsahovat velké písmeno.',
  'password.noDigit': 'Pole „{attribute}“ musí obsahovat číslici.',
  'password.noSymbol': 'Pole „{attribute}“ musí obsahovat speciální znak, např. ! nebo -.',
  'phone.message': 'Do pole „{attribute}“ zadejte úplné telefonní číslo, např. {example}.',
  'phone.international':
    'Do pole „{attribute}“ zadejte úplné telefonní číslo se znakem + a předvolbou země, např. {example}.',
  'postalCode.message':
    'Hodnota pole „{attribute}“ neodpovídá zemi ({country}). Zkontrolujte, zda některý znak nechybí nebo není zadán chybně.',
  'postalCode.example': 'Hodnota pole „{attribute}“ neodpovídá zemi ({country}). Zadejte ji podle vzoru {example}.',
  'postalCode.notText': 'Pole „{attribute}“ musí obsahovat text.',
  'required.message': 'Vyplňte pole „{attribute}“.',
  'required.accepted': 'Zaškrtněte pole „{attribute}“.',
  'required.requiredValue': 'Pole „{attribute}“ musí mít hodnotu „{requiredValue}“.',
  'someOf.tooFew': 'Vyplňte alespoň {min, plural, one {jedno} few {#} many {#} other {#}} z těchto polí: {attributes}.',
  'someOf.tooMany':
    'Vyplňte nejvýše {max, plural, one {jedno} few {#} many {#} other {#}} z těchto polí: {attributes}.',
  'string.message': 'Pole „{attribute}“ musí obsahovat text.',
  'string.tooShort':
    'Pole „{attribute}“ musí obsahovat alespoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'string.tooLong':
    'Pole „{attribute}“ může obsahovat nejvýše {max, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'string.notEqual':
    'Pole „{attribute}“ musí obsahovat přesně {length, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'sum.message': 'Součet ({attributes}) lze spočítat, jen pokud jsou všechny hodnoty čísla.',
  'sum.notEqual': 'Součet ({attributes}) musí být {equals, number}. Nyní je {sum, number}.',
  'sum.tooSmall': 'Součet ({attributes}) musí být alespoň {min, number}. Nyní je {sum, number}.',
  'sum.tooBig': 'Součet ({attributes}) může být nejvýše {max, number}. Nyní je {sum, number}.',
  'unique.message': 'Hodnota „{value}“ v poli „{attribute}“ se už používá. Zvolte jinou.',
  'unique.combination': 'Tato kombinace se už používá: {attributes}. Změňte jednu z hodnot.',
  'url.message': 'Do pole „{attribute}“ zadejte úplnou adresu, např. {example}.',
  'words.message': 'Pole „{attribute}“ musí obsahovat text.',
  'words.tooShort':
    'Pole „{attribute}“ musí obsahovat alespoň {min, plural, one {# slovo} few {# slova} many {# slova} other {# slov}}.',
  'words.tooLong':
    'Pole „{attribute}“ může obsahovat nejvýše {max, plural, one {# slovo} few {# slova} many {# slova} other {# slov}}.',
  'counter.charactersLeft':
    '{count, plural, one {Zbývá # znak} few {Zbývají # znaky} many {Zbývá # znaku} other {Zbývá # znaků}}',
  'counter.charactersOver': '{count, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}} nad limit',
  'counter.wordsLeft':
    '{count, plural, one {Zbývá # slovo} few {Zbývají # slova} many {Zbývá # slova} other {Zbývá # slov}}',
  'counter.wordsOver': '{count, plural, one {# slovo} few {# slova} many {# slova} other {# slov}} nad limit',
  'counter.bytesLeft':
    '{count, plural, one {Zbývá # bajt} few {Zbývají # bajty} many {Zbývá # bajtu} other {Zbývá # bajtů}}',
  'counter.bytesOver': '{count, plural, one {# bajt} few {# bajty} many {# bajtu} other {# bajtů}} nad limit',
  'section.shown': 'Nyní zobrazeno: {name}',
  'section.hidden': 'Nyní skryto: {name}',
  'rows.added': 'Řádek {row} byl přidán.',
  'rows.removed': 'Řádek {row} byl odebrán.',
  'rows.moved': 'Přesunuto na řádek {row} z {total}.',
  'rows.full': 'Další řádky už nelze přidat.',
  'rows.needed': 'Tento řádek nelze odebrat.',
  'steps.shown': 'Krok {step} z {total}',
  'form.summary': 'Zkontrolujte tyto údaje',
  'form.row': 'Řádek {row}: {message}',
  'form.refused': 'Formulář se nepodařilo odeslat. Zkuste to znovu.',
  'form.unconfirmed': 'Nepodařilo se potvrdit, že byl formulář přijat. Vaše údaje zůstaly vyplněné. Zkuste to znovu.',
  'form.tooLarge': 'Formulář je pro odeslání příliš velký. Zkraťte ho a zkuste to znovu.',
  'form.fileTooLarge': 'Soubor „{file}“ je pro odeslání příliš velký. Vyberte menší.',
  'form.unchecked': 'Pole „{attribute}“ se nepodařilo zkontrolovat. Zkuste to znovu.',
  'form.uncheckedForm': 'Formulář se nepodařilo zkontrolovat. Zkuste to znovu.',
  'form.fileChanged': 'Soubor v poli „{attribute}“ byl po výběru změněn nebo přesunut. Vyberte ho znovu.',
  'form.invalid': 'Hodnota pole „{attribute}“ není platná. Opravte ji.',
  'form.tooShort':
    'Pole „{attribute}“ musí obsahovat alespoň {min, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'form.tooLong':
    'Pole „{attribute}“ může obsahovat nejvýše {max, plural, one {# znak} few {# znaky} many {# znaku} other {# znaků}}.',
  'form.fileNotKept': 'Soubor „{file}“ nebyl uchován. Vyberte ho znovu.',
  'form.tooManyRows': 'Řádků bylo příliš mnoho na to, aby se zobrazily všechny. Poslední z nich chybí.',
  'form.tooManyErrors': 'Chyb je příliš mnoho, a proto nejsou uvedeny všechny. Opravte tyto a zkuste to znovu.',
};

export default catalogue;
