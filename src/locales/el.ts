import type { Catalogue } from '../messages/catalogues.js';

/**
 * Greek, in the polite plural. Words agree with "το πεδίο" or "η τιμή", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Επιλέξτε «{true}» ή «{false}» στο πεδίο «{attribute}».',
  'captcha.message': 'Εισαγάγετε στο πεδίο «{attribute}» τον κωδικό που εμφανίζεται.',
  'compare.message': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι ίδια με «{compareValueOrAttribute}».',
  'compare.notEqual': 'Η τιμή του πεδίου «{attribute}» πρέπει να διαφέρει από «{compareValueOrAttribute}».',
  'compare.greater': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι μεγαλύτερη από «{compareValueOrAttribute}».',
  'compare.greaterOrEqual':
    'Η τιμή του πεδίου «{attribute}» δεν μπορεί να είναι μικρότερη από «{compareValueOrAttribute}».',
  'compare.less': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι μικρότερη από «{compareValueOrAttribute}».',
  'compare.lessOrEqual':
    'Η τιμή του πεδίου «{attribute}» δεν μπορεί να είναι μεγαλύτερη από «{compareValueOrAttribute}».',
  'compare.otherInvalid':
    'Διορθώστε πρώτα το πεδίο «{compareAttribute}», για να μπορεί να ελεγχθεί το πεδίο «{attribute}».',
  'compare.greater.date':
    'Η τιμή του πεδίου «{attribute}» πρέπει να είναι μεταγενέστερη από «{compareValueOrAttribute}».',
  'compare.greaterOrEqual.date':
    'Η τιμή του πεδίου «{attribute}» δεν μπορεί να είναι προγενέστερη από «{compareValueOrAttribute}».',
  'compare.less.date': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι προγενέστερη από «{compareValueOrAttribute}».',
  'compare.lessOrEqual.date':
    'Η τιμή του πεδίου «{attribute}» δεν μπορεί να είναι μεταγενέστερη από «{compareValueOrAttribute}».',
  'count.tooFew':
    'Το πεδίο «{attribute}» πρέπει να περιέχει τουλάχιστον {min, plural, one {# στοιχείο} other {# στοιχεία}}.',
  'count.tooMany':
    'Το πεδίο «{attribute}» πρέπει να περιέχει το πολύ {max, plural, one {# στοιχείο} other {# στοιχεία}}.',
  'creditCard.message':
    'Εισαγάγετε στο πεδίο «{attribute}» τον πλήρη αριθμό που αναγράφεται στην κάρτα. Ελέγξτε μήπως κάποιο ψηφίο λείπει ή είναι λάθος.',
  'date.message': 'Εισαγάγετε στο πεδίο «{attribute}» μια έγκυρη ημερομηνία ή ώρα, π.χ. {example}.',
  'date.tooSmall': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι {min} ή μεταγενέστερη.',
  'date.tooBig': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι {max} ή προγενέστερη.',
  'date.between': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι μεταξύ {min} και {max}.',
  'distinct.message': 'Η τιμή του πεδίου «{attribute}» πρέπει να διαφέρει από τις προηγούμενες.',
  'distinct.list': 'Η τιμή «{value}» επαναλαμβάνεται στο πεδίο «{attribute}». Αφαιρέστε τις επαναλήψεις.',
  'each.message': 'Το πεδίο «{attribute}» πρέπει να περιέχει λίστα.',
  'each.item': 'Διορθώστε το μη έγκυρο στοιχείο «{value}» στο πεδίο «{attribute}».',
  'email.message': 'Εισαγάγετε στο πεδίο «{attribute}» μια διεύθυνση email, π.χ. name@example.com.',
  'exist.message': 'Η τιμή του πεδίου «{attribute}» δεν βρέθηκε. Επιλέξτε μια υπάρχουσα τιμή.',
  'file.uploadRequired': 'Επιλέξτε ένα αρχείο για το πεδίο «{attribute}».',
  'file.tooMany': 'Επιλέξτε το πολύ {limit, plural, one {# αρχείο} other {# αρχεία}}.',
  'file.tooFew': 'Επιλέξτε τουλάχιστον {limit, plural, one {# αρχείο} other {# αρχεία}}.',
  'file.tooBig': 'Το αρχείο «{file}» είναι πολύ μεγάλο. Επιλέξτε ένα αρχείο έως {formattedLimit}.',
  'file.tooSmall': 'Το αρχείο «{file}» είναι πολύ μικρό. Επιλέξτε ένα αρχείο τουλάχιστον {formattedLimit}.',
  'file.wrongExtension': 'Η μορφή του αρχείου «{file}» δεν είναι αποδεκτή. Επιλέξτε μία από τις εξής: {extensions}.',
  'file.wrongMimeType': 'Ο τύπος του αρχείου «{file}» δεν είναι αποδεκτός. Επιλέξτε έναν από τους εξής: {mimeTypes}.',
  'file.notImage': 'Το αρχείο «{file}» δεν είναι εικόνα. Επιλέξτε π.χ. ένα αρχείο JPEG ή PNG.',
  'file.underWidth':
    'Η εικόνα «{file}» πρέπει να έχει πλάτος τουλάχιστον {limit, plural, one {# pixel} other {# pixel}}.',
  'file.underHeight':
    'Η εικόνα «{file}» πρέπει να έχει ύψος τουλάχιστον {limit, plural, one {# pixel} other {# pixel}}.',
  'file.overWidth': 'Η εικόνα «{file}» πρέπει να έχει πλάτος το πολύ {limit, plural, one {# pixel} other {# pixel}}.',
  'file.overHeight': 'Η εικόνα «{file}» πρέπει να έχει ύψος το πολύ {limit, plural, one {# pixel} other {# pixel}}.',
  'file.wrongContent':
    'Το περιεχόμενο του αρχείου «{file}» δεν αντιστοιχεί στο όνομά του. Επιλέξτε άλλο αρχείο ή διορθώστε την επέκτασή του.',
  'file.empty': 'Το αρχείο «{file}» είναι κενό. Επιλέξτε άλλο αρχείο.',
  'iban.message':
    'Εισαγάγετε στο πεδίο «{attribute}» έναν πλήρη αριθμό IBAN, που αρχίζει με δύο γράμματα. Ελέγξτε μήπως κάποιος χαρακτήρας λείπει ή είναι λάθος.',
  'in.message': 'Επιλέξτε στο πεδίο «{attribute}» μία από τις διαθέσιμες τιμές.',
  'in.not': 'Η τιμή «{value}» δεν επιτρέπεται στο πεδίο «{attribute}». Επιλέξτε άλλη.',
  'ip.message': 'Εισαγάγετε στο πεδίο «{attribute}» μια έγκυρη διεύθυνση IP.',
  'ip.noSubnet': 'Η διεύθυνση στο πεδίο «{attribute}» πρέπει να τελειώνει με μήκος προθέματος, π.χ. /24.',
  'ip.hasSubnet': 'Εισαγάγετε στο πεδίο «{attribute}» μία μόνο διεύθυνση, χωρίς μήκος προθέματος.',
  'ip.wrongCidr': 'Το μήκος προθέματος στο πεδίο «{attribute}» πρέπει να είναι το πολύ 32 για IPv4 ή 128 για IPv6.',
  'ip.ipv4NotAllowed': 'Εισαγάγετε στο πεδίο «{attribute}» μια διεύθυνση IPv6.',
  'ip.ipv6NotAllowed': 'Εισαγάγετε στο πεδίο «{attribute}» μια διεύθυνση IPv4.',
  'ip.notInRange': 'Εισαγάγετε στο πεδίο «{attribute}» μια διεύθυνση από επιτρεπόμενο εύρος.',
  'join.tooLong': 'Η τιμή του πεδίου «{attribute}» είναι πολύ μεγάλη. Συντομεύστε τα μέρη της.',
  'jsonValue.repeated': 'Η ίδια τιμή επαναλαμβάνεται στο πεδίο «{attribute}». Αφαιρέστε τις επαναλήψεις.',
  'match.message': 'Η τιμή του πεδίου «{attribute}» δεν έχει την αναμενόμενη μορφή. Ελέγξτε πώς είναι γραμμένη.',
  'number.message': 'Εισαγάγετε στο πεδίο «{attribute}» έναν αριθμό, π.χ. {example}.',
  'number.tooSmall': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι τουλάχιστον {min, number}.',
  'number.tooBig': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι το πολύ {max, number}.',
  'number.integer': 'Εισαγάγετε στο πεδίο «{attribute}» έναν ακέραιο αριθμό, π.χ. {example}.',
  'number.wrongStep': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι πολλαπλάσιο του {step, number}.',
  'number.stepFromMin':
    'Η τιμή του πεδίου «{attribute}» πρέπει να αυξάνεται από το {min, number} με βήμα {step, number}.',
  'number.decimals':
    'Η τιμή του πεδίου «{attribute}» πρέπει να έχει το πολύ {places, plural, one {# δεκαδικό ψηφίο} other {# δεκαδικά ψηφία}}.',
  'password.message': 'Το πεδίο «{attribute}» πρέπει να περιέχει κείμενο.',
  'password.tooShort':
    'Το πεδίο «{attribute}» πρέπει να περιέχει τουλάχιστον {min, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'password.noLower': 'Το πεδίο «{attribute}» πρέπει να περιέχει ένα πεζό γράμμα.',
  'password.noUpper': 'Το πεδίο «{attribute}» πρέπει να περιέχει ένα κεφαλαίο γράμμα.',
  'password.noDigit': 'Το πεδίο «{attribute}» πρέπει να περιέχει ένα ψηφίο.',
  'password.noSymbol': 'Το πεδίο «{attribute}» πρέπει να περιέχει ένα σύμβολο, π.χ. «!» ή «-».',
  'phone.message': 'Εισαγάγετε στο πεδίο «{attribute}» έναν πλήρη αριθμό τηλεφώνου, π.χ. {example}.',
  'phone.international':
    'Εισαγάγετε στο πεδίο «{attribute}» έναν πλήρη αριθμό τηλεφώνου με + και τον κωδικό της χώρας, π.χ. {example}.',
  'postalCode.notText': 'Το πεδίο «{attribute}» πρέπει να περιέχει κείμενο.',
  'postalCode.message':
    'Η τιμή του πεδίου «{attribute}» δεν αντιστοιχεί στη χώρα ({country}). Ελέγξτε μήπως κάποιος χαρακτήρας λείπει ή είναι λάθος.',
  'postalCode.example':
    'Η τιμή του πεδίου «{attribute}» δεν αντιστοιχεί στη χώρα ({country}). Γράψτε την όπως στο παράδειγμα: {example}.',
  'required.message': 'Συμπληρώστε το πεδίο «{attribute}».',
  'required.accepted': 'Απαιτείται η αποδοχή σας στο πεδίο «{attribute}».',
  'required.requiredValue': 'Η τιμή του πεδίου «{attribute}» πρέπει να είναι «{requiredValue}».',
  'someOf.tooFew': 'Συμπληρώστε τουλάχιστον {min, plural, one {ένα} other {#}} από τα εξής πεδία: {attributes}.',
  'someOf.tooMany': 'Συμπληρώστε το πολύ {max, plural, one {ένα} other {#}} από τα εξής πεδία: {attributes}.',
  'string.message': 'Το πεδίο «{attribute}» πρέπει να περιέχει κείμενο.',
  'string.tooShort':
    'Το πεδίο «{attribute}» πρέπει να περιέχει τουλάχιστον {min, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'string.tooLong':
    'Το πεδίο «{attribute}» πρέπει να περιέχει το πολύ {max, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'string.notEqual':
    'Το πεδίο «{attribute}» πρέπει να περιέχει ακριβώς {length, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'sum.message': 'Το άθροισμα ({attributes}) μπορεί να υπολογιστεί μόνο αν όλες οι τιμές είναι αριθμοί.',
  'sum.notEqual': 'Το άθροισμα ({attributes}) πρέπει να είναι {equals, number}. Τώρα είναι {sum, number}.',
  'sum.tooSmall': 'Το άθροισμα ({attributes}) πρέπει να είναι τουλάχιστον {min, number}. Τώρα είναι {sum, number}.',
  'sum.tooBig': 'Το άθροισμα ({attributes}) πρέπει να είναι το πολύ {max, number}. Τώρα είναι {sum, number}.',
  'unique.message': 'Η τιμή «{value}» του πεδίου «{attribute}» χρησιμοποιείται ήδη. Επιλέξτε άλλη.',
  'unique.combination': 'Αυτός ο συνδυασμός χρησιμοποιείται ήδη: {attributes}. Αλλάξτε μία από τις τιμές.',
  'url.message': 'Εισαγάγετε στο πεδίο «{attribute}» μια πλήρη διεύθυνση, π.χ. {example}.',
  'words.message': 'Το πεδίο «{attribute}» πρέπει να περιέχει κείμενο.',
  'words.tooShort':
    'Το πεδίο «{attribute}» πρέπει να περιέχει τουλάχιστον {min, plural, one {# λέξη} other {# λέξεις}}.',
  'words.tooLong': 'Το πεδίο «{attribute}» πρέπει να περιέχει το πολύ {max, plural, one {# λέξη} other {# λέξεις}}.',
  'counter.charactersLeft': '{count, plural, one {Απομένει # χαρακτήρας} other {Απομένουν # χαρακτήρες}}',
  'counter.charactersOver': '{count, plural, one {# χαρακτήρας} other {# χαρακτήρες}} πάνω από το όριο',
  'counter.wordsLeft': '{count, plural, one {Απομένει # λέξη} other {Απομένουν # λέξεις}}',
  'counter.wordsOver': '{count, plural, one {# λέξη} other {# λέξεις}} πάνω από το όριο',
  'counter.bytesLeft': '{count, plural, one {Απομένει # byte} other {Απομένουν # byte}}',
  'counter.bytesOver': '{count, plural, one {# byte} other {# byte}} πάνω από το όριο',
  'section.shown': 'Εμφανίζεται τώρα: {name}',
  'section.hidden': 'Δεν εμφανίζεται πλέον: {name}',
  'rows.added': 'Η γραμμή {row} προστέθηκε.',
  'rows.removed': 'Η γραμμή {row} αφαιρέθηκε.',
  'rows.moved': 'Μετακινήθηκε στη γραμμή {row} από {total}.',
  'rows.full': 'Δεν μπορούν να προστεθούν άλλες γραμμές.',
  'rows.needed': 'Αυτή η γραμμή δεν μπορεί να αφαιρεθεί.',
  'steps.shown': 'Βήμα {step} από {total}',
  'form.summary': 'Ελέγξτε αυτά τα στοιχεία',
  'form.unchecked': 'Δεν ήταν δυνατός ο έλεγχος του πεδίου «{attribute}». Δοκιμάστε ξανά.',
  'form.uncheckedForm': 'Δεν ήταν δυνατός ο έλεγχος της φόρμας. Δοκιμάστε ξανά.',
  'form.fileChanged': 'Το αρχείο του πεδίου «{attribute}» άλλαξε ή μετακινήθηκε αφότου το επιλέξατε. Επιλέξτε το ξανά.',
  'form.invalid': 'Η τιμή του πεδίου «{attribute}» δεν είναι έγκυρη. Διορθώστε την.',
  'form.row': 'Γραμμή {row}: {message}',
  'form.refused': 'Δεν ήταν δυνατή η αποστολή της φόρμας. Δοκιμάστε ξανά.',
  'form.unconfirmed':
    'Δεν μπορέσαμε να επιβεβαιώσουμε ότι η φόρμα παραλήφθηκε. Οι απαντήσεις σας είναι ακόμη εδώ. Δοκιμάστε ξανά.',
  'form.tooLarge': 'Η φόρμα είναι πολύ μεγάλη για να σταλεί. Συντομεύστε την και δοκιμάστε ξανά.',
  'form.fileTooLarge': 'Το αρχείο «{file}» είναι πολύ μεγάλο για να σταλεί. Επιλέξτε ένα μικρότερο αρχείο.',
  'form.tooManyErrors': 'Τα σφάλματα είναι πάρα πολλά για να εμφανιστούν όλα. Διορθώστε αυτά και δοκιμάστε ξανά.',
  'form.tooShort':
    'Το πεδίο «{attribute}» πρέπει να περιέχει τουλάχιστον {min, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'form.tooLong':
    'Το πεδίο «{attribute}» πρέπει να περιέχει το πολύ {max, plural, one {# χαρακτήρα} other {# χαρακτήρες}}.',
  'form.fileNotKept': 'Το αρχείο «{file}» δεν διατηρήθηκε. Επιλέξτε το ξανά.',
  'form.tooManyRows': 'Οι γραμμές ήταν πάρα πολλές για να εμφανιστούν όλες. Οι τελευταίες λείπουν.',
};

export default catalogue;
