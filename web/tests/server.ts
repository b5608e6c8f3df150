import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";

export const TOKEN = "a-token";

/** Small, so that it is the default size too. */
export const MAP_SIDE = 160;

const WEB = join(import.meta.dirname, "..");

/** Maven passes its class path, as the launcher would start a second Maven. */
function command(data: string): [string, ...string[]] {
  const { MAPREMIX_TEST_CLASSPATH: classes, JAVA_HOME: jdk } = process.env;
  if (!classes) return [join(WEB, "..", "mapremix")];
  return [
    jdk ? join(jdk, "bin", "java") : "java",
    ...["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true"],
    `-Djava.io.tmpdir=${data}`,
    ...["-cp", join(WEB, "target", "classes") + delimiter + classes, "org.mapremix.cli.Main"],
  ];
}

/** Runs `use` with the address of a real server that has an empty data folder. */
export async function withServer(use: (address: string) => Promise<void>) {
  const folder = await mkdtemp(join(tmpdir(), "mapremix-"));
  const [program, ...options] = command(folder);
  const serve = ["serve", "--port", "0", "--data", join(folder, "data"), `--max-size=${MAP_SIDE}`];
  const server = spawn(program, [...options, ...serve], {
    env: { ...process.env, MAPREMIX_TOKEN: TOKEN, OMP_WAIT_POLICY: "passive" },
  });
  const ended = once(server, "close");
  let log = "";
  server.stderr.on("data", (text) => (log += String(text)));
  try {
    for await (const line of createInterface(server.stdout)) {
      const address = /^Serving (\S+)\//.exec(line)?.[1];
      if (address) {
        await use(address);
        return;
      }
    }
    throw new Error(`The server did not start:\n${log}`);
  } finally {
    server.kill();
    await ended;
    await rm(folder, { recursive: true });
  }
}
