// A Type 1 font of 1000 units, built from the specification. A is a square of 500, and Aacute adds one of 100 above it.
const OPERATORS = {
  hlineto: [6],
  vlineto: [7],
  closepath: [9],
  callsubr: [10],
  return: [11],
  hsbw: [13],
  endchar: [14],
};
Object.assign(OPERATORS, { rmoveto: [21], seac: [12, 6], div: [12, 12] });

function encrypt(plain, firstKey) {
  let key = firstKey;
  return Buffer.from([0xd9, 1, 2, 3, ...plain]).map((byte) => {
    const cipher = byte ^ (key >> 8);
    key = ((cipher + key) * 52845 + 22719) % 65536;
    return cipher;
  });
}

function charString(program) {
  const bytes = program.split(" ").flatMap((word) => {
    const number = Number(word);
    if (Math.abs(number) <= 107) return number + 139;
    const rest = Math.abs(number) - 108;
    return OPERATORS[word] ?? [(number > 0 ? 247 : 251) + (rest >> 8), rest & 255];
  });
  const cipher = encrypt(bytes, 4330);
  return `${cipher.length} RD ${cipher.toString("latin1")}`;
}

const header = `%!PS-AdobeFont-1.0: Squares
/FontName /Squares def /FontMatrix [0.001 0 0 0.001 0 0] def /FontBBox {0 -200 800 800} def
/Encoding 256 array dup 66 /A put def currentfile eexec
`;
const secret = `/Subrs 1 array dup 0 ${charString("500 hlineto 1000 2 div vlineto -500 hlineto closepath return")} NP
/CharStrings 4 dict dup begin
/.notdef ${charString("0 300 hsbw endchar")} ND
/A ${charString("100 700 hsbw 0 0 rmoveto 0 callsubr endchar")} ND
/acute ${charString("200 400 hsbw 0 600 rmoveto 100 hlineto 100 vlineto -100 hlineto closepath endchar")} ND
/Aacute ${charString("100 700 hsbw 200 200 0 65 194 seac")} ND
end mark currentfile closefile
`;
const cipher = encrypt(Buffer.from(secret, "latin1"), 55665);

function segment(kind, bytes) {
  return Buffer.concat([Buffer.of(128, kind, bytes.length & 255, bytes.length >> 8, 0, 0), bytes]);
}

export const pfa = Buffer.from(`${header}${cipher.toString("hex")}\n`);
export const pfb = Buffer.concat([segment(1, Buffer.from(header)), segment(2, cipher), Buffer.of(128, 3)]);
