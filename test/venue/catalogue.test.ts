import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseDataFile } from "../../src/base/data-file.ts";
import { checkVenueId, venueById, venueIds } from "../../src/venue/catalogue.ts";
import { readFamily, venueIndex } from "../../src/venue/files.ts";
import { familySchema } from "../../src/venue/schema.ts";

describe("the venue files", () => {
  it("are all in the index", () => {
    const files = readdirSync(new URL("../../rules/venues", import.meta.url)).filter((name) => name !== "index.yml");
    expect([...venueIndex().keys()].map((name) => `${name}.yml`).sort()).toEqual(files.sort());
  });

  it.each([...venueIndex()])("%s is valid, and describes a style or names one", (name, { packages, classes }) => {
    const { style, usesStyle } = readFamily(name);
    expect(readFamily(usesStyle ?? name).style).toBeDefined();
    expect(style !== undefined).toBe(packages.length + classes.length > 0);
  });

  it("give ids that lead back to themselves", () => {
    for (const id of venueIds()) {
      const venue = venueById(id);
      expect(venue.borrowedFrom, id).toBeUndefined();
      expect(venueById(venue.id).id).toBe(venue.id);
    }
  });

  const head = "version: 1\nname: Example\nsources: [the kit]\n";
  it.each([
    ["pages:\n  submission: nine", /^x\.yml:5: pages\.submission: .*number/],
    ["pages:\n  camera-ready: { hearsay: 9 }", /^x\.yml:5: pages\.camera-ready: .*second-hand/],
    ["years:\n  2026:\n    layout:\n      table-captoin: above", /^x\.yml:7: years\.2026\.layout\.table-captoin: /],
    ["layout:\n  paper: big", /^x\.yml:5: layout\.paper: expected letter, a4/],
    ["required:\n  - { title: A, advice: B }", /^x\.yml:5: required\.0: give a section or a command/],
    ["name: Again", /^x\.yml:4: /],
  ])("name the line of a mistake: %j", (text, message) => {
    expect(() => parseDataFile("x.yml", head + text, familySchema())).toThrow(message);
  });

  it("may be saved with a byte-order mark and CRLF", () => {
    const text = `${head}pages:\n  submission: { second-hand: 7 }\n`;
    const saved = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    expect(parseDataFile("x.yml", saved, familySchema()).pages).toEqual({
      submission: { standing: "second-hand", value: 7 },
    });
  });
});

describe("venueById", () => {
  it.each([
    ["neurips", "neurips-2026", "NeurIPS 2026", 9],
    ["iclr-2025", "iclr-2025", "ICLR 2025", 10],
    ["acl", "acl-long", "ACL long paper", 8],
    ["emnlp-short", "emnlp-short", "EMNLP short paper", 4],
    ["naacl-2025-short", "naacl-short-2025", "NAACL 2025 short paper", 4],
    ["usenix-security", "usenix-security-2026", "USENIX Security 2026", 13],
    ["acmart", "acmart", "ACM", undefined],
  ])("reads %s", (given, id, name, pages) => {
    const venue = venueById(given);
    expect([venue.id, venue.name, venue.pages.submission?.value]).toEqual([id, name, pages]);
  });

  it("lets a year override one fact of a group and keep the rest", () => {
    expect(venueById("cvpr-2026").layout).toMatchObject({ columns: { value: 2 }, tableCaption: { value: "above" } });
    expect(venueById("cvpr-2025").layout.tableCaption).toBeUndefined();
  });

  it("borrows the nearest year, but no requirement from after its time", () => {
    expect(venueById("icml-2031")).toMatchObject({ borrowedFrom: "ICML 2026", required: [{ section: "impact" }] });
    expect(venueById("icml-2019")).toMatchObject({ borrowedFrom: "ICML 2024", required: [] });
  });

  it("gives sizes in points", () => {
    expect(venueById("acmart").layout.paperByOption?.acmsmall?.value).toMatchObject({ width: 486, height: 720 });
  });
});

describe("checkVenueId", () => {
  it.each([
    ["neurps-2026", 'Did you mean "neurips-2026"?'],
    ["NeurIPS 2031", 'Did you mean "neurips-2031"?'],
    ["icml26", 'Did you mean "icml-2026"?'],
    ["acl-medium", 'Did you mean "acl"?'],
    ["neurips-short", 'Did you mean "neurips'],
    ["siggraph", "The venues are aaai, acl, "],
    ["../index", "Unknown venue"],
    ["constructor", "Unknown venue"],
    ["", "Unknown venue"],
  ])("refuses %j", (id, says) => {
    expect(checkVenueId(id)).toContain(says);
    expect(() => venueById(id)).toThrow(says);
  });

  it("accepts any year of a known venue", () => {
    expect(checkVenueId("neurips-2031")).toBeUndefined();
  });
});
