// A Type 1 font knows its glyphs by name. These are the names of Latin and Greek text, and those that spell out a code.

const words = (text: string): string[] => text.trim().split(/\s+/);

const FIRST_PRINTABLE = 0x20;
const FIRST_UPPER_CODE = 0xa1;
const HEX_RADIX = 16;

const ASCII = words(`
  space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft parenright asterisk plus comma hyphen
  period slash zero one two three four five six seven eight nine colon semicolon less equal greater question at
  A B C D E F G H I J K L M N O P Q R S T U V W X Y Z bracketleft backslash bracketright asciicircum underscore grave
  a b c d e f g h i j k l m n o p q r s t u v w x y z braceleft bar braceright asciitilde`);

/** StandardEncoding from code 161, as far as its accents. A dot marks a code with no glyph. */
const STANDARD_UPPER = words(`
  exclamdown cent sterling fraction yen florin section currency quotesingle quotedblleft guillemotleft guilsinglleft
  guilsinglright fi fl . endash dagger daggerdbl periodcentered . paragraph bullet quotesinglbase quotedblbase
  quotedblright guillemotright ellipsis perthousand . questiondown . grave acute circumflex tilde macron breve dotaccent
  dieresis . ring cedilla . hungarumlaut ogonek caron emdash . . . . . . . . . . . . . . . . AE . ordfeminine . . . .
  Lslash Oslash OE ordmasculine . . . . . ae . . . dotlessi . . lslash oslash oe germandbls`);

/** Each character, and straight after it its name. */
const OTHERS = words(`
  ¡exclamdown ¢cent £sterling ¤currency ¥yen ¦brokenbar §section ¨dieresis ©copyright ªordfeminine «guillemotleft
  ¬logicalnot ®registered ¯macron °degree ±plusminus ²twosuperior ³threesuperior ´acute µmu ¶paragraph ·periodcentered
  ¸cedilla ¹onesuperior ºordmasculine »guillemotright ¼onequarter ½onehalf ¾threequarters ¿questiondown ÆAE ÐEth
  ×multiply ØOslash ÞThorn ßgermandbls æae ðeth ÷divide øoslash þthorn ĐDcroat đdcroat ıdotlessi ŁLslash łlslash ŒOE œoe
  ƒflorin –endash —emdash ‘quoteleft ’quoteright ‚quotesinglbase “quotedblleft ”quotedblright „quotedblbase †dagger
  ‡daggerdbl •bullet …ellipsis ‰perthousand ‹guilsinglleft ›guilsinglright ⁄fraction €Euro ™trademark −minus ﬁfi ﬂfl
  ∞infinity ≠notequal ≤lessequal ≥greaterequal ←arrowleft ↑arrowup →arrowright ↓arrowdown`);

const GREEK = words(`
  alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma1 sigma tau upsilon phi
  chi psi omega`);
const GREEK_ALPHA = 0x3b1;

const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "grave",
  "\u0301": "acute",
  "\u0302": "circumflex",
  "\u0303": "tilde",
  "\u0304": "macron",
  "\u0306": "breve",
  "\u0307": "dotaccent",
  "\u0308": "dieresis",
  "\u030a": "ring",
  "\u030b": "hungarumlaut",
  "\u030c": "caron",
  "\u0327": "cedilla",
  "\u0328": "ogonek",
};

/** The Russian alphabet is numbered in order, with Ё after Е. */
const RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const RUSSIAN_NUMBERS = { capital: 10_017, small: 10_065 } as const;
const CODE_DIGITS = 4;

export function standardName(code: number): string {
  if (code === "'".charCodeAt(0)) return "quoteright";
  if (code === "`".charCodeAt(0)) return "quoteleft";
  return ASCII[code - FIRST_PRINTABLE] ?? STANDARD_UPPER[code - FIRST_UPPER_CODE] ?? ".notdef";
}

/** The names that a font may have for a character. */
export function namesOf(character: string): string[] {
  const code = character.codePointAt(0) ?? 0;
  const small = character.toLowerCase();
  const isCapital = small !== character;
  const greek = GREEK[small.charCodeAt(0) - GREEK_ALPHA];
  const [letter, accent] = character.normalize("NFD");
  const russian = RUSSIAN.indexOf(small);
  return [
    character === "\u00a0" ? "space" : ASCII[code - FIRST_PRINTABLE],
    `uni${code.toString(HEX_RADIX).toUpperCase().padStart(CODE_DIGITS, "0")}`,
    OTHERS.find((entry) => entry[0] === character)?.slice(1),
    greek && isCapital ? greek[0].toUpperCase() + greek.slice(1) : greek,
    ACCENTS[accent] && letter + ACCENTS[accent],
    russian < 0 ? undefined : `afii${RUSSIAN_NUMBERS[isCapital ? "capital" : "small"] + russian}`,
  ].filter((name) => name !== undefined);
}
