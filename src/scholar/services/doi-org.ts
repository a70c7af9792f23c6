// The last word on whether a DOI exists, and the way to the registrars that have no client here.
import * as z from "zod";
import { Channel } from "../channel.ts";
import type { Reply } from "../http.ts";
import { doiPath, type Service, type Turn } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import type { Work, WorkId } from "../work.ts";
import { cslSchema, workOfCsl } from "./csl.ts";

const PAUSE: number = 300;
const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308];
const REGISTRARS: readonly string[] = [
  "https://api.crossref.org",
  "https://data.crossref.org",
  "https://api.datacite.org",
  "https://data.crosscite.org",
  "https://data.medra.org",
];
/** 1: registered. 200: registered, with no values. 100: unknown. */
const handleSchema = z.object({ responseCode: z.literal([1, 100, 200]) });

export function doiOrg(settings: ScholarSettings): Service {
  const channel = new Channel("doi.org", "https://doi.org", settings);
  const { name } = channel;
  const readRecord = ({ status, text }: Reply): Work[] =>
    status === 200 ? [workOfCsl(cslSchema.parse(JSON.parse(text)), name)] : [];
  return {
    name,
    schemes: ["doi"],
    async lookUp({ value: doi }: WorkId, turn: Turn): Promise<Work[]> {
      const described = await channel.ask(
        {
          path: `/${doiPath(doi)}`,
          headers: { accept: "application/vnd.citationstyles.csl+json" },
          pause: PAUSE,
          statuses: [204, 400, 404, 406, ...REDIRECTS],
          origins: settings.urls[name] === undefined ? REGISTRARS : [],
          read: readRecord,
        },
        turn,
      );
      if (described.length > 0) return described;
      // Some registrars give no metadata, so only the handle tells a DOI that does not exist.
      const isRegistered = await channel.ask(
        {
          path: `/api/handles/${doiPath(doi)}`,
          pause: PAUSE,
          statuses: [404],
          read: ({ status, text }) => status === 200 && handleSchema.parse(JSON.parse(text)).responseCode !== 100,
        },
        turn,
      );
      return isRegistered ? [{ service: name, kind: "other", titles: [], authors: [], years: [], doi }] : [];
    },
  };
}
