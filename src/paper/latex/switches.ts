// Making and setting `\newif` switches, and the booleans and toggles of etoolbox and ifthen.
import { readName, readSingleCommand } from "./definitions.ts";
import { toggleKey } from "./meanings.ts";
import { each, type Primitive, type Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";

function newSwitch(reader: Reader, name: string | undefined): void {
  if (name === undefined) return;
  reader.define(`if${name}`, { kind: "switch", value: false });
  for (const value of [true, false]) reader.define(`${name}${value}`, { kind: "setter", target: `if${name}`, value });
}

function switchSetter(keyOf: (name: string) => string, fixed?: boolean): Primitive {
  return (reader: Reader, token: Token): void => {
    const name = readName(reader);
    const word = fixed === undefined ? readName(reader)?.toLowerCase() : String(fixed);
    if (name !== undefined) reader.setSwitch(keyOf(name), word === undefined ? undefined : word === "true", token);
  };
}

const ifKey = (name: string): string => `if${name}`;

export const SWITCHES: readonly [string, Primitive][] = [
  ...each("newif", (reader) => newSwitch(reader, readSingleCommand(reader)?.slice(2))),
  ...each("newbool newboolean", (reader) => newSwitch(reader, readName(reader))),
  ...each("providebool provideboolean", (reader) => {
    const name = readName(reader);
    if (!reader.meanings.get(`if${name}`)) newSwitch(reader, name);
  }),
  ...each("newtoggle providetoggle", (reader) => {
    const key = toggleKey(readName(reader) ?? "");
    if (!reader.meanings.get(key)) reader.define(key, { kind: "switch", value: false });
  }),
  ...each("setbool setboolean", switchSetter(ifKey)),
  ...each("booltrue", switchSetter(ifKey, true)),
  ...each("boolfalse", switchSetter(ifKey, false)),
  ...each("settoggle", switchSetter(toggleKey)),
  ...each("toggletrue", switchSetter(toggleKey, true)),
  ...each("togglefalse", switchSetter(toggleKey, false)),
];
