import type { Catalogue } from '../messages/catalogues.js';

/**
 * Polish. "Pole" takes the case, so that a label never has to.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Pole „{attribute}” musi mieć wartość „{true}” lub „{false}”.',
  'captcha.message': 'Wpisz w polu „{attribute}” wyświetlony kod.',
  'compare.message': 'Wartość pola „{attribute}” musi być taka sama jak „{compareValueOrAttribute}”.',
  'compare.notEqual': 'Wartość pola „{attribute}” musi być inna niż „{compareValueOrAttribute}”.',
  'compare.greater': 'Wartość pola „{attribute}” musi być większa niż „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual': 'Wartość pola „{attribute}” nie może być mniejsza niż „{compareValueOrAttribute}”.',
  'compare.less': 'Wartość pola „{attribute}” musi być mniejsza niż „{compareValueOrAttribute}”.',
  'compare.lessOrEqual': 'Wartość pola „{attribute}” nie może być większa niż „{compareValueOrAttribute}”.',
  'compare.otherInvalid': 'Najpierw popraw pole „{compareAttribute}”, aby można było sprawdzić pole „{attribute}”.',
  'compare.greater.date': 'Wartość pola „{attribute}” musi być późniejsza niż „{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date':
    'Wartość pola „{attribute}” nie może być wcześniejsza niż „{compareValueOrAttribute}”.',
  'compare.less.date': 'Wartość pola „{attribute}” musi być wcześniejsza niż „{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date': 'Wartość pola „{attribute}” nie może być późniejsza niż „{compareValueOrAttribute}”.',
  'count.tooFew':
    'Pole „{attribute}” musi zawierać co najmniej {min, plural, one {# pozycję} few {# pozycje} many {# pozycji} other {# pozycji}}.',
  'count.tooMany':
    'Pole „{attribute}” może zawierać maksymalnie {max, plural, one {# pozycję} few {# pozycje} many {# pozycji} other {# pozycji}}.',
  'creditCard.message':
    'Wpisz w polu „{attribute}” długi numer z karty. Sprawdź, czy żadna cyfra nie została pominięta lub błędnie wpisana.',
  'date.message': 'Wpisz w polu „{attribute}” prawidłową datę lub godzinę, np. {example}.',
  'date.tooSmall': 'Wartość pola „{attribute}” nie może być wcześniejsza niż {min}.',
  'date.tooBig': 'Wartość pola „{attribute}” nie może być późniejsza niż {max}.',
  'date.between': 'Wartość pola „{attribute}” musi mieścić się między {min} a {max}.',
  'distinct.message': 'Wartość pola „{attribute}” musi różnić się od poprzednich.',
  'distinct.list': 'Wartość „{value}” powtarza się w polu „{attribute}”. Usuń powtórzenia.',
  'each.message': 'Pole „{attribute}” musi zawierać listę.',
  'each.item': 'Popraw w polu „{attribute}” nieprawidłową pozycję „{value}”.',
  'email.message': 'Wpisz w polu „{attribute}” adres e-mail, np. nazwa@example.com.',
  'exist.message': 'Nie znaleziono wartości podanej w polu „{attribute}”. Wybierz istniejącą.',
  'file.uploadRequired': 'Wybierz plik w polu „{attribute}”.',
  'file.tooMany': 'Wybierz maksymalnie {limit, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}.',
  'file.tooFew': 'Wybierz co najmniej {limit, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}.',
  'file.tooBig': 'Plik „{file}” jest za duży. Wybierz mniejszy (maksymalnie {formattedLimit}).',
  'file.tooSmall': 'Plik „{file}” jest za mały. Wybierz większy (co najmniej {formattedLimit}).',
  'file.wrongExtension': 'Plik „{file}” ma niewłaściwy format. Wybierz jeden z tych: {extensions}.',
  'file.wrongMimeType': 'Plik „{file}” ma niewłaściwy typ. Wybierz jeden z tych: {mimeTypes}.',
  'file.notImage': 'Plik „{file}” nie jest obrazem. Wybierz np. plik JPEG lub PNG.',
  'file.underWidth':
    'Obraz „{file}” musi mieć co najmniej {limit, plural, one {# piksel} few {# piksele} many {# pikseli} other {# piksela}} szerokości.',
  'file.underHeight':
    'Obraz „{file}” musi mieć co najmniej {limit, plural, one {# piksel} few {# piksele} many {# pikseli} other {# piksela}} wysokości.',
  'file.overWidth':
    'Obraz „{file}” może mieć maksymalnie {limit, plural, one {# piksel} few {# piksele} many {# pikseli} other {# piksela}} szerokości.',
  'file.overHeight':
    'Obraz „{file}” może mieć maksymalnie {limit, plural, one {# piksel} few {# piksele} many {# pikseli} other {# piksela}} wysokości.',
  'file.wrongContent': 'Zawartość pliku „{file}” nie odpowiada jego nazwie. Wybierz inny plik lub popraw rozszerzenie.',
  'file.empty': 'Plik „{file}” jest pusty. Wybierz inny.',
  'iban.message':
    'Wpisz w polu „{attribute}” pełny numer IBAN, zaczynający się od dwóch liter. Sprawdź, czy żaden znak nie został pominięty lub błędnie wpisany.',
  'in.message': 'Wybierz w polu „{attribute}” jedną z dostępnych opcji.',
  'in.not': 'Pole „{attribute}” nie może mieć wartości „{value}”. Wybierz inną.',
  'ip.message': 'Wpisz w polu „{attribute}” prawidłowy adres IP.',
  'ip.noSubnet': 'Adres w polu „{attribute}” musi kończyć się długością prefiksu, np. /24.',
  'ip.hasSubnet': 'Wpisz w polu „{attribute}” pojedynczy adres, bez długości prefiksu.',
  'ip.wrongCidr': 'Długość prefiksu w polu „{attribute}” może wynosić najwyżej 32 dla IPv4 lub 128 dla IPv6.',
  'ip.ipv4NotAllowed': 'Wpisz w polu „{attribute}” adres IPv6.',
  'ip.ipv6NotAllowed': 'Wpisz w polu „{attribute}” adres IPv4.',
  'ip.notInRange': 'Wpisz w polu „{attribute}” adres z dozwolonego zakresu.',
  'join.tooLong': 'Wartość pola „{attribute}” jest za długa. Skróć jej części.',
  'jsonValue.repeated': 'Ta sama wartość powtarza się w polu „{attribute}”. Usuń powtórzenia.',
  'match.message': 'Wartość pola „{attribute}” ma nieprawidłowy format. Sprawdź jej zapis.',
  'number.message': 'Wpisz w polu „{attribute}” liczbę, np. {example}.',
  'number.tooSmall': 'Wartość pola „{attribute}” musi wynosić co najmniej {min, number}.',
  'number.tooBig': 'Wartość pola „{attribute}” może wynosić najwyżej {max, number}.',
  'number.integer': 'Wpisz w polu „{attribute}” liczbę całkowitą, np. {example}.',
  'number.wrongStep': 'Wartość pola „{attribute}” musi być wielokrotnością liczby {step, number}.',
  'number.stepFromMin': 'Wartość pola „{attribute}” musi rosnąć co {step, number}, począwszy od {min, number}.',
  'number.decimals':
    'Wartość pola „{attribute}” może mieć maksymalnie {places, plural, one {# miejsce} few {# miejsca} many {# miejsc} other {# miejsca}} po przecinku.',
  'password.message': 'Pole „{attribute}” musi zawierać tekst.',
  'password.tooShort':
    'Pole „{attribute}” musi zawierać co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'password.noLower': 'Pole „{attribute}” musi zawierać małą literę.',
  'password.noUpper': 'Pole „{attribute}” musi zawierać wielką literę.',
  'password.noDigit': 'Pole „{attribute}” musi zawierać cyfrę.',
  'password.noSymbol': 'Pole „{attribute}” musi zawierać znak specjalny, np. „!” lub „-”.',
  'phone.message': 'Wpisz w polu „{attribute}” pełny numer telefonu, np. {example}.',
  'phone.international':
    'Wpisz w polu „{attribute}” pełny numer telefonu ze znakiem + i numerem kierunkowym kraju, np. {example}.',
  'postalCode.notText': 'Pole „{attribute}” musi zawierać tekst.',
  'postalCode.message':
    'Wartość pola „{attribute}” nie pasuje do kraju ({country}). Sprawdź, czy żaden znak nie został pominięty lub błędnie wpisany.',
  'postalCode.example': 'Wartość pola „{attribute}” nie pasuje do kraju ({country}). Wpisz ją według wzoru: {example}.',
  'required.message': 'Wypełnij pole „{attribute}”.',
  'required.accepted': 'Zaznacz pole „{attribute}”.',
  'required.requiredValue': 'Pole „{attribute}” musi mieć wartość „{requiredValue}”.',
  'someOf.tooFew':
    'Wypełnij co najmniej {min, plural, one {jedno} few {#} many {#} other {#}} z tych pól: {attributes}.',
  'someOf.tooMany':
    'Wypełnij maksymalnie {max, plural, one {jedno} few {#} many {#} other {#}} z tych pól: {attributes}.',
  'string.message': 'Pole „{attribute}” musi zawierać tekst.',
  'string.tooShort':
    'Pole „{attribute}” musi zawierać co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'string.tooLong':
    'Pole „{attribute}” może zawierać maksymalnie {max, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'string.notEqual':
    'Pole „{attribute}” musi zawierać dokładnie {length, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'sum.message': 'Sumę ({attributes}) można obliczyć tylko wtedy, gdy każda wartość jest liczbą.',
  'sum.notEqual': 'Suma ({attributes}) musi wynosić {equals, number}. Teraz wynosi {sum, number}.',
  'sum.tooSmall': 'Suma ({attributes}) musi wynosić co najmniej {min, number}. Teraz wynosi {sum, number}.',
  'sum.tooBig': 'Suma ({attributes}) może wynosić najwyżej {max, number}. Teraz wynosi {sum, number}.',
  'unique.message': 'Wartość „{value}” w polu „{attribute}” jest już zajęta. Wybierz inną.',
  'unique.combination': 'Ta kombinacja jest już zajęta: {attributes}. Zmień jedną z wartości.',
  'url.message': 'Wpisz w polu „{attribute}” pełny adres, np. {example}.',
  'words.message': 'Pole „{attribute}” musi zawierać tekst.',
  'words.tooShort':
    'Pole „{attribute}” musi zawierać co najmniej {min, plural, one {# słowo} few {# słowa} many {# słów} other {# słowa}}.',
  'words.tooLong':
    'Pole „{attribute}” może zawierać maksymalnie {max, plural, one {# słowo} few {# słowa} many {# słów} other {# słowa}}.',
  'counter.charactersLeft':
    '{count, plural, one {Pozostał # znak} few {Pozostały # znaki} many {Pozostało # znaków} other {Pozostało # znaku}}',
  'counter.charactersOver': 'O {count, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}} za dużo',
  'counter.wordsLeft':
    '{count, plural, one {Pozostało # słowo} few {Pozostały # słowa} many {Pozostało # słów} other {Pozostało # słowa}}',
  'counter.wordsOver': 'O {count, plural, one {# słowo} few {# słowa} many {# słów} other {# słowa}} za dużo',
  'counter.bytesLeft':
    '{count, plural, one {Pozostał # bajt} few {Pozostały # bajty} many {Pozostało # bajtów} other {Pozostało # bajta}}',
  'counter.bytesOver': 'O {count, plural, one {# bajt} few {# bajty} many {# bajtów} other {# bajta}} za dużo',
  'section.shown': 'Wyświetlono: {name}',
  'section.hidden': 'Ukryto: {name}',
  'rows.added': 'Dodano wiersz {row}.',
  'rows.removed': 'Usunięto wiersz {row}.',
  'rows.moved': 'Przeniesiono do wiersza {row} z {total}.',
  'rows.full': 'Nie można dodać więcej wierszy.',
  'rows.needed': 'Nie można usunąć tego wiersza.',
  'steps.shown': 'Krok {step} z {total}',
  'form.summary': 'Sprawdź te dane',
  'form.unchecked': 'Nie udało się sprawdzić pola „{attribute}”. Spróbuj ponownie.',
  'form.uncheckedForm': 'Nie udało się sprawdzić formularza. Spróbuj ponownie.',
  'form.fileChanged': 'Plik w polu „{attribute}” został zmieniony lub przeniesiony po wybraniu. Wybierz go ponownie.',
  'form.invalid': 'Wartość pola „{attribute}” jest nieprawidłowa. Popraw ją.',
  'form.row': 'Wiersz {row}: {message}',
  'form.refused': 'Nie udało się wysłać formularza. Spróbuj ponownie.',
  'form.unconfirmed': 'Nie udało się potwierdzić, że formularz dotarł. Twoje odpowiedzi nadal tu są. Spróbuj ponownie.',
  'form.tooLarge': 'Formularz jest za duży, aby go wysłać. Skróć go i spróbuj ponownie.',
  'form.fileTooLarge': 'Plik „{file}” jest za duży, aby go wysłać. Wybierz mniejszy.',
  'form.tooManyErrors': 'Błędów jest zbyt wiele, aby pokazać wszystkie. Popraw wymienione i spróbuj ponownie.',
  'form.tooShort':
    'Pole „{attribute}” musi zawierać co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'form.tooLong':
    'Pole „{attribute}” może zawierać maksymalnie {max, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}.',
  'form.fileNotKept': 'Plik „{file}” nie został zachowany. Wybierz go ponownie.',
  'form.tooManyRows': 'Wierszy było za dużo, aby wyświetlić wszystkie. Brakuje ostatnich.',
};

export default catalogue;
