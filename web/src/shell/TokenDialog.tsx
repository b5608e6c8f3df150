import { token, tokenQuestion } from "../api/token";
import { Dialog } from "../controls/Dialog";
import { Field, onSubmit, Problem } from "../controls/forms";

export function TokenDialog() {
  const question = tokenQuestion.value;
  if (!question) return null;
  const answer = (secret: string) => {
    token.value = { secret };
    question.answer(secret !== "");
  };
  return (
    <Dialog title="This server needs its token" onClose={() => question.answer(false)}>
      <form class="stack" onSubmit={onSubmit((text) => answer(text("token")))}>
        <p class="quiet">
          Anyone may look, but making or deleting things takes the token. Whoever runs the server
          set it as MAPREMIX_TOKEN. This browser will remember it.
        </p>
        <Field label="Token">
          <input name="token" type="password" pattern="[ -~]+" required autofocus />
        </Field>
        <Problem text={question.refused && "The server refused that token."} />
        <div class="row end">
          {token.value.secret && (
            <button type="button" onClick={() => answer("")}>
              Forget the token
            </button>
          )}
          <button class="primary">Continue</button>
        </div>
      </form>
    </Dialog>
  );
}
