/** Stands in for `@std/datetime/format`, on patterns of known tokens. */

/** Unlike the real one, throws on a letter that is no token. */
export function format(
  date: Date,
  pattern: string,
  options: { timeZone?: "UTC" } = {},
): string {
  const offset = options.timeZone ? 0 : date.getTimezoneOffset() * 60_000;
  const [yyyy, MM, dd, HH, mm, ss, SSS] = new Date(+date - offset)
    .toISOString().split(/\D/);
  const hh = String(+HH % 12 || 12).padStart(2, "0");
  const padded: Record<string, string> = { MM, dd, HH, hh, mm, ss };
  const others: Record<string, string> = {
    yyyy,
    yy: yyyy.slice(2),
    SSS,
    SS: SSS.slice(0, 2),
    S: SSS[0],
    // The real one takes this from local time, whatever `timeZone` says.
    a: date.getHours() < 12 ? "AM" : "PM",
  };
  return pattern.replace(/([A-Za-z])\1*/g, (token) => {
    const value = others[token] ?? padded[token] ??
      padded[token + token]?.replace(/^0/, "");
    if (value === undefined) throw new Error(`No stand-in for "${token}"`);
    return value;
  });
}
