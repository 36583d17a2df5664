import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export interface Measure {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

/** Times a whole process, and takes its peak resident memory from GNU time. Of several runs, the median counts. */
export function measure(command: readonly string[], runs: number = 1, before?: () => void): Measure {
  const found = Array.from({ length: runs }, (): Measure => {
    before?.();
    const start = performance.now();
    const { success, stdout, stderr } = new Deno.Command("time", { args: ["-f", "%M", ...command], cwd: ROOT })
      .outputSync();
    const seconds = (performance.now() - start) / 1000;
    const [output, log] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
    if (!success) throw new Error(`${command.join(" ")} failed:\n${log}`);
    return { seconds, megabytes: Number(log.trim().split("\n").at(-1)) / 1024, output };
  });
  return found.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

export const bathtub = (...args: string[]): string[] => [Deno.execPath(), "task", "-q", ...args];

export const peer = (...args: string[]): string[] => ["Rscript", "tests/bench/peers.R", ...args];

export const usage = ({ seconds, megabytes }: Measure): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
