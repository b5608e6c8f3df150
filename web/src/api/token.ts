import { signal } from "@preact/signals";
import { stored } from "../shell/stored";

/** What writes carry, where the server wants it. */
export const token = stored("token", { secret: "" });

export const tokenRequired = signal(false);

/** Set while the dialog asks for the token. */
export const tokenQuestion = signal<{ refused: boolean; answer: (given: boolean) => void } | null>(
  null,
);

let asking: Promise<boolean> | undefined;

/** Resolves to whether a token was given. Requests that ask at once share one dialog. */
export function askForToken(refused = false): Promise<boolean> {
  asking ??= new Promise((resolve) => {
    tokenQuestion.value = {
      refused,
      answer(given) {
        asking = undefined;
        tokenQuestion.value = null;
        resolve(given);
      },
    };
  });
  return asking;
}

export const lacksToken = () => tokenRequired.value && !token.value.secret;
