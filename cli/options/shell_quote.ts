/** Writes arguments so that they can be pasted into sh, zsh or fish. */

/** What no shell changes. A leading `=` or `%` is special to some. */
const PLAIN = /^(?![=%])[\p{L}\p{N}_%+:,./=@-]+$/u;
/** What cannot be seen, or would end or bend the quotes around it. */
const UNQUOTABLE = /['"\\\p{C}\p{Zl}\p{Zp}]/u;

/** The arguments as one line, unless that cannot be done safely. */
export function shellQuote(args: string[]): string | undefined {
  if (args.some((arg) => UNQUOTABLE.test(arg))) return undefined;
  return args.map((arg) => PLAIN.test(arg) ? arg : `'${arg}'`).join(" ");
}
