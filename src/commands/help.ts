import { type ModelSettings, whyUnusable } from "../model/settings.ts";
import { whyNoModel } from "../pipeline/reviewing.ts";
import type { Command } from "./catalogue.ts";
import type { Reply } from "./host.ts";
import type { Pen } from "./pen.ts";

const NEEDS: Readonly<Record<Command["model"], string>> = {
  no: "",
  "if configured": " Uses a model if there is one.",
  yes: " Needs a model.",
};

export function helpFor(commands: readonly Command[], pen: Pen, model: ModelSettings | undefined): Reply {
  const lines = commands.map(
    (command) => `${pen.command(usageOf(command))}: ${command.summary}.${NEEDS[command.model]}`,
  );
  const isUsable = model !== undefined && whyUnusable(model) === undefined;
  return {
    outcome: "done",
    headline: "The commands",
    blocks: [
      pen.bullets(lines),
      isUsable ? `The model is ${pen.code(model.models[0].id)}.` : pen.text(whyNoModel(model)),
    ],
  };
}

function usageOf({ name, argument, options }: Command): string {
  const switches = options.map((option) => `[--${option.name}${option.value ? ` ${option.value}` : ""}]`);
  return [name, ...switches, ...(argument ? [`[${argument}]`] : [])].join(" ");
}
