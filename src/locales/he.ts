import type { Catalogue } from '../messages/catalogues.js';

/**
 * Hebrew, with "יש ל…", which suits any reader. U+2068 (or U+2066, left to right) and U+2069 isolate what may be Latin.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'יש לבחור "\u2068{true}\u2069" או "\u2068{false}\u2069" בשדה "\u2068{attribute}\u2069".',
  'captcha.message': 'יש להזין בשדה "\u2068{attribute}\u2069" את הקוד המוצג.',
  'compare.message': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות זהה ל־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.notEqual': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות שונה מ־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.greater': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות גדול מ־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.greaterOrEqual':
    'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות קטן מ־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.less': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות קטן מ־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.lessOrEqual':
    'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות גדול מ־"\u2068{compareValueOrAttribute}\u2069".',
  'compare.otherInvalid':
    'יש לתקן תחילה את השדה "\u2068{compareAttribute}\u2069", כדי שיהיה אפשר לבדוק את השדה "\u2068{attribute}\u2069".',
  'compare.greater.date':
    'הערך בשדה "\u2068{attribute}\u2069" חייב להיות אחרי "\u2068{compareValueOrAttribute}\u2069".',
  'compare.greaterOrEqual.date':
    'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות לפני "\u2068{compareValueOrAttribute}\u2069".',
  'compare.less.date': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות לפני "\u2068{compareValueOrAttribute}\u2069".',
  'compare.lessOrEqual.date':
    'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות אחרי "\u2068{compareValueOrAttribute}\u2069".',
  'count.tooFew':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {min, plural, one {פריט אחד} two {שני פריטים} other {# פריטים}} לפחות.',
  'count.tooMany':
    'השדה "\u2068{attribute}\u2069" יכול להכיל {max, plural, one {פריט אחד} two {שני פריטים} other {# פריטים}} לכל היותר.',
  'creditCard.message':
    'יש להזין בשדה "\u2068{attribute}\u2069" את המספר הארוך שעל הכרטיס. כדאי לבדוק שאין ספרה חסרה או שגויה.',
  'date.message': 'יש להזין בשדה "\u2068{attribute}\u2069" תאריך או שעה תקינים, למשל \u2068{example}\u2069.',
  'date.tooSmall': 'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות לפני \u2068{min}\u2069.',
  'date.tooBig': 'הערך בשדה "\u2068{attribute}\u2069" לא יכול להיות אחרי \u2068{max}\u2069.',
  'date.between': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות בין \u2068{min}\u2069 לבין \u2068{max}\u2069.',
  'distinct.message': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות שונה מהערכים הקודמים.',
  'distinct.list':
    'הערך "\u2068{value}\u2069" מופיע בשדה "\u2068{attribute}\u2069" יותר מפעם אחת. יש להסיר את הכפילויות.',
  'each.message': 'השדה "\u2068{attribute}\u2069" חייב להכיל רשימה.',
  'each.item': 'הפריט "\u2068{value}\u2069" בשדה "\u2068{attribute}\u2069" אינו תקין. יש לתקן אותו.',
  'email.message': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת אימייל, למשל \u2066name@example.com\u2069.',
  'exist.message': 'הערך שבשדה "\u2068{attribute}\u2069" לא נמצא. יש לבחור ערך קיים.',
  'file.uploadRequired': 'יש לבחור קובץ בשדה "\u2068{attribute}\u2069".',
  'file.tooMany': 'יש לבחור {limit, plural, one {קובץ אחד} two {שני קבצים} other {# קבצים}} לכל היותר.',
  'file.tooFew': 'יש לבחור {limit, plural, one {קובץ אחד} two {שני קבצים} other {# קבצים}} לפחות.',
  'file.tooBig': 'הקובץ "\u2068{file}\u2069" גדול מדי. יש לבחור קובץ בגודל \u2068{formattedLimit}\u2069 לכל היותר.',
  'file.tooSmall': 'הקובץ "\u2068{file}\u2069" קטן מדי. יש לבחור קובץ בגודל \u2068{formattedLimit}\u2069 לפחות.',
  'file.wrongExtension':
    'הפורמט של הקובץ "\u2068{file}\u2069" אינו מתאים. יש לבחור אחד מאלה: \u2066{extensions}\u2069.',
  'file.wrongMimeType': 'סוג הקובץ "\u2068{file}\u2069" אינו מתאים. יש לבחור אחד מאלה: \u2066{mimeTypes}\u2069.',
  'file.notImage':
    'הקובץ "\u2068{file}\u2069" אינו תמונה. יש לבחור תמונה, למשל בפורמט \u2066JPEG\u2069 או \u2066PNG\u2069.',
  'file.underWidth':
    'רוחב התמונה "\u2068{file}\u2069" חייב להיות {limit, plural, one {פיקסל אחד} two {שני פיקסלים} other {# פיקסלים}} לפחות.',
  'file.underHeight':
    'גובה התמונה "\u2068{file}\u2069" חייב להיות {limit, plural, one {פיקסל אחד} two {שני פיקסלים} other {# פיקסלים}} לפחות.',
  'file.overWidth':
    'רוחב התמונה "\u2068{file}\u2069" יכול להיות {limit, plural, one {פיקסל אחד} two {שני פיקסלים} other {# פיקסלים}} לכל היותר.',
  'file.overHeight':
    'גובה התמונה "\u2068{file}\u2069" יכול להיות {limit, plural, one {פיקסל אחד} two {שני פיקסלים} other {# פיקסלים}} לכל היותר.',
  'file.wrongContent': 'תוכן הקובץ "\u2068{file}\u2069" אינו תואם לשמו. יש לבחור קובץ אחר או לתקן את הסיומת.',
  'file.empty': 'הקובץ "\u2068{file}\u2069" ריק. יש לבחור קובץ אחר.',
  'iban.message':
    'יש להזין בשדה "\u2068{attribute}\u2069" מספר \u2066IBAN\u2069 מלא, המתחיל בשתי אותיות. כדאי לבדוק שאין תו חסר או שגוי.',
  'in.message': 'יש לבחור בשדה "\u2068{attribute}\u2069" אחת מהאפשרויות הזמינות.',
  'in.not': 'הערך "\u2068{value}\u2069" אינו מותר בשדה "\u2068{attribute}\u2069". יש לבחור ערך אחר.',
  'ip.message': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת \u2066IP\u2069 תקינה.',
  'ip.noSubnet': 'הכתובת בשדה "\u2068{attribute}\u2069" חייבת להסתיים באורך קידומת, למשל \u2066/24\u2069.',
  'ip.hasSubnet': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת יחידה, ללא אורך קידומת.',
  'ip.wrongCidr':
    'אורך הקידומת בשדה "\u2068{attribute}\u2069" יכול להיות לכל היותר 32 עבור \u2066IPv4\u2069, או 128 עבור \u2066IPv6\u2069.',
  'ip.ipv4NotAllowed': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת \u2066IPv6\u2069.',
  'ip.ipv6NotAllowed': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת \u2066IPv4\u2069.',
  'ip.notInRange': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת מתוך טווח מותר.',
  'join.tooLong': 'הערך בשדה "\u2068{attribute}\u2069" ארוך מדי. יש לקצר את חלקיו.',
  'jsonValue.repeated': 'אותו ערך מופיע בשדה "\u2068{attribute}\u2069" יותר מפעם אחת. יש להסיר את הכפילויות.',
  'match.message': 'הערך בשדה "\u2068{attribute}\u2069" אינו בפורמט הנדרש. יש לבדוק את אופן הכתיבה.',
  'number.message': 'יש להזין בשדה "\u2068{attribute}\u2069" מספר, למשל \u2068{example}\u2069.',
  'number.tooSmall': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות {min, number} לפחות.',
  'number.tooBig': 'הערך בשדה "\u2068{attribute}\u2069" יכול להיות {max, number} לכל היותר.',
  'number.integer': 'יש להזין בשדה "\u2068{attribute}\u2069" מספר שלם, למשל \u2068{example}\u2069.',
  'number.wrongStep': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות כפולה של {step, number}.',
  'number.stepFromMin':
    'הערך בשדה "\u2068{attribute}\u2069" חייב לעלות בקפיצות של {step, number}, החל מהערך {min, number}.',
  'number.decimals':
    'הערך בשדה "\u2068{attribute}\u2069" יכול להכיל לכל היותר {places, plural, one {ספרה אחת} two {שתי ספרות} other {# ספרות}} אחרי הנקודה העשרונית.',
  'password.message': 'השדה "\u2068{attribute}\u2069" חייב להכיל טקסט.',
  'password.tooShort':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {min, plural, one {תו אחד} two {שני תווים} other {# תווים}} לפחות.',
  'password.noLower': 'השדה "\u2068{attribute}\u2069" חייב להכיל אות קטנה, למשל \u2066a\u2069.',
  'password.noUpper': 'השדה "\u2068{attribute}\u2069" חייב להכיל אות גדולה, למשל \u2066A\u2069.',
  'password.noDigit': 'השדה "\u2068{attribute}\u2069" חייב להכיל ספרה.',
  'password.noSymbol': 'השדה "\u2068{attribute}\u2069" חייב להכיל תו מיוחד, למשל "!" או "-".',
  'phone.message': 'יש להזין בשדה "\u2068{attribute}\u2069" מספר טלפון מלא, למשל \u2066{example}\u2069.',
  'phone.international':
    'יש להזין בשדה "\u2068{attribute}\u2069" מספר טלפון מלא עם + וקידומת המדינה, למשל \u2066{example}\u2069.',
  'postalCode.notText': 'השדה "\u2068{attribute}\u2069" חייב להכיל טקסט.',
  'postalCode.message':
    'הערך בשדה "\u2068{attribute}\u2069" אינו מתאים למדינה (\u2068{country}\u2069). כדאי לבדוק שאין תו חסר או שגוי.',
  'postalCode.example':
    'הערך בשדה "\u2068{attribute}\u2069" אינו מתאים למדינה (\u2068{country}\u2069). יש לכתוב אותו לפי הדוגמה \u2066{example}\u2069.',
  'required.message': 'יש למלא את השדה "\u2068{attribute}\u2069".',
  'required.accepted': 'יש לאשר את "\u2068{attribute}\u2069".',
  'required.requiredValue': 'הערך בשדה "\u2068{attribute}\u2069" חייב להיות "\u2068{requiredValue}\u2069".',
  'someOf.tooFew':
    'יש למלא לפחות {min, plural, one {אחד} two {שניים} other {#}} מהשדות הבאים: \u2068{attributes}\u2069.',
  'someOf.tooMany':
    'יש למלא לכל היותר {max, plural, one {אחד} two {שניים} other {#}} מהשדות הבאים: \u2068{attributes}\u2069.',
  'string.message': 'השדה "\u2068{attribute}\u2069" חייב להכיל טקסט.',
  'string.tooShort':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {min, plural, one {תו אחד} two {שני תווים} other {# תווים}} לפחות.',
  'string.tooLong':
    'השדה "\u2068{attribute}\u2069" יכול להכיל {max, plural, one {תו אחד} two {שני תווים} other {# תווים}} לכל היותר.',
  'string.notEqual':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {length, plural, one {תו אחד} two {שני תווים} other {# תווים}} בדיוק.',
  'sum.message': 'אפשר לחשב את הסכום (\u2068{attributes}\u2069) רק אם כל הערכים הם מספרים.',
  'sum.notEqual': 'הסכום (\u2068{attributes}\u2069) חייב להיות {equals, number}. כעת הוא {sum, number}.',
  'sum.tooSmall': 'הסכום (\u2068{attributes}\u2069) חייב להיות {min, number} לפחות. כעת הוא {sum, number}.',
  'sum.tooBig': 'הסכום (\u2068{attributes}\u2069) יכול להיות {max, number} לכל היותר. כעת הוא {sum, number}.',
  'unique.message': 'הערך "\u2068{value}\u2069" בשדה "\u2068{attribute}\u2069" כבר נמצא בשימוש. יש לבחור ערך אחר.',
  'unique.combination': 'הצירוף הזה כבר נמצא בשימוש: \u2068{attributes}\u2069. יש לשנות את אחד הערכים.',
  'url.message': 'יש להזין בשדה "\u2068{attribute}\u2069" כתובת מלאה, למשל \u2066{example}\u2069.',
  'words.message': 'השדה "\u2068{attribute}\u2069" חייב להכיל טקסט.',
  'words.tooShort':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {min, plural, one {מילה אחת} two {שתי מילים} other {# מילים}} לפחות.',
  'words.tooLong':
    'השדה "\u2068{attribute}\u2069" יכול להכיל {max, plural, one {מילה אחת} two {שתי מילים} other {# מילים}} לכל היותר.',
  'counter.charactersLeft': '{count, plural, one {נותר תו אחד} two {נותרו שני תווים} other {נותרו # תווים}}',
  'counter.charactersOver': '{count, plural, one {תו אחד} two {שני תווים} other {# תווים}} מעל המותר',
  'counter.wordsLeft': '{count, plural, one {נותרה מילה אחת} two {נותרו שתי מילים} other {נותרו # מילים}}',
  'counter.wordsOver': '{count, plural, one {מילה אחת} two {שתי מילים} other {# מילים}} מעל המותר',
  'counter.bytesLeft': '{count, plural, one {נותר בייט אחד} two {נותרו שני בייטים} other {נותרו # בייטים}}',
  'counter.bytesOver': '{count, plural, one {בייט אחד} two {שני בייטים} other {# בייטים}} מעל המותר',
  'section.shown': 'מוצג כעת: \u2068{name}\u2069',
  'section.hidden': 'מוסתר כעת: \u2068{name}\u2069',
  'rows.added': 'שורה \u2068{row}\u2069 נוספה.',
  'rows.removed': 'שורה \u2068{row}\u2069 הוסרה.',
  'rows.moved': 'השורה הועברה למקום \u2068{row}\u2069 מתוך \u2068{total}\u2069.',
  'rows.full': 'לא ניתן להוסיף עוד שורות.',
  'rows.needed': 'לא ניתן להסיר את השורה הזו.',
  'steps.shown': 'שלב \u2068{step}\u2069 מתוך \u2068{total}\u2069',
  'form.summary': 'יש לבדוק את הפרטים הבאים',
  'form.unchecked': 'לא ניתן היה לבדוק את השדה "\u2068{attribute}\u2069". יש לנסות שוב.',
  'form.uncheckedForm': 'לא ניתן היה לבדוק את הטופס. יש לנסות שוב.',
  'form.fileChanged': 'הקובץ בשדה "\u2068{attribute}\u2069" השתנה או הועבר מאז שנבחר. יש לבחור אותו שוב.',
  'form.invalid': 'הערך בשדה "\u2068{attribute}\u2069" אינו תקין. יש לתקן אותו.',
  'form.row': 'שורה \u2068{row}\u2069: \u2068{message}\u2069',
  'form.refused': 'לא ניתן היה לשלוח את הטופס. יש לנסות שוב.',
  'form.unconfirmed': 'לא הצלחנו לוודא שהטופס התקבל. התשובות שלך עדיין כאן. יש לנסות שוב.',
  'form.tooLarge': 'הטופס גדול מדי לשליחה. יש לקצר אותו ולנסות שוב.',
  'form.fileTooLarge': 'הקובץ "\u2068{file}\u2069" גדול מדי לשליחה. יש לבחור קובץ קטן יותר.',
  'form.tooManyErrors': 'יש יותר מדי שגיאות מכדי להציג את כולן. יש לתקן את השגיאות המוצגות ולנסות שוב.',
  'form.tooShort':
    'השדה "\u2068{attribute}\u2069" חייב להכיל {min, plural, one {תו אחד} two {שני תווים} other {# תווים}} לפחות.',
  'form.tooLong':
    'השדה "\u2068{attribute}\u2069" יכול להכיל {max, plural, one {תו אחד} two {שני תווים} other {# תווים}} לכל היותר.',
  'form.fileNotKept': 'הקובץ "\u2068{file}\u2069" לא נשמר. יש לבחור אותו שוב.',
  'form.tooManyRows': 'היו יותר מדי שורות להצגה. השורות האחרונות חסרות.',
};

export default catalogue;
