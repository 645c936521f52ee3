/** A weight for each distance from a pixel's centre, which is 0 beyond `support`. */
export interface Filter {
  readonly support: number;
  weigh(distance: number): number;
}

const BESSEL_SERIES_TERMS = 24;
/** The third zero of J1(pi x). */
const BESSEL_SUPPORT = 3.2383;
const SINC_SUPPORT = 4;
const LANCZOS_LOBES = 3;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
const blackman = (x: number): number => 0.42 + 0.5 * Math.cos(Math.PI * x) + 0.08 * Math.cos(2 * Math.PI * x);

/** sinc(x) sinc(x / 3), with the triple-angle formula to save a sine. */
function lanczos(x: number): number {
  if (x === 0) return 1;
  const angle = (Math.PI * x) / LANCZOS_LOBES;
  const sine = Math.sin(angle);
  return (sine * sine * (3 - 4 * sine * sine)) / (LANCZOS_LOBES * angle * angle);
}

/** 2 J1(pi x) / (pi x), by its power series. */
function jinc(x: number): number {
  const ratio = -(((Math.PI * x) / 2) ** 2);
  let term = 1;
  let sum = term;
  for (let index = 1; index < BESSEL_SERIES_TERMS; index++) {
    term *= ratio / (index * (index + 1));
    sum += term;
  }
  return sum;
}

/** The family of cubics in Mitchell and Netravali, "Reconstruction Filters in Computer Graphics" (1988). */
function cubic(b: number, c: number): Filter {
  const inner = (x: number): number => ((12 - 9 * b - 6 * c) * x + (12 * b + 6 * c - 18)) * x * x + (6 - 2 * b);
  const outer = (x: number): number =>
    (((-b - 6 * c) * x + (6 * b + 30 * c)) * x - (12 * b + 48 * c)) * x + (8 * b + 24 * c);
  return { support: 2, weigh: (x) => (x < 1 ? inner(x) : outer(x)) / 6 };
}

export const FILTERS = {
  Point: { support: 0, weigh: () => 1 },
  Box: { support: 0.5, weigh: () => 1 },
  Triangle: { support: 1, weigh: (x) => 1 - x },
  Hermite: { ...cubic(0, 0), support: 1 },
  Hanning: { support: 1, weigh: (x) => 0.5 + 0.5 * Math.cos(Math.PI * x) },
  Hamming: { support: 1, weigh: (x) => 0.54 + 0.46 * Math.cos(Math.PI * x) },
  Blackman: { support: 1, weigh: blackman },
  Gaussian: { support: 1.25, weigh: (x) => Math.exp(-2 * x * x) },
  Quadratic: { support: 1.5, weigh: (x) => (x < 0.5 ? 0.75 - x * x : 0.5 * (x - 1.5) ** 2) },
  Cubic: cubic(1, 0),
  Catrom: cubic(0, 1 / 2),
  Mitchell: cubic(1 / 3, 1 / 3),
  Lanczos: { support: LANCZOS_LOBES, weigh: lanczos },
  Bessel: { support: BESSEL_SUPPORT, weigh: (x) => jinc(x) * blackman(x / BESSEL_SUPPORT) },
  Sinc: { support: SINC_SUPPORT, weigh: (x) => sinc(x) * blackman(x / SINC_SUPPORT) },
} as const satisfies Record<string, Filter>;

export type FilterName = keyof typeof FILTERS;
