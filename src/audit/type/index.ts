import { gathering } from "../gather.ts";
import type { Rule } from "../rule.ts";
import { abbreviationSpace } from "./abbreviation-space.ts";
import { bareUrl } from "./bare-url.ts";
import { dashStyle } from "./dash-style.ts";
import { ellipsis } from "./ellipsis.ts";
import { emphasis } from "./emphasis.ts";
import { fakeHeading } from "./fake-heading.ts";
import { foreignItalics } from "./foreign-italics.ts";
import { latin } from "./latin.ts";
import { ligatures } from "./ligatures.ts";
import { minus } from "./minus.ts";
import { oldFont } from "./old-font.ts";
import { percent } from "./percent.ts";
import { quotes } from "./quotes.ts";
import { rangeDash } from "./range-dash.ts";
import { sizeOverride } from "./size-override.ts";
import { times } from "./times.ts";

export const typeRules: readonly Rule[] = [
  quotes,
  ellipsis,
  rangeDash,
  dashStyle,
  latin,
  percent,
  oldFont,
  bareUrl,
  times,
  minus,
  abbreviationSpace,
  emphasis,
  foreignItalics,
  sizeOverride,
  fakeHeading,
  ligatures,
].map(gathering);
