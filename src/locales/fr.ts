import type { Catalogue } from '../messages/catalogues.js';

/**
 * French, with no-break spaces. Words agree with "le champ", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'Le champ «\u00a0{attribute}\u00a0» doit valoir «\u00a0{true}\u00a0» ou «\u00a0{false}\u00a0».',
  'captcha.message': 'Veuillez recopier le code affiché dans le champ «\u00a0{attribute}\u00a0».',
  'compare.message':
    'Le champ «\u00a0{attribute}\u00a0» doit être identique à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.notEqual':
    'Le champ «\u00a0{attribute}\u00a0» doit être différent de «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.greater':
    'Le champ «\u00a0{attribute}\u00a0» doit être supérieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.greaterOrEqual':
    'Le champ «\u00a0{attribute}\u00a0» doit être supérieur ou égal à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.less': 'Le champ «\u00a0{attribute}\u00a0» doit être inférieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.lessOrEqual':
    'Le champ «\u00a0{attribute}\u00a0» doit être inférieur ou égal à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.otherInvalid':
    'Veuillez d’abord corriger «\u00a0{compareAttribute}\u00a0» pour que le champ «\u00a0{attribute}\u00a0» puisse être vérifié.',
  'compare.greater.date':
    'Le champ «\u00a0{attribute}\u00a0» doit être postérieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.greaterOrEqual.date':
    'Le champ «\u00a0{attribute}\u00a0» ne peut pas être antérieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.less.date':
    'Le champ «\u00a0{attribute}\u00a0» doit être antérieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'compare.lessOrEqual.date':
    'Le champ «\u00a0{attribute}\u00a0» ne peut pas être postérieur à «\u00a0{compareValueOrAttribute}\u00a0».',
  'count.tooFew':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au moins {min, plural, one {# élément} many {# d’éléments} other {# éléments}}.',
  'count.tooMany':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au maximum {max, plural, one {# élément} many {# d’éléments} other {# éléments}}.',
  'creditCard.message':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir le long numéro figurant sur la carte. Veuillez vérifier qu’aucun chiffre n’est manquant ou erroné.',
  'date.message':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir une date ou une heure valide, par exemple {example}.',
  'date.tooSmall': 'Le champ «\u00a0{attribute}\u00a0» doit indiquer {min} au plus tôt.',
  'date.tooBig': 'Le champ «\u00a0{attribute}\u00a0» doit indiquer {max} au plus tard.',
  'date.between': 'Le champ «\u00a0{attribute}\u00a0» doit indiquer une heure comprise entre {min} et {max}.',
  'distinct.message': 'Le champ «\u00a0{attribute}\u00a0» doit être différent des précédents.',
  'distinct.list':
    'La valeur «\u00a0{value}\u00a0» figure plusieurs fois dans le champ «\u00a0{attribute}\u00a0». Veuillez supprimer les doublons.',
  'each.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une liste.',
  'each.item':
    'Veuillez corriger cet élément non valide du champ «\u00a0{attribute}\u00a0»\u00a0: «\u00a0{value}\u00a0».',
  'email.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse e-mail, par exemple nom@example.com.',
  'exist.message': 'La valeur du champ «\u00a0{attribute}\u00a0» est introuvable. Veuillez en choisir une qui existe.',
  'file.uploadRequired': 'Veuillez choisir un fichier pour le champ «\u00a0{attribute}\u00a0».',
  'file.tooMany':
    'Veuillez choisir au maximum {limit, plural, one {# fichier} many {# de fichiers} other {# fichiers}}.',
  'file.tooFew': 'Veuillez choisir au moins {limit, plural, one {# fichier} many {# de fichiers} other {# fichiers}}.',
  'file.tooBig':
    'Le fichier «\u00a0{file}\u00a0» est trop volumineux. Veuillez en choisir un de {formattedLimit} au maximum.',
  'file.tooSmall':
    'Le fichier «\u00a0{file}\u00a0» est trop petit. Veuillez en choisir un d’au moins {formattedLimit}.',
  'file.wrongExtension':
    'Le format du fichier «\u00a0{file}\u00a0» n’est pas accepté. Veuillez choisir l’un de ceux-ci\u00a0: {extensions}.',
  'file.wrongMimeType':
    'Le type du fichier «\u00a0{file}\u00a0» n’est pas accepté. Veuillez choisir l’un de ceux-ci\u00a0: {mimeTypes}.',
  'file.notImage':
    'Le fichier «\u00a0{file}\u00a0» n’est pas une image. Veuillez en choisir une, par exemple au format JPEG ou PNG.',
  'file.underWidth':
    'L’image «\u00a0{file}\u00a0» doit mesurer au moins {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de large.',
  'file.underHeight':
    'L’image «\u00a0{file}\u00a0» doit mesurer au moins {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de haut.',
  'file.overWidth':
    'L’image «\u00a0{file}\u00a0» doit mesurer au maximum {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de large.',
  'file.overHeight':
    'L’image «\u00a0{file}\u00a0» doit mesurer au maximum {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de haut.',
  'file.wrongContent':
    'Le contenu du fichier «\u00a0{file}\u00a0» ne correspond pas à son nom. Veuillez choisir un autre fichier ou corriger son extension.',
  'file.empty': 'Le fichier «\u00a0{file}\u00a0» est vide. Veuillez en choisir un autre.',
  'iban.message':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir un IBAN complet, commençant par deux lettres. Veuillez vérifier qu’aucun caractère n’est manquant ou erroné.',
  'in.message': 'Veuillez choisir l’une des options proposées pour le champ «\u00a0{attribute}\u00a0».',
  'in.not':
    'Le champ «\u00a0{attribute}\u00a0» n’accepte pas «\u00a0{value}\u00a0». Veuillez choisir une autre valeur.',
  'ip.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse IP valide.',
  'ip.noSubnet': 'Le champ «\u00a0{attribute}\u00a0» doit se terminer par une longueur de préfixe, par exemple /24.',
  'ip.hasSubnet': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une seule adresse, sans longueur de préfixe.',
  'ip.wrongCidr':
    'La longueur de préfixe du champ «\u00a0{attribute}\u00a0» ne doit pas dépasser 32 en IPv4, ni 128 en IPv6.',
  'ip.ipv4NotAllowed': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse IPv6.',
  'ip.ipv6NotAllowed': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse IPv4.',
  'ip.notInRange': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse d’une plage autorisée.',
  'join.tooLong': 'Le champ «\u00a0{attribute}\u00a0» est trop long. Veuillez en raccourcir les différentes parties.',
  'jsonValue.repeated':
    'Une même valeur figure plusieurs fois dans le champ «\u00a0{attribute}\u00a0». Veuillez supprimer les doublons.',
  'match.message': 'Le champ «\u00a0{attribute}\u00a0» n’est pas au format attendu. Veuillez vérifier votre saisie.',
  'number.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir un nombre, par exemple {example}.',
  'number.tooSmall': 'Le champ «\u00a0{attribute}\u00a0» doit être supérieur ou égal à {min, number}.',
  'number.tooBig': 'Le champ «\u00a0{attribute}\u00a0» doit être inférieur ou égal à {max, number}.',
  'number.integer': 'Le champ «\u00a0{attribute}\u00a0» doit contenir un nombre entier, par exemple {example}.',
  'number.wrongStep': 'Le champ «\u00a0{attribute}\u00a0» doit être un multiple de {step, number}.',
  'number.stepFromMin':
    'Le champ «\u00a0{attribute}\u00a0» doit progresser par pas de {step, number} à partir de {min, number}.',
  'number.decimals':
    'Le champ «\u00a0{attribute}\u00a0» doit comporter au maximum {places, plural, one {# décimale} many {# de décimales} other {# décimales}}.',
  'password.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir du texte.',
  'password.tooShort':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au moins {min, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'password.noLower': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une lettre minuscule.',
  'password.noUpper': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une lettre majuscule.',
  'password.noDigit': 'Le champ «\u00a0{attribute}\u00a0» doit contenir un chiffre.',
  'password.noSymbol':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir un caractère spécial, par exemple «\u00a0!\u00a0» ou «\u00a0-\u00a0».',
  'phone.message':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir un numéro de téléphone complet, par exemple {example}.',
  'phone.international':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir un numéro de téléphone complet, avec + et l’indicatif du pays, par exemple {example}.',
  'postalCode.notText': 'Le champ «\u00a0{attribute}\u00a0» doit contenir du texte.',
  'postalCode.message':
    'Le champ «\u00a0{attribute}\u00a0» ne correspond pas au pays ({country}). Veuillez vérifier qu’aucun caractère n’est manquant ou erroné.',
  'postalCode.example':
    'Le champ «\u00a0{attribute}\u00a0» ne correspond pas au pays ({country}). Veuillez suivre cet exemple\u00a0: {example}.',
  'required.message': 'Veuillez renseigner le champ «\u00a0{attribute}\u00a0».',
  'required.accepted': 'Veuillez accepter «\u00a0{attribute}\u00a0».',
  'required.requiredValue': 'Le champ «\u00a0{attribute}\u00a0» doit valoir «\u00a0{requiredValue}\u00a0».',
  'someOf.tooFew':
    'Veuillez remplir au moins {min, plural, one {# champ} many {# de champs} other {# champs}} parmi les suivants\u00a0: {attributes}.',
  'someOf.tooMany':
    'Veuillez remplir au maximum {max, plural, one {# champ} many {# de champs} other {# champs}} parmi les suivants\u00a0: {attributes}.',
  'string.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir du texte.',
  'string.tooShort':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au moins {min, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'string.tooLong':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au maximum {max, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'string.notEqual':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir exactement {length, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'sum.message': 'Le total ({attributes}) ne peut être calculé que si toutes les valeurs sont des nombres.',
  'sum.notEqual': 'Le total ({attributes}) doit être égal à {equals, number}. Il est actuellement de {sum, number}.',
  'sum.tooSmall':
    'Le total ({attributes}) doit être supérieur ou égal à {min, number}. Il est actuellement de {sum, number}.',
  'sum.tooBig':
    'Le total ({attributes}) doit être inférieur ou égal à {max, number}. Il est actuellement de {sum, number}.',
  'unique.message':
    'La valeur «\u00a0{value}\u00a0» du champ «\u00a0{attribute}\u00a0» est déjà utilisée. Veuillez en choisir une autre.',
  'unique.combination': 'Cette combinaison est déjà utilisée\u00a0: {attributes}. Veuillez modifier l’une des valeurs.',
  'url.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir une adresse complète, par exemple {example}.',
  'words.message': 'Le champ «\u00a0{attribute}\u00a0» doit contenir du texte.',
  'words.tooShort':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au moins {min, plural, one {# mot} many {# de mots} other {# mots}}.',
  'words.tooLong':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au maximum {max, plural, one {# mot} many {# de mots} other {# mots}}.',
  'counter.charactersLeft': 'Il reste {count, plural, one {# caractère} many {# de caractères} other {# caractères}}',
  'counter.charactersOver': '{count, plural, one {# caractère} many {# de caractères} other {# caractères}} en trop',
  'counter.wordsLeft': 'Il reste {count, plural, one {# mot} many {# de mots} other {# mots}}',
  'counter.wordsOver': '{count, plural, one {# mot} many {# de mots} other {# mots}} en trop',
  'counter.bytesLeft': 'Il reste {count, plural, one {# octet} many {# d’octets} other {# octets}}',
  'counter.bytesOver': '{count, plural, one {# octet} many {# d’octets} other {# octets}} en trop',
  'section.shown': 'Section affichée\u00a0: {name}',
  'section.hidden': 'Section masquée\u00a0: {name}',
  'rows.added': 'Ligne {row} ajoutée.',
  'rows.removed': 'Ligne {row} supprimée.',
  'rows.moved': 'Ligne déplacée en position {row} sur {total}.',
  'rows.full': 'Il n’est plus possible d’ajouter de ligne.',
  'rows.needed': 'Cette ligne ne peut pas être supprimée.',
  'steps.shown': 'Étape {step} sur {total}',
  'form.summary': 'Veuillez vérifier ces informations',
  'form.unchecked': 'Le champ «\u00a0{attribute}\u00a0» n’a pas pu être vérifié. Veuillez réessayer.',
  'form.uncheckedForm': 'Le formulaire n’a pas pu être vérifié. Veuillez réessayer.',
  'form.fileChanged':
    'Le fichier du champ «\u00a0{attribute}\u00a0» a été modifié ou déplacé depuis que vous l’avez choisi. Veuillez le choisir à nouveau.',
  'form.invalid': 'Le champ «\u00a0{attribute}\u00a0» n’est pas valide. Veuillez le corriger.',
  'form.row': 'Ligne {row}\u00a0: {message}',
  'form.refused': 'Le formulaire n’a pas pu être envoyé. Veuillez réessayer.',
  'form.unconfirmed':
    'Nous n’avons pas pu confirmer la réception du formulaire. Vos réponses sont toujours là. Veuillez réessayer.',
  'form.tooLarge': 'Le formulaire est trop volumineux pour être envoyé. Veuillez le raccourcir, puis réessayer.',
  'form.fileTooLarge':
    'Le fichier «\u00a0{file}\u00a0» est trop volumineux pour être envoyé. Veuillez en choisir un plus petit.',
  'form.tooManyErrors':
    'Les erreurs sont trop nombreuses pour être toutes affichées. Veuillez corriger celles-ci, puis réessayer.',
  'form.tooShort':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au moins {min, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'form.tooLong':
    'Le champ «\u00a0{attribute}\u00a0» doit contenir au maximum {max, plural, one {# caractère} many {# de caractères} other {# caractères}}.',
  'form.fileNotKept': 'Le fichier «\u00a0{file}\u00a0» n’a pas été conservé. Veuillez le choisir à nouveau.',
  'form.tooManyRows': 'Il y avait trop de lignes pour toutes les afficher. Il manque les dernières.',
};

export default catalogue;
