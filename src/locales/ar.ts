import type { Catalogue } from '../messages/catalogues.js';

/**
 * Arabic. Counts stand in the genitive. U+2068 (or U+2066, left to right) and U+2069 isolate what may be Latin.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message':
    'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» إما «\u2068{true}\u2069» أو «\u2068{false}\u2069».',
  'captcha.message': 'يُرجى إدخال الرمز الظاهر في الحقل «\u2068{attribute}\u2069».',
  'compare.message': 'يجب أن تتطابق قيمة الحقل «\u2068{attribute}\u2069» مع «\u2068{compareValueOrAttribute}\u2069».',
  'compare.notEqual': 'يجب أن تختلف قيمة الحقل «\u2068{attribute}\u2069» عن «\u2068{compareValueOrAttribute}\u2069».',
  'compare.greater':
    'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» أكبر من «\u2068{compareValueOrAttribute}\u2069».',
  'compare.greaterOrEqual':
    'يجب ألا تقل قيمة الحقل «\u2068{attribute}\u2069» عن «\u2068{compareValueOrAttribute}\u2069».',
  'compare.less': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» أصغر من «\u2068{compareValueOrAttribute}\u2069».',
  'compare.lessOrEqual':
    'يجب ألا تزيد قيمة الحقل «\u2068{attribute}\u2069» على «\u2068{compareValueOrAttribute}\u2069».',
  'compare.otherInvalid':
    'يُرجى تصحيح الحقل «\u2068{compareAttribute}\u2069» أولًا ليتسنى التحقق من الحقل «\u2068{attribute}\u2069».',
  'compare.greater.date':
    'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» بعد «\u2068{compareValueOrAttribute}\u2069».',
  'compare.greaterOrEqual.date':
    'يجب ألا تكون قيمة الحقل «\u2068{attribute}\u2069» قبل «\u2068{compareValueOrAttribute}\u2069».',
  'compare.less.date': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» قبل «\u2068{compareValueOrAttribute}\u2069».',
  'compare.lessOrEqual.date':
    'يجب ألا تكون قيمة الحقل «\u2068{attribute}\u2069» بعد «\u2068{compareValueOrAttribute}\u2069».',
  'count.tooFew':
    'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على {min, plural, zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}} على الأقل.',
  'count.tooMany':
    'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على {max, plural, zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}} على الأكثر.',
  'creditCard.message':
    'يُرجى إدخال الرقم الطويل المدوّن على البطاقة في الحقل «\u2068{attribute}\u2069»، والتأكد من عدم وجود رقم ناقص أو خاطئ.',
  'date.message': 'يُرجى إدخال تاريخ أو وقت صحيح في الحقل «\u2068{attribute}\u2069»، مثل \u2068{example}\u2069.',
  'date.tooSmall': 'يجب ألا تكون قيمة الحقل «\u2068{attribute}\u2069» قبل \u2068{min}\u2069.',
  'date.tooBig': 'يجب ألا تكون قيمة الحقل «\u2068{attribute}\u2069» بعد \u2068{max}\u2069.',
  'date.between': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» بين \u2068{min}\u2069 و\u2068{max}\u2069.',
  'distinct.message': 'يجب أن تختلف قيمة الحقل «\u2068{attribute}\u2069» عن القيم السابقة.',
  'distinct.list': 'القيمة «\u2068{value}\u2069» مكررة في الحقل «\u2068{attribute}\u2069». يُرجى حذف التكرار.',
  'each.message': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» قائمة.',
  'each.item': 'يُرجى تصحيح العنصر غير الصالح «\u2068{value}\u2069» في الحقل «\u2068{attribute}\u2069».',
  'email.message':
    'يُرجى إدخال عنوان بريد إلكتروني في الحقل «\u2068{attribute}\u2069»، مثل \u2066name@example.com\u2069.',
  'exist.message': 'لم يُعثر على قيمة الحقل «\u2068{attribute}\u2069». يُرجى اختيار قيمة موجودة.',
  'file.uploadRequired': 'يُرجى اختيار ملف للحقل «\u2068{attribute}\u2069».',
  'file.tooMany':
    'يُرجى اختيار {limit, plural, zero {# ملف} one {ملف واحد} two {ملفين} few {# ملفات} many {# ملفًا} other {# ملف}} على الأكثر.',
  'file.tooFew':
    'يُرجى اختيار {limit, plural, zero {# ملف} one {ملف واحد} two {ملفين} few {# ملفات} many {# ملفًا} other {# ملف}} على الأقل.',
  'file.tooBig':
    'الملف «\u2068{file}\u2069» كبير جدًا. يُرجى اختيار ملف أصغر (الحد الأقصى: \u2068{formattedLimit}\u2069).',
  'file.tooSmall':
    'الملف «\u2068{file}\u2069» صغير جدًا. يُرجى اختيار ملف أكبر (الحد الأدنى: \u2068{formattedLimit}\u2069).',
  'file.wrongExtension':
    'صيغة الملف «\u2068{file}\u2069» غير مقبولة. يُرجى اختيار إحدى هذه الصيغ: \u2066{extensions}\u2069.',
  'file.wrongMimeType':
    'نوع الملف «\u2068{file}\u2069» غير مقبول. يُرجى اختيار أحد هذه الأنواع: \u2066{mimeTypes}\u2069.',
  'file.notImage':
    'الملف «\u2068{file}\u2069» ليس صورة. يُرجى اختيار صورة بصيغة مثل \u2066JPEG\u2069 أو \u2066PNG\u2069.',
  'file.underWidth':
    'يجب ألا يقل عرض الصورة «\u2068{file}\u2069» عن {limit, plural, zero {# بكسل} one {بكسل واحد} two {بكسلين} few {# بكسلات} many {# بكسلًا} other {# بكسل}}.',
  'file.underHeight':
    'يجب ألا يقل ارتفاع الصورة «\u2068{file}\u2069» عن {limit, plural, zero {# بكسل} one {بكسل واحد} two {بكسلين} few {# بكسلات} many {# بكسلًا} other {# بكسل}}.',
  'file.overWidth':
    'يجب ألا يزيد عرض الصورة «\u2068{file}\u2069» على {limit, plural, zero {# بكسل} one {بكسل واحد} two {بكسلين} few {# بكسلات} many {# بكسلًا} other {# بكسل}}.',
  'file.overHeight':
    'يجب ألا يزيد ارتفاع الصورة «\u2068{file}\u2069» على {limit, plural, zero {# بكسل} one {بكسل واحد} two {بكسلين} few {# بكسلات} many {# بكسلًا} other {# بكسل}}.',
  'file.wrongContent': 'محتوى الملف «\u2068{file}\u2069» لا يطابق اسمه. يُرجى اختيار ملف آخر أو تصحيح امتداده.',
  'file.empty': 'الملف «\u2068{file}\u2069» فارغ. يُرجى اختيار ملف آخر.',
  'iban.message':
    'يُرجى إدخال رقم \u2066IBAN\u2069 كامل يبدأ بحرفين في الحقل «\u2068{attribute}\u2069»، والتأكد من عدم وجود حرف أو رقم ناقص أو خاطئ.',
  'in.message': 'يُرجى تحديد أحد الخيارات المتاحة في الحقل «\u2068{attribute}\u2069».',
  'in.not': 'لا يقبل الحقل «\u2068{attribute}\u2069» القيمة «\u2068{value}\u2069». يُرجى اختيار قيمة أخرى.',
  'ip.message': 'يُرجى إدخال عنوان \u2066IP\u2069 صالح في الحقل «\u2068{attribute}\u2069».',
  'ip.noSubnet': 'يجب أن تنتهي قيمة الحقل «\u2068{attribute}\u2069» بطول البادئة، مثل \u2066/24\u2069.',
  'ip.hasSubnet': 'يُرجى إدخال عنوان واحد دون طول البادئة في الحقل «\u2068{attribute}\u2069».',
  'ip.wrongCidr':
    'يجب ألا يزيد طول البادئة في الحقل «\u2068{attribute}\u2069» على 32 لعناوين \u2066IPv4\u2069 أو 128 لعناوين \u2066IPv6\u2069.',
  'ip.ipv4NotAllowed': 'يُرجى إدخال عنوان \u2066IPv6\u2069 في الحقل «\u2068{attribute}\u2069».',
  'ip.ipv6NotAllowed': 'يُرجى إدخال عنوان \u2066IPv4\u2069 في الحقل «\u2068{attribute}\u2069».',
  'ip.notInRange': 'يُرجى إدخال عنوان ضمن نطاق مسموح به في الحقل «\u2068{attribute}\u2069».',
  'join.tooLong': 'قيمة الحقل «\u2068{attribute}\u2069» طويلة جدًا. يُرجى اختصار أجزائها.',
  'jsonValue.repeated': 'يحتوي الحقل «\u2068{attribute}\u2069» على عنصر مكرر. يُرجى حذف التكرار.',
  'match.message': 'قيمة الحقل «\u2068{attribute}\u2069» ليست بالتنسيق المطلوب. يُرجى مراجعة طريقة كتابتها.',
  'number.message': 'يُرجى إدخال عدد في الحقل «\u2068{attribute}\u2069»، مثل \u2068{example}\u2069.',
  'number.tooSmall': 'يجب ألا تقل قيمة الحقل «\u2068{attribute}\u2069» عن {min, number}.',
  'number.tooBig': 'يجب ألا تزيد قيمة الحقل «\u2068{attribute}\u2069» على {max, number}.',
  'number.integer': 'يُرجى إدخال عدد صحيح في الحقل «\u2068{attribute}\u2069»، مثل \u2068{example}\u2069.',
  'number.wrongStep': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» من مضاعفات {step, number}.',
  'number.stepFromMin':
    'يجب أن تبدأ قيمة الحقل «\u2068{attribute}\u2069» من {min, number} وتزيد بمقدار {step, number} في كل خطوة.',
  'number.decimals':
    'يجب ألا تحتوي قيمة الحقل «\u2068{attribute}\u2069» على أكثر من {places, plural, zero {# منزلة عشرية} one {منزلة عشرية واحدة} two {منزلتين عشريتين} few {# منازل عشرية} many {# منزلة عشرية} other {# منزلة عشرية}}.',
  'password.message': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» نصًا.',
  'password.tooShort':
    'يجب ألا يقل طول الحقل «\u2068{attribute}\u2069» عن {min, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.',
  'password.noLower': 'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على حرف صغير، مثل \u2066a\u2069.',
  'password.noUpper': 'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على حرف كبير، مثل \u2066A\u2069.',
  'password.noDigit': 'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على رقم.',
  'password.noSymbol': 'يجب أن يحتوي الحقل «\u2068{attribute}\u2069» على رمز، مثل «!» أو «-».',
  'phone.message': 'يُرجى إدخال رقم هاتف كامل في الحقل «\u2068{attribute}\u2069»، مثل \u2066{example}\u2069.',
  'phone.international':
    'يُرجى إدخال رقم هاتف كامل يبدأ بعلامة + ورمز البلد في الحقل «\u2068{attribute}\u2069»، مثل \u2066{example}\u2069.',
  'postalCode.notText': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» نصًا.',
  'postalCode.message':
    'قيمة الحقل «\u2068{attribute}\u2069» لا تناسب البلد (\u2068{country}\u2069). يُرجى التأكد من عدم وجود حرف أو رقم ناقص أو خاطئ.',
  'postalCode.example':
    'قيمة الحقل «\u2068{attribute}\u2069» لا تناسب البلد (\u2068{country}\u2069). يُرجى كتابتها على غرار \u2066{example}\u2069.',
  'required.message': 'يُرجى ملء الحقل «\u2068{attribute}\u2069».',
  'required.accepted': 'يجب الموافقة على «\u2068{attribute}\u2069».',
  'required.requiredValue': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» هي «\u2068{requiredValue}\u2069».',
  'someOf.tooFew':
    'يُرجى ملء {min, plural, zero {# حقل} one {حقل واحد} two {حقلين} few {# حقول} many {# حقلًا} other {# حقل}} على الأقل مما يلي: \u2068{attributes}\u2069.',
  'someOf.tooMany':
    'يُرجى ملء {max, plural, zero {# حقل} one {حقل واحد} two {حقلين} few {# حقول} many {# حقلًا} other {# حقل}} على الأكثر مما يلي: \u2068{attributes}\u2069.',
  'string.message': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» نصًا.',
  'string.tooShort':
    'يجب ألا يقل طول الحقل «\u2068{attribute}\u2069» عن {min, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.',
  'string.tooLong':
    'يجب ألا يزيد طول الحقل «\u2068{attribute}\u2069» على {max, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.',
  'string.notEqual':
    'يجب أن يتكون الحقل «\u2068{attribute}\u2069» من {length, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}} بالضبط.',
  'sum.message': 'لا يمكن حساب المجموع (\u2068{attributes}\u2069) إلا إذا كانت كل القيم أرقامًا.',
  'sum.notEqual': 'يجب أن يساوي المجموع (\u2068{attributes}\u2069) {equals, number}. المجموع الحالي هو {sum, number}.',
  'sum.tooSmall': 'يجب ألا يقل المجموع (\u2068{attributes}\u2069) عن {min, number}. المجموع الحالي هو {sum, number}.',
  'sum.tooBig': 'يجب ألا يزيد المجموع (\u2068{attributes}\u2069) على {max, number}. المجموع الحالي هو {sum, number}.',
  'unique.message':
    'القيمة «\u2068{value}\u2069» في الحقل «\u2068{attribute}\u2069» مستخدمة بالفعل. يُرجى اختيار قيمة أخرى.',
  'unique.combination': 'هذه المجموعة من القيم مستخدمة بالفعل: \u2068{attributes}\u2069. يُرجى تغيير إحداها.',
  'url.message': 'يُرجى إدخال عنوان كامل في الحقل «\u2068{attribute}\u2069»، مثل \u2066{example}\u2069.',
  'words.message': 'يجب أن تكون قيمة الحقل «\u2068{attribute}\u2069» نصًا.',
  'words.tooShort':
    'يجب ألا يقل نص الحقل «\u2068{attribute}\u2069» عن {min, plural, zero {# كلمة} one {كلمة واحدة} two {كلمتين} few {# كلمات} many {# كلمة} other {# كلمة}}.',
  'words.tooLong':
    'يجب ألا يزيد نص الحقل «\u2068{attribute}\u2069» على {max, plural, zero {# كلمة} one {كلمة واحدة} two {كلمتين} few {# كلمات} many {# كلمة} other {# كلمة}}.',
  'counter.charactersLeft':
    'المتبقي: {count, plural, zero {# حرف} one {حرف واحد} two {حرفان} few {# أحرف} many {# حرفًا} other {# حرف}}',
  'counter.charactersOver':
    'تم تجاوز الحد بمقدار {count, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}',
  'counter.wordsLeft':
    'المتبقي: {count, plural, zero {# كلمة} one {كلمة واحدة} two {كلمتان} few {# كلمات} many {# كلمة} other {# كلمة}}',
  'counter.wordsOver':
    'تم تجاوز الحد بمقدار {count, plural, zero {# كلمة} one {كلمة واحدة} two {كلمتين} few {# كلمات} many {# كلمة} other {# كلمة}}',
  'counter.bytesLeft':
    'المتبقي: {count, plural, zero {# بايت} one {بايت واحد} two {# بايت} few {# بايت} many {# بايت} other {# بايت}}',
  'counter.bytesOver':
    'تم تجاوز الحد بمقدار {count, plural, zero {# بايت} one {بايت واحد} two {# بايت} few {# بايت} many {# بايت} other {# بايت}}',
  'section.shown': 'تم إظهار: \u2068{name}\u2069',
  'section.hidden': 'تم إخفاء: \u2068{name}\u2069',
  'rows.added': 'تمت إضافة الصف \u2068{row}\u2069.',
  'rows.removed': 'تم حذف الصف \u2068{row}\u2069.',
  'rows.moved': 'تم النقل إلى الصف \u2068{row}\u2069 من \u2068{total}\u2069.',
  'rows.full': 'لا يمكن إضافة المزيد من الصفوف.',
  'rows.needed': 'لا يمكن حذف هذا الصف.',
  'steps.shown': 'الخطوة \u2068{step}\u2069 من \u2068{total}\u2069',
  'form.summary': 'يُرجى مراجعة هذه البيانات',
  'form.unchecked': 'تعذّر التحقق من الحقل «\u2068{attribute}\u2069». يُرجى المحاولة مرة أخرى.',
  'form.uncheckedForm': 'تعذّر التحقق من النموذج. يُرجى المحاولة مرة أخرى.',
  'form.fileChanged': 'تم تغيير الملف في الحقل «\u2068{attribute}\u2069» أو نقله بعد اختياره. يُرجى اختياره مرة أخرى.',
  'form.invalid': 'قيمة الحقل «\u2068{attribute}\u2069» غير صالحة. يُرجى تصحيحها.',
  'form.row': 'الصف \u2068{row}\u2069: \u2068{message}\u2069',
  'form.refused': 'تعذّر إرسال النموذج. يُرجى المحاولة مرة أخرى.',
  'form.unconfirmed': 'تعذّر التأكد من استلام النموذج. ما زالت إجاباتك موجودة هنا. يُرجى المحاولة مرة أخرى.',
  'form.tooLarge': 'حجم النموذج أكبر من أن يُرسَل. يُرجى اختصاره ثم المحاولة مرة أخرى.',
  'form.fileTooLarge': 'حجم الملف «\u2068{file}\u2069» أكبر من أن يُرسَل. يُرجى اختيار ملف أصغر.',
  'form.tooManyErrors': 'الأخطاء أكثر من أن تُعرض كلها. يُرجى تصحيح هذه الأخطاء ثم المحاولة مرة أخرى.',
  'form.tooShort':
    'يجب ألا يقل طول الحقل «\u2068{attribute}\u2069» عن {min, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.',
  'form.tooLong':
    'يجب ألا يزيد طول الحقل «\u2068{attribute}\u2069» على {max, plural, zero {# حرف} one {حرف واحد} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}}.',
  'form.fileNotKept': 'لم يتم الاحتفاظ بالملف «\u2068{file}\u2069». يُرجى اختياره مرة أخرى.',
  'form.tooManyRows': 'عدد الصفوف أكبر من أن يُعرض كاملًا. الصفوف الأخيرة غير موجودة.',
};

export default catalogue;
