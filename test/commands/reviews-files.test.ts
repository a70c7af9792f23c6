// Every review here is made up.
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { PDFDocument } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { reviewTextOf, splitReviews } from "../../src/commands/rebuttal/reviews/read.ts";

const EXAMPLE = readFileSync("examples/rebuttal/reviews.txt", "utf8");

function outline(text: string) {
  return splitReviews(text).map(({ name, stance, text: own, points }) => [
    name,
    stance,
    ...points
      .filter(({ mustAnswer }) => mustAnswer)
      .map(({ start, end }) => own.slice(start, end).replace(/\s+/g, " ")),
  ]);
}

describe("files", () => {
  it.each(["utf8", "utf16le", "latin1"])("reads %s with CRLF", async (encoding) => {
    const bytes = iconv.encode("Reviewer 1\r\nThe café is too small.", encoding, { addBOM: true });
    expect(await reviewTextOf("reviews.txt", bytes)).toBe("Reviewer 1\nThe café is too small.");
  });

  it("reads a printed page as it reads the text", async () => {
    const pdf = await PDFDocument.create();
    const lines = EXAMPLE.split("\n").flatMap((line) => line.match(/.{1,100}(?: |$)/g) ?? [""]);
    for (let from = 0; from < lines.length; from += 45) {
      const page = pdf.addPage();
      for (const [at, line] of lines.slice(from, from + 45).entries()) {
        page.drawText(line.trim(), { x: line.startsWith(" ") ? 60 : 50, y: 760 - at * 14, size: 10 });
      }
      page.drawText(`Page ${pdf.getPageCount()}`, { x: 280, y: 20, size: 10 });
    }
    const bytes = await pdf.save();
    expect(outline(await reviewTextOf("reviews.pdf", bytes))).toEqual(outline(EXAMPLE));
    expect(bytes.length).toBeGreaterThan(0);
  });

  it("names a file that it cannot read", async () => {
    const blank = await PDFDocument.create();
    blank.addPage();
    await expect(reviewTextOf("scan.pdf", await blank.save())).rejects.toThrow("scan.pdf has no text");
    await expect(reviewTextOf("cut.pdf", Buffer.from("%PDF-1.7\n"))).rejects.toThrow("Cannot read the PDF cut.pdf");
    await expect(reviewTextOf("a.docx", Buffer.from("PK\x03\x04\x14\0\x06\0 and so on"))).rejects.toThrow(
      "a.docx is not text",
    );
    await expect(reviewTextOf("a.txt", Buffer.from("\n"))).rejects.toThrow("a.txt is empty");
  });
});

describe("OpenReview's JSON", () => {
  const posts = [
    [
      "Official_Review",
      "Reviewer_abcd",
      { summary: "Tides.", weaknesses: "- One cup.\n- Cold tea.", soundness: 2, rating: 8 },
    ],
    ["Official_Comment", "Authors", { comment: "Is one cup not enough?" }],
    ["Official_Comment", "Reviewer_abcd", { comment: "Could you try a mug?" }],
    ["Meta_Review", "Area_Chair_Zz9a", { metareview: "The novelty is unclear." }],
    ["Decision", "Program_Chairs", { decision: "Reject", comment: "Why tea?" }],
  ] as const;
  const v1 = posts.map(([kind, signer, content], at) => ({
    id: `n${at}`,
    forum: "f",
    invitation: `Tea/Paper7/-/${kind}`,
    signatures: [`Tea/Paper7/${signer}`],
    content,
  }));
  const v2 = v1.map(({ invitation, content, ...note }) => ({
    ...note,
    invitations: [invitation, "Tea/-/Edit"],
    content: Object.fromEntries(Object.entries(content).map(([key, value]) => [key, { value }])),
  }));
  const submission = { id: "f", forum: "f", content: { title: "Do Teacups Have Tides?" } };

  it.each([
    ["version 1", JSON.stringify([submission, ...v1])],
    ["version 2", JSON.stringify({ notes: [submission, ...v2] }, null, 2)],
    ["a forum", JSON.stringify({ ...submission, details: { replies: v2 } })],
    ["a note a line", v2.map((note) => JSON.stringify(note)).join("\n")],
    ["a fence", `\`\`\`json\n${JSON.stringify(v2)}\n\`\`\``],
  ])("reads %s", async (_, json) => {
    expect(await reviewTextOf("reviews.json", Buffer.from(json))).toBe(json);
    expect(outline(json)).toEqual([
      ["Reviewer abcd", "positive", "One cup.", "Cold tea.", "Could you try a mug?"],
      ["Area Chair Zz9a", "unknown", "The novelty is unclear."],
    ]);
  });

  it("says what is wrong with other JSON", () => {
    expect(() => splitReviews('{"notes": [')).toThrow("look like JSON");
    expect(() => splitReviews('{"tea": 1}')).toThrow("no OpenReview note");
  });
});
