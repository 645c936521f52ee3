import { type Geometry, parseGeometry } from "./geometry.js";

/** Paper sizes in points. */
const PAPER: Readonly<Record<string, string>> = {
  "11x17": "792x1224",
  ledger: "1224x792",
  legal: "612x1008",
  letter: "612x792",
  lettersmall: "612x792",
  tabloid: "792x1224",
  statement: "396x612",
  executive: "540x720",
  folio: "612x936",
  quarto: "610x780",
  "10x14": "720x1008",
  arche: "2592x3456",
  archd: "1728x2592",
  archc: "1296x1728",
  archb: "864x1296",
  archa: "648x864",
  a0: "2380x3368",
  a1: "1684x2380",
  a2: "1190x1684",
  a3: "842x1190",
  a4: "595x842",
  a4small: "595x842",
  a5: "421x595",
  a6: "297x421",
  a7: "210x297",
  a8: "148x210",
  a9: "105x148",
  a10: "74x105",
  b0: "2836x4008",
  b1: "2004x2836",
  b2: "1418x2004",
  b3: "1002x1418",
  b4: "709x1002",
  b5: "501x709",
  c0: "2600x3677",
  c1: "1837x2600",
  c2: "1298x1837",
  c3: "918x1298",
  c4: "649x918",
  c5: "459x649",
  c6: "323x459",
  flsa: "612x936",
  flse: "612x936",
  halfletter: "396x612",
};

/** A geometry whose size may be a paper's name, as in `A4+36+36`. */
export function parsePage(text: string): Geometry | undefined {
  const sizeOf = (name: string): string => (Object.hasOwn(PAPER, name) ? PAPER[name] : name);
  return parseGeometry(text.trim().toLowerCase().replace(/^\w+/, sizeOf));
}
