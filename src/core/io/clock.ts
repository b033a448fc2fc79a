const CLOCK = /^(\d{1,3}):([0-5]?\d)(?::([0-5]?\d))?$/;

/** Seconds after midnight for `H:MM:SS` or `H:MM`. Hours may exceed 23. */
export function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  return match ? 3600 * Number(match[1]) + 60 * Number(match[2]) + Number(match[3] ?? 0) : undefined;
}

export function formatClock(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
