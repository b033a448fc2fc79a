import net from "node:net";
import { errors, type LinTimError, messageOf, systemCodeOf } from "../../../core/errors";
import { decimal } from "../../../core/io/columns";
import { tensorLine } from "../key-features/key-features";

const LOOPBACK = "127.0.0.1";
const LONGEST_REPLY = 1 << 16;

/** Sends one line on a connection of its own, and returns the first line of the reply. */
function exchange(request: string, port: number, seconds: number): Promise<string> {
  const socket = net.connect(port, LOOPBACK).setEncoding("utf8");
  const deadline = setTimeout(
    () => socket.destroy(new Error(`it gave no answer within ${seconds} s (rob_api_timeout)`)),
    1000 * seconds,
  );
  return new Promise<string>((resolve, reject) => {
    let reply = "";
    socket.on("data", (piece: string) => {
      reply += piece;
      if (reply.includes("\n") || reply.length > LONGEST_REPLY) resolve(reply.split("\n")[0]);
    });
    socket.on("end", () => resolve(reply)).on("error", reject);
    socket.write(request);
  }).finally(() => {
    clearTimeout(deadline);
    socket.destroy();
  });
}

/** Asks the user's own predictor on this machine. It may separate its numbers by commas or semicolons. */
export async function askService(features: readonly number[], port: number, seconds: number): Promise<number[]> {
  const failure = (cause: string): LinTimError =>
    errors.invalidInput(`The prediction service at ${LOOPBACK}:${port} failed: ${cause}.`);
  const reply = await exchange(tensorLine(features), port, seconds).catch((error: unknown) => {
    throw systemCodeOf(error) === "ECONNREFUSED"
      ? failure("nothing listens there").explained("Start it, or set rob_use_api_for_prediction to false.")
      : failure(messageOf(error));
  });
  const values = reply.split(/[,;]/).map((cell) => decimal.parse(cell.trim()) ?? NaN);
  if (reply.length <= LONGEST_REPLY && values.every(Number.isFinite)) return values;
  throw failure(`it answered ${JSON.stringify(reply.slice(0, 80))} instead of a line of numbers`);
}
