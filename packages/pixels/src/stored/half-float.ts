// IEEE 754 binary16, which DataView cannot read or write before ES2025.

const HALF = { fractionValues: 1024, exponentValues: 32, bias: 15, signBit: 0x8000 };

export function fromHalf(half: number): number {
  const fraction = (half % HALF.fractionValues) / HALF.fractionValues;
  const exponent = Math.floor(half / HALF.fractionValues) % HALF.exponentValues;
  const magnitude = exponent === 0 ? fraction * 2 ** (1 - HALF.bias) : (1 + fraction) * 2 ** (exponent - HALF.bias);
  return half & HALF.signBit ? -magnitude : magnitude;
}

export function toHalf(value: number): number {
  const magnitude = Math.abs(value);
  const exponent = Math.max(1 - HALF.bias, Math.floor(Math.log2(magnitude)));
  // The leading one lands in the exponent field, so subnormals and rounding up need no case of their own.
  const bits =
    (exponent + HALF.bias - 1) * HALF.fractionValues + Math.round((magnitude / 2 ** exponent) * HALF.fractionValues);
  const largest = (HALF.exponentValues - 1) * HALF.fractionValues - 1;
  return Math.min(largest, bits) | (value < 0 ? HALF.signBit : 0);
}
