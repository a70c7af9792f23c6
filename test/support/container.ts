import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Made on this machine by script/test-image. Every container test names it, so that none reaches for a registry. */
export const TEST_IMAGE = "localhost/papergate-test-tex";

/** Makes the image if it is missing, which takes minutes. Call it in `beforeAll`. */
export function ensureTestImage() {
  execFileSync(fileURLToPath(new URL("../../script/test-image", import.meta.url)), { stdio: "inherit" });
  return TEST_IMAGE;
}
