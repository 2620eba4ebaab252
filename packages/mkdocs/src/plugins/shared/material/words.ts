// The labels that sites show in each language of Material for MkDocs 9.7, as its builds give them.
const labels: Readonly<Record<string, string>> = {
  af: 'Argief|Kategorieë|Lees verder|Geskep|Verwante skakels',
  ar: 'أرشيف|فئات|أكمل القراءة|خلقت|روابط ذات علاقة',
  az: 'Arxiv|Kateqoriyalar|Oxumağa davam et|Yaradılmışdır|İstinadlar',
  be: 'Заархіваваць|Катэгорыі|Працягнуць чытаць|Створана|Спасылкі па тэме',
  bg: 'Архив|Категории|Продължи четенето|Създаден|Свързани линкове',
  bn: 'সংরক্ষণাগার|বিভাগ|পড়তে থাকুন|তৈরি হয়েছে|সম্পর্কিত লিংক',
  ca: 'Arxiva|Categories|Continua llegint|Creada|Enllaços relacionats',
  cs: 'Archiv|Kategorie|Pokračovat ve čtení|Vytvořeno|Související odkazy',
  cy: 'Archif|Categorïau|Parhau i ddarllen|Crëwyd|Dolenni cysylltiedig',
  da: 'Arkiv|Kategorier|Læs mere|Oprettet|Relateret indhold',
  de: 'Archiv|Kategorien|Weiterlesen|Erstellt|Weiterführende Links|Autoren',
  el: 'Aρχείο|Κατηγορίες|Περισσότερα|Δημιουργήθηκε|Σχετικοί σύνδεσμοι',
  en: 'Archive|Categories|Continue reading|Created|Related links',
  eo: 'Arkivo|Kategorioj|Daŭrigi legadon|Kreita|Rilataj ligiloj',
  es: 'Archivo|Categorías|Seguir leyendo|Creado|Enlaces relacionados',
  et: 'Arhiiv|Kategooriad|Jätka lugemist|Loodud|Seotud lingid',
  eu: 'Artxiboa|Kategoriak|Jarraitu irakurtzen|Sortze data|Erlazionatutako estekak',
  fa: 'بایگانی|دسته‌بندی‌ها|ادامه به خواندن|ایجاد شده|پیوندهای مربوط',
  fi: 'Arkisto|Kategoriat|Jatka lukemista|Luotu|Liittyvät linkit',
  fr: 'Archive|Catégories|Continuer à lire|Créé|Liens connexes',
  gl: 'Arquivo|Categorías|Continuar lendo|Creada|Enlaces relacionados',
  he: 'ארכיון|קטגוריות|המשך לקרוא|נוצר|קישורים קשורים',
  hi: 'पुरालेख|वर्ग|पढ़ते रहिये|बनाया था|सम्बंधित लिंक',
  hr: 'Arhiva|Kategorije|Nastavi čitati|Stvaranje|Srodne poveznice',
  hu: 'Archívum|Kategóriák|Folytatás|Létrehozva|Kapcsolódó linkek',
  hy: 'Արխիվ|Կատեգորիաներ|Շարունակել կարդալ|Ստեղծված է|Առնչվող հղումներ',
  id: 'Arsip|Kategori|Lanjut membaca|Dibuat|Tautan yang berhubungan',
  is: 'Safn|Flokkar|Lesa meira|Búið til|Þessu tengt',
  it: 'Archivio|Categorie|Continua a leggere|Creata|Collegamenti',
  ja: '過去の投稿|カテゴリー|続きを読む|作成日|関連リンク',
  ka: 'არქივი|კატეგორიები|წაკითხვის გაგრძელება|შეიქმნა|დაკავშირებული ბმულები',
  kn: 'ಹಳೆಯ ಲೇಖನ|ವರ್ಗಗಳು|ಓದು ಮುಂದುವರೆಸಿ|ರಚಿಸಿದ ದಿನಾಂಕ|ಸಂಬಂಧಿತ ಉಲ್ಲೇಖಗಳು',
  ko: '아카이브|카테고리|계속 읽기|작성일|관련 링크',
  'ku-IQ': 'Archive|Categories|Continue reading|دروسکت کرا|Related links',
  lb: 'Archiv|Kategorien|Weider liesen|Erstallt|Änlech Links',
  lt: 'Archyvas|Kategorijos|Skaityti toliau|Sukurta|Susieja saitai',
  lv: 'Arhivēt|Kategorijas|Turpināt lasīt|Izveidots|Saistītās saites',
  mk: 'Архива|Категории|Продолжи со читање|Создаден|Поврзани линкови',
  mn: 'Архив|Ангилал|Үргэлжлүүлэн унших|Үүсгэсэн|Холбогдох холбоосууд',
  ms: 'Arkib|Kategori|Sambung bacaan|tarikh fil asal dicipta|Pautan berkaitan',
  my: 'မော်ကွန်းတိုက်|အမအစားများ|ဆက်လက်ဖတ်ရှုရန်|ဖန်တီးခဲ့သည့်ရက်စွဲ|ဆက်စပ်လင့်ခ်များ',
  nb: 'Arkiv|Kategorier|Fortsett å lese|Opprettet|Relaterte lenker',
  nl: 'Archief|Categorieën|Doorgaan met lezen|Gecreëerd|Gerelateerde links',
  nn: 'Arkiver|Kategoriar|Les vidare|Oppretta|Relaterte lenkjer',
  pl: 'Archiwum|Kategorie|Czytaj dalej|Utworzony|Powiązane łącza',
  'pt-BR': 'Arquivo|Categorias|Continuar leitura|Criado em|Links relacionados',
  pt: 'Arquivo|Categorias|Continuar leitura|Criada|Ligações relacionadas',
  ro: 'Arhivează|Categorii|Continuă să citești|Creată|Link-uri relevante',
  ru: 'Архив|Категории|Читать|Дата создания|Ссылки',
  sa: 'लेखागार|श्रेणियाँ|पठनं निरन्तरं कुर्वन्तु|ननिर्माणस्य तिथिः|सन्दर्भाः',
  sh: 'Arhiva|Kategorije|Nastavi sa čitanjem|Kreirano|Srodne veze',
  si: 'Archive|Categories|Continue reading|ٺاھيو ويو|Related links',
  sk: 'Archív|Kategórie|Pokračovať v čítaní|Vytvorené|Súvisiace odkazy',
  sl: 'Arhiv|Kategorije|Nadaljuj z branjem|Ustvarjeno|Sorodne povezave',
  sq: 'Arkiva|Kategoritë|Vazhdo leximin|Krijimi|Linqe të afërta',
  sr: 'Архива|Категорије|Настави са читањем|Креирано|Сродне везе',
  sv: 'Arkivera|Kategorier|Fortsätt läsa|Skapad|Relaterade länkar',
  ta: 'காப்பகம்|வகைகள்|தொடர்ந்து படிக்கவும்|உருவாக்கப்பட்டது|தொடர்புடைய இணைப்புகள்',
  te: 'పాత వ్యాసం|వర్గాలు|చదవడం కొనసాగించండి|సృష్టించబడింది|సంబంధిత సూచనలు',
  th: 'คลังเก็บเอกสาร|หมวดหมู่|อ่านต่อไป|สร้าง|ลิงก์ที่เกี่ยวข้อง',
  tl: 'Archive|Kategorya|Magpatuloy sa pagbabasa|Nagawa|Mga kaugnay na link',
  tr: 'Arşiv|Kategoriler|Okumaya devam et|Oluşturuldu|İlgili bağlantılar',
  uk: "Архівувати|Категорії|Читати далі|Створено|Пов'язані посилання",
  ur: 'محفوظ شدہ|اقسام|پڑھنا جاری رکھیے|تخلیق|متعلقہ لنکس',
  uz: "Arxiv|Kategoriyalar|O'qishni davom ettiring|Yaratildi|Bog'liq havolalar",
  vi: 'Lưu trữ|Mục|Tiếp tục đọc|Tạo|Các liên kết liên quan',
  'zh-Hant': '存檔|分類|繼續閲讀|建立日期|相關鏈接',
  'zh-TW': '封存|分類|繼續閱讀|建立日期|相關連結',
  zh: '归档|分类|继续阅读|创建日期|相关链接'
}

export type Words = Record<
  'archive' | 'categories' | 'more' | 'created' | 'links' | 'authors',
  string
>

/** The labels for a language such as `pt-BR`, or else English ones. */
export function wordsFor(language: string): Words {
  const known = [language, language.replace(/-.*/, '')].find((code) => Object.hasOwn(labels, code))
  const row = (labels[known ?? 'en'] as string).split('|')
  const [archive = '', categories = '', more = '', created = '', links = '', authors = 'Authors'] =
    row
  return {archive, categories, more, created, links, authors}
}
