/** Like `toFixed`, but an exact tie goes to the even digit. */
function toFixedHalfEven(value: number, decimals: number): string {
  // Only an odd multiple of 2^-(decimals + 1) lies exactly halfway between two results.
  if (Math.abs(value * 2 ** (decimals + 1)) % 2 !== 1) return value.toFixed(decimals);
  const scale = 10 ** decimals;
  return ((2 * Math.round((value * scale) / 2)) / scale).toFixed(decimals);
}

function withoutTrailingZeros(fixed: string): string {
  const text = fixed.replace(/\.0*$|(\.\d*[1-9])0+$/, "$1");
  return text === "-0" ? "0" : text;
}

/** At most five decimals: `2`, `7.63501`. The format of most tables. */
export function fiveDecimals(value: number): string {
  return Number.isInteger(value) ? String(value) : withoutTrailingZeros(value.toFixed(5));
}

/** At most three decimals, ties to even. The format of the periodic EAN. */
export function threeDecimals(value: number): string {
  return Number.isInteger(value) ? String(value) : withoutTrailingZeros(toFixedHalfEven(value, 3));
}

/** An integer if within 0.005 of one, otherwise exactly two decimals: `54`, `8.70`. */
export function twoDecimals(value: number): string {
  const nearest = Math.round(value);
  return Math.abs(value - nearest) < 0.005 ? String(nearest) : toFixedHalfEven(value, 2);
}

/** The shortest text that identifies the number, as Java prints a double: `100.0`, `3.576249344730687E8`. */
export function fullPrecision(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return String(value);
  if (value === 0 || (size >= 1e-3 && size < 1e7)) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}E${Number(exponent)}`;
}
