/** The remainder in [0, period), also for negative values. */
export function mod(value: number, period: number): number {
  const rest = value % period;
  return rest < 0 ? rest + period : Math.abs(rest);
}

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

/** Rounds up, but does not let the rounding error of a sum turn 3 into 4. */
export function ceilTolerantly(value: number): number {
  return Math.max(Math.floor(value), Math.ceil(value - 1e-9));
}

export function roundHalfEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
