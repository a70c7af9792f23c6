// Reading pdf-lib's objects without trusting their types: figures come from all kinds of programs.
import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFString,
} from "pdf-lib";

const LONGEST_TEXT: number = 20_000;

/** Follows keys through dictionaries, and through those of streams. */
export function entry(start: PDFObject | undefined, ...keys: string[]): PDFObject | undefined {
  return keys.reduce((object, key) => dictionaryOf(object)?.lookup(PDFName.of(key)), start);
}

export function entries(object: PDFObject | undefined): [key: string, value: PDFObject | undefined][] {
  const dictionary = dictionaryOf(object);
  return dictionary?.keys().map((key) => [key.decodeText(), dictionary.lookup(key)]) ?? [];
}

function dictionaryOf(object: PDFObject | undefined): PDFDict | undefined {
  return object instanceof PDFRawStream ? object.dict : object instanceof PDFDict ? object : undefined;
}

export function items(object: PDFObject | undefined): (PDFObject | undefined)[] {
  return object instanceof PDFArray ? object.asArray().map((_, index) => object.lookup(index)) : [];
}

export function numberOf(object: PDFObject | undefined): number | undefined {
  return object instanceof PDFNumber ? object.asNumber() : undefined;
}

export function numbersOf(object: PDFObject | undefined): number[] {
  return items(object).map((item) => numberOf(item) ?? 0);
}

export function textOf(object: PDFObject | undefined): string | undefined {
  const isText = object instanceof PDFString || object instanceof PDFHexString || object instanceof PDFName;
  // pdf-lib overflows the stack on a long string, such as a diagram's source kept among its properties.
  return isText && object.sizeInBytes() <= LONGEST_TEXT ? object.decodeText() : undefined;
}

/** The file that pdfTeX or LuaTeX made this form from. Its name is in the file system's bytes. */
export function fileOfForm(form: PDFObject | undefined): string | undefined {
  const name = entry(form, "PTEX.FileName");
  return name instanceof PDFString ? Buffer.from(name.asBytes()).toString() : undefined;
}

/** Empty for a stream that is damaged, or in an encoding that only pictures use. */
export function contentOf(object: PDFObject | undefined): Buffer {
  try {
    return Buffer.from(object instanceof PDFRawStream ? decodePDFRawStream(object).decode() : []);
  } catch {
    return Buffer.alloc(0);
  }
}
