import type { Report } from "../findings/report.ts";
import { inertJson } from "./escape.ts";

export function renderJson(report: Report): string {
  return inertJson(report);
}
