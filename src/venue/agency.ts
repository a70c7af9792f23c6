/** One funder's rules for one scheme and year. */
export interface Agency {
  /** "nsfc-2026", "nih-r01", or an id that the config defines. */
  readonly id: string;
  /** Its file in rules/agencies, without the extension: "nsfc", "nih". "custom" when the config defines it. */
  readonly family: string;
  /** "NSFC 2026", "NIH R01". */
  readonly name: string;
}
