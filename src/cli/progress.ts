import { plain } from "../report/escape.ts";

export interface Progress {
  readonly show: (step: string) => void;
  readonly stop: () => void;
}

const FRAMES: string = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MILLISECONDS: number = 100;
const CLEAR_LINE: string = "\r\u001B[2K";

/** One line that is rewritten while the work goes on. Anything but a terminal gets nothing, so logs stay clean. */
export function startProgress(stream: NodeJS.WriteStream): Progress {
  if (!stream.isTTY || process.env.TERM === "dumb") return { show: () => undefined, stop: () => undefined };
  const started = Date.now();
  let step = "";
  let frame = 0;
  const draw = (): void => {
    const seconds = Math.floor((Date.now() - started) / 1_000);
    // Half the width, since a wide character takes two cells and a wrapped line cannot be cleared.
    const room = /^[ -~]*$/.test(step) ? (stream.columns || 80) - 12 : (stream.columns || 80) / 2 - 6;
    stream.write(
      `${CLEAR_LINE}${FRAMES[frame++ % FRAMES.length]} ${plain(step, Math.max(room, 10))}${seconds > 0 ? ` (${seconds} s)` : ""}`,
    );
  };
  const timer = setInterval(draw, FRAME_MILLISECONDS).unref();
  return {
    show(next: string): void {
      step = next;
      draw();
    },
    stop(): void {
      clearInterval(timer);
      stream.write(CLEAR_LINE);
    },
  };
}
