import type { Catalogue } from '../messages/catalogues.js';

/**
 * Persian. A counted noun stays singular. U+2068 (or U+2066, left to right) and U+2069 isolate what may be Latin.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'مقدار «\u2068{attribute}\u2069» باید «\u2068{true}\u2069» یا «\u2068{false}\u2069» باشد.',
  'captcha.message': 'لطفاً کد نمایش‌داده‌شده را در «\u2068{attribute}\u2069» وارد کنید.',
  'compare.message': 'مقدار «\u2068{attribute}\u2069» باید با «\u2068{compareValueOrAttribute}\u2069» یکسان باشد.',
  'compare.notEqual': 'مقدار «\u2068{attribute}\u2069» باید با «\u2068{compareValueOrAttribute}\u2069» متفاوت باشد.',
  'compare.greater': 'مقدار «\u2068{attribute}\u2069» باید بیشتر از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.greaterOrEqual':
    'مقدار «\u2068{attribute}\u2069» نباید کمتر از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.less': 'مقدار «\u2068{attribute}\u2069» باید کمتر از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.lessOrEqual': 'مقدار «\u2068{attribute}\u2069» نباید بیشتر از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.otherInvalid':
    'لطفاً ابتدا «\u2068{compareAttribute}\u2069» را اصلاح کنید تا بتوان «\u2068{attribute}\u2069» را بررسی کرد.',
  'compare.greater.date': 'مقدار «\u2068{attribute}\u2069» باید بعد از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.greaterOrEqual.date':
    'مقدار «\u2068{attribute}\u2069» نباید قبل از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.less.date': 'مقدار «\u2068{attribute}\u2069» باید قبل از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'compare.lessOrEqual.date':
    'مقدار «\u2068{attribute}\u2069» نباید بعد از «\u2068{compareValueOrAttribute}\u2069» باشد.',
  'count.tooFew': 'در «\u2068{attribute}\u2069» باید حداقل {min, plural, one {# مورد} other {# مورد}} وجود داشته باشد.',
  'count.tooMany':
    'در «\u2068{attribute}\u2069» باید حداکثر {max, plural, one {# مورد} other {# مورد}} وجود داشته باشد.',
  'creditCard.message':
    'لطفاً در «\u2068{attribute}\u2069» شمارهٔ کامل روی کارت را وارد کنید. بررسی کنید که رقمی جا نیفتاده یا اشتباه نباشد.',
  'date.message': 'لطفاً در «\u2068{attribute}\u2069» تاریخ یا ساعت معتبری وارد کنید، مانند \u2068{example}\u2069.',
  'date.tooSmall': 'مقدار «\u2068{attribute}\u2069» نباید قبل از \u2068{min}\u2069 باشد.',
  'date.tooBig': 'مقدار «\u2068{attribute}\u2069» نباید بعد از \u2068{max}\u2069 باشد.',
  'date.between': 'مقدار «\u2068{attribute}\u2069» باید بین \u2068{min}\u2069 و \u2068{max}\u2069 باشد.',
  'distinct.message': 'مقدار «\u2068{attribute}\u2069» باید با مقادیر قبلی متفاوت باشد.',
  'distinct.list':
    'مقدار «\u2068{value}\u2069» بیش از یک بار در «\u2068{attribute}\u2069» آمده است. لطفاً موارد تکراری را حذف کنید.',
  'each.message': 'مقدار «\u2068{attribute}\u2069» باید یک فهرست باشد.',
  'each.item': 'لطفاً مورد نامعتبر «\u2068{value}\u2069» را در «\u2068{attribute}\u2069» اصلاح کنید.',
  'email.message': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی ایمیل وارد کنید، مانند \u2066name@example.com\u2069.',
  'exist.message': 'مقدار «\u2068{attribute}\u2069» پیدا نشد. لطفاً یکی از موارد موجود را انتخاب کنید.',
  'file.uploadRequired': 'لطفاً برای «\u2068{attribute}\u2069» یک فایل انتخاب کنید.',
  'file.tooMany': 'لطفاً حداکثر {limit, plural, one {# فایل} other {# فایل}} انتخاب کنید.',
  'file.tooFew': 'لطفاً حداقل {limit, plural, one {# فایل} other {# فایل}} انتخاب کنید.',
  'file.tooBig':
    'فایل «\u2068{file}\u2069» بیش از حد بزرگ است. لطفاً فایلی با حجم حداکثر \u2068{formattedLimit}\u2069 انتخاب کنید.',
  'file.tooSmall':
    'فایل «\u2068{file}\u2069» بیش از حد کوچک است. لطفاً فایلی با حجم حداقل \u2068{formattedLimit}\u2069 انتخاب کنید.',
  'file.wrongExtension':
    'قالب فایل «\u2068{file}\u2069» مجاز نیست. لطفاً یکی از این قالب‌ها را انتخاب کنید: \u2066{extensions}\u2069.',
  'file.wrongMimeType':
    'نوع فایل «\u2068{file}\u2069» مجاز نیست. لطفاً یکی از این نوع‌ها را انتخاب کنید: \u2066{mimeTypes}\u2069.',
  'file.notImage':
    'فایل «\u2068{file}\u2069» تصویر نیست. لطفاً تصویری با قالبی مانند \u2066JPEG\u2069 یا \u2066PNG\u2069 انتخاب کنید.',
  'file.underWidth': 'عرض تصویر «\u2068{file}\u2069» باید حداقل {limit, plural, one {# پیکسل} other {# پیکسل}} باشد.',
  'file.underHeight':
    'ارتفاع تصویر «\u2068{file}\u2069» باید حداقل {limit, plural, one {# پیکسل} other {# پیکسل}} باشد.',
  'file.overWidth': 'عرض تصویر «\u2068{file}\u2069» باید حداکثر {limit, plural, one {# پیکسل} other {# پیکسل}} باشد.',
  'file.overHeight':
    'ارتفاع تصویر «\u2068{file}\u2069» باید حداکثر {limit, plural, one {# پیکسل} other {# پیکسل}} باشد.',
  'file.wrongContent':
    'محتوای فایل «\u2068{file}\u2069» با نام آن مطابقت ندارد. لطفاً فایل دیگری انتخاب کنید یا پسوند آن را اصلاح کنید.',
  'file.empty': 'فایل «\u2068{file}\u2069» خالی است. لطفاً فایل دیگری انتخاب کنید.',
  'iban.message':
    'لطفاً در «\u2068{attribute}\u2069» شمارهٔ کامل \u2066IBAN\u2069 را که با دو حرف شروع می‌شود وارد کنید. بررسی کنید که نویسه‌ای جا نیفتاده یا اشتباه نباشد.',
  'in.message': 'لطفاً برای «\u2068{attribute}\u2069» یکی از گزینه‌های موجود را انتخاب کنید.',
  'in.not': 'مقدار «\u2068{value}\u2069» برای «\u2068{attribute}\u2069» مجاز نیست. لطفاً مقدار دیگری انتخاب کنید.',
  'ip.message': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی \u2066IP\u2069 معتبر وارد کنید.',
  'ip.noSubnet': 'مقدار «\u2068{attribute}\u2069» باید با طول پیشوند زیرشبکه تمام شود، مانند \u2066/24\u2069.',
  'ip.hasSubnet': 'لطفاً در «\u2068{attribute}\u2069» فقط یک نشانی، بدون طول پیشوند زیرشبکه، وارد کنید.',
  'ip.wrongCidr':
    'طول پیشوند زیرشبکه در «\u2068{attribute}\u2069» باید برای \u2066IPv4\u2069 حداکثر 32 و برای \u2066IPv6\u2069 حداکثر 128 باشد.',
  'ip.ipv4NotAllowed': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی \u2066IPv6\u2069 وارد کنید.',
  'ip.ipv6NotAllowed': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی \u2066IPv4\u2069 وارد کنید.',
  'ip.notInRange': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی از محدودهٔ مجاز وارد کنید.',
  'join.tooLong': 'مقدار «\u2068{attribute}\u2069» بیش از حد طولانی است. لطفاً بخش‌های آن را کوتاه کنید.',
  'jsonValue.repeated': 'یک مقدار بیش از یک بار در «\u2068{attribute}\u2069» آمده است. لطفاً موارد تکراری را حذف کنید.',
  'match.message': 'مقدار «\u2068{attribute}\u2069» در قالب مورد انتظار نیست. لطفاً شیوهٔ نوشتن آن را بررسی کنید.',
  'number.message': 'لطفاً در «\u2068{attribute}\u2069» یک عدد وارد کنید، مانند \u2068{example}\u2069.',
  'number.tooSmall': 'مقدار «\u2068{attribute}\u2069» باید حداقل {min, number} باشد.',
  'number.tooBig': 'مقدار «\u2068{attribute}\u2069» باید حداکثر {max, number} باشد.',
  'number.integer': 'لطفاً در «\u2068{attribute}\u2069» یک عدد صحیح وارد کنید، مانند \u2068{example}\u2069.',
  'number.wrongStep': 'مقدار «\u2068{attribute}\u2069» باید مضربی از {step, number} باشد.',
  'number.stepFromMin': 'مقدار «\u2068{attribute}\u2069» باید از {min, number} با گام‌های {step, number} افزایش یابد.',
  'number.decimals':
    'مقدار «\u2068{attribute}\u2069» باید حداکثر {places, plural, one {# رقم} other {# رقم}} اعشار داشته باشد.',
  'password.message': 'مقدار «\u2068{attribute}\u2069» باید متن باشد.',
  'password.tooShort':
    'مقدار «\u2068{attribute}\u2069» باید حداقل {min, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'password.noLower': 'مقدار «\u2068{attribute}\u2069» باید یک حرف کوچک داشته باشد، مانند \u2066a\u2069.',
  'password.noUpper': 'مقدار «\u2068{attribute}\u2069» باید یک حرف بزرگ داشته باشد، مانند \u2066A\u2069.',
  'password.noDigit': 'مقدار «\u2068{attribute}\u2069» باید یک رقم داشته باشد.',
  'password.noSymbol': 'مقدار «\u2068{attribute}\u2069» باید یک نماد داشته باشد، مانند «!» یا «-».',
  'phone.message': 'لطفاً در «\u2068{attribute}\u2069» شمارهٔ تلفن کامل را وارد کنید، مانند \u2066{example}\u2069.',
  'phone.international':
    'لطفاً در «\u2068{attribute}\u2069» شمارهٔ تلفن کامل را همراه با + و کد کشور وارد کنید، مانند \u2066{example}\u2069.',
  'postalCode.notText': 'مقدار «\u2068{attribute}\u2069» باید متن باشد.',
  'postalCode.message':
    'مقدار «\u2068{attribute}\u2069» با کشور (\u2068{country}\u2069) مطابقت ندارد. لطفاً بررسی کنید که نویسه‌ای جا نیفتاده یا اشتباه نباشد.',
  'postalCode.example':
    'مقدار «\u2068{attribute}\u2069» با کشور (\u2068{country}\u2069) مطابقت ندارد. لطفاً آن را مانند \u2066{example}\u2069 بنویسید.',
  'required.message': 'لطفاً «\u2068{attribute}\u2069» را تکمیل کنید.',
  'required.accepted': 'پذیرفتن «\u2068{attribute}\u2069» الزامی است.',
  'required.requiredValue': 'مقدار «\u2068{attribute}\u2069» باید «\u2068{requiredValue}\u2069» باشد.',
  'someOf.tooFew':
    'لطفاً حداقل {min, plural, one {# مورد} other {# مورد}} از این‌ها را تکمیل کنید: \u2068{attributes}\u2069.',
  'someOf.tooMany':
    'لطفاً حداکثر {max, plural, one {# مورد} other {# مورد}} از این‌ها را تکمیل کنید: \u2068{attributes}\u2069.',
  'string.message': 'مقدار «\u2068{attribute}\u2069» باید متن باشد.',
  'string.tooShort':
    'مقدار «\u2068{attribute}\u2069» باید حداقل {min, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'string.tooLong':
    'مقدار «\u2068{attribute}\u2069» باید حداکثر {max, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'string.notEqual':
    'مقدار «\u2068{attribute}\u2069» باید دقیقاً {length, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'sum.message': 'مجموع (\u2068{attributes}\u2069) فقط وقتی محاسبه می‌شود که همهٔ مقادیر عدد باشند.',
  'sum.notEqual': 'مجموع (\u2068{attributes}\u2069) باید {equals, number} باشد. مجموع فعلی {sum, number} است.',
  'sum.tooSmall': 'مجموع (\u2068{attributes}\u2069) باید حداقل {min, number} باشد. مجموع فعلی {sum, number} است.',
  'sum.tooBig': 'مجموع (\u2068{attributes}\u2069) باید حداکثر {max, number} باشد. مجموع فعلی {sum, number} است.',
  'unique.message':
    'مقدار «\u2068{value}\u2069» برای «\u2068{attribute}\u2069» قبلاً استفاده شده است. لطفاً مقدار دیگری انتخاب کنید.',
  'unique.combination': 'این ترکیب قبلاً استفاده شده است: \u2068{attributes}\u2069. لطفاً یکی از آن‌ها را تغییر دهید.',
  'url.message': 'لطفاً در «\u2068{attribute}\u2069» یک نشانی کامل وارد کنید، مانند \u2066{example}\u2069.',
  'words.message': 'مقدار «\u2068{attribute}\u2069» باید متن باشد.',
  'words.tooShort': 'مقدار «\u2068{attribute}\u2069» باید حداقل {min, plural, one {# کلمه} other {# کلمه}} داشته باشد.',
  'words.tooLong': 'مقدار «\u2068{attribute}\u2069» باید حداکثر {max, plural, one {# کلمه} other {# کلمه}} داشته باشد.',
  'counter.charactersLeft': '{count, plural, one {# نویسه} other {# نویسه}} باقی مانده است',
  'counter.charactersOver': '{count, plural, one {# نویسه} other {# نویسه}} بیش از حد مجاز',
  'counter.wordsLeft': '{count, plural, one {# کلمه} other {# کلمه}} باقی مانده است',
  'counter.wordsOver': '{count, plural, one {# کلمه} other {# کلمه}} بیش از حد مجاز',
  'counter.bytesLeft': '{count, plural, one {# بایت} other {# بایت}} باقی مانده است',
  'counter.bytesOver': '{count, plural, one {# بایت} other {# بایت}} بیش از حد مجاز',
  'section.shown': 'نمایش داده شد: \u2068{name}\u2069',
  'section.hidden': 'پنهان شد: \u2068{name}\u2069',
  'rows.added': 'ردیف \u2068{row}\u2069 اضافه شد.',
  'rows.removed': 'ردیف \u2068{row}\u2069 حذف شد.',
  'rows.moved': 'به ردیف \u2068{row}\u2069 از \u2068{total}\u2069 منتقل شد.',
  'rows.full': 'نمی‌توان ردیف دیگری اضافه کرد.',
  'rows.needed': 'نمی‌توان این ردیف را حذف کرد.',
  'steps.shown': 'مرحلهٔ \u2068{step}\u2069 از \u2068{total}\u2069',
  'form.summary': 'لطفاً این موارد را بررسی کنید',
  'form.unchecked': 'بررسی «\u2068{attribute}\u2069» ممکن نشد. لطفاً دوباره تلاش کنید.',
  'form.uncheckedForm': 'بررسی فرم ممکن نشد. لطفاً دوباره تلاش کنید.',
  'form.fileChanged':
    'فایل «\u2068{attribute}\u2069» پس از انتخاب تغییر کرده یا جابه‌جا شده است. لطفاً دوباره آن را انتخاب کنید.',
  'form.invalid': 'مقدار «\u2068{attribute}\u2069» معتبر نیست. لطفاً آن را اصلاح کنید.',
  'form.row': 'ردیف \u2068{row}\u2069: \u2068{message}\u2069',
  'form.refused': 'ارسال فرم ممکن نشد. لطفاً دوباره تلاش کنید.',
  'form.unconfirmed': 'نتوانستیم دریافت فرم را تأیید کنیم. پاسخ‌های شما هنوز اینجاست. لطفاً دوباره تلاش کنید.',
  'form.tooLarge': 'حجم فرم برای ارسال بیش از حد زیاد است. لطفاً آن را کوتاه کنید و دوباره تلاش کنید.',
  'form.fileTooLarge': 'فایل «\u2068{file}\u2069» برای ارسال بیش از حد بزرگ است. لطفاً فایل کوچک‌تری انتخاب کنید.',
  'form.tooManyErrors':
    'تعداد خطاها بیش از آن است که همه نمایش داده شوند. لطفاً این موارد را اصلاح کنید و دوباره تلاش کنید.',
  'form.tooShort':
    'مقدار «\u2068{attribute}\u2069» باید حداقل {min, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'form.tooLong':
    'مقدار «\u2068{attribute}\u2069» باید حداکثر {max, plural, one {# نویسه} other {# نویسه}} داشته باشد.',
  'form.fileNotKept': 'فایل «\u2068{file}\u2069» نگه داشته نشد. لطفاً دوباره آن را انتخاب کنید.',
  'form.tooManyRows': 'تعداد ردیف‌ها برای نمایش بیش از حد زیاد بود. ردیف‌های آخر حذف شده‌اند.',
};

export default catalogue;
