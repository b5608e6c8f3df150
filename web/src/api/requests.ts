import { sentence } from "../shell/words";
import { askForToken, lacksToken, token, tokenRequired } from "./token";
import type { Job } from "./types";

const NO_ANSWER = "The server does not answer. Check that it is running, then try again.";
const UNAUTHORIZED = 401;

type Value = string | number | boolean | Blob | null | undefined;

/** What to tell the user about anything that was thrown. */
export const explain = (failure: unknown) =>
  sentence(failure instanceof Error ? failure.message : String(failure));

function refusal(status: number, body: string): Error {
  try {
    const { detail } = JSON.parse(body) as { detail?: string };
    if (detail) return new Error(detail);
  } catch {
    // A proxy's error page.
  }
  return new Error(`The server answered with status ${status}`);
}

async function read(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => {
    throw new Error(NO_ANSWER);
  });
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export const getJson = async <T>(path: string) => (await (await read(path)).json()) as T;

export const getBlob = async (path: string) => (await read(path)).blob();

/** XMLHttpRequest, as fetch cannot say how much of an upload has gone. */
function attempt(
  method: string,
  path: string,
  body?: FormData | string,
  onSent?: (share: number) => void,
) {
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, path);
    const { secret } = token.peek();
    if (secret) request.setRequestHeader("Authorization", `Bearer ${secret}`);
    if (typeof body === "string") request.setRequestHeader("Content-Type", "application/json");
    request.upload.onprogress = (event) => onSent?.(event.loaded / event.total);
    request.onload = () => resolve(request);
    request.onerror = () => reject(new Error(NO_ANSWER));
    request.send(body);
  });
}

/** Asks for the token until the server takes it or the user gives up. */
async function write(...request: Parameters<typeof attempt>): Promise<string> {
  let refused = false;
  while (!lacksToken() || (await askForToken(refused))) {
    const { status, responseText } = await attempt(...request);
    if (status < 300) return responseText;
    if (status !== UNAUTHORIZED) throw refusal(status, responseText);
    refused = token.peek().secret !== "";
    tokenRequired.value = true;
    token.value = { secret: "" };
  }
  throw new Error("This needs the server's token");
}

/** Leaves out fields that are null or undefined. */
export async function postForm<T = Job>(
  path: string,
  fields: Record<string, Value | Value[]>,
  onSent?: (share: number) => void,
) {
  const form = new FormData();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (value != null) form.append(name, value instanceof Blob ? value : String(value));
    }
  }
  return JSON.parse(await write("POST", path, form, onSent)) as T;
}

export const postJson = async (path: string, body: object) =>
  JSON.parse(await write("POST", path, JSON.stringify(body))) as Job;

export const rename = (path: string, name: string) =>
  write("PATCH", path, JSON.stringify({ name }));

export const remove = (path: string) => write("DELETE", path);

export const cancel = (job: Job) => remove(`/api/jobs/${job.id}`);
