import { missingKey } from "../model/settings.ts";
import { whyNoModel } from "../pipeline/reviewing.ts";
import type { Command } from "./catalogue.ts";
import type { Invocation, Reply } from "./host.ts";

const NEEDS: Readonly<Record<Command["model"], string>> = {
  no: "",
  "if configured": " Uses a model if there is one.",
  yes: " Needs a model.",
};

export function helpOn(commands: readonly Command[]): (invocation: Invocation) => Promise<Reply> {
  return async ({ host: { pen, options } }: Invocation): Promise<Reply> => {
    const { model } = options;
    const lines = commands.map(
      (command) => `${pen.command(usageOf(command))}: ${command.summary}.${NEEDS[command.model]}`,
    );
    const usable = model && missingKey(model) === undefined;
    return {
      outcome: "done",
      headline: "The commands",
      blocks: [
        pen.bullets(lines),
        usable ? `The model is ${pen.code(model.models[0].id)}.` : pen.text(whyNoModel(model)),
      ],
    };
  };
}

function usageOf({ name, argument, options }: Command): string {
  const switches = options.map((option) => `[--${option.name}${option.value ? ` ${option.value}` : ""}]`);
  return [name, ...switches, ...(argument ? [`[${argument}]`] : [])].join(" ");
}
