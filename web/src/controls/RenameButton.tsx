import { Pencil } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { rename } from "../api/requests";
import { Dialog } from "./Dialog";
import { Field, onSubmit, Problem } from "./forms";

/** Gives a map or a region another name. */
export function RenameButton(props: { name: string; url: string; onRenamed: () => void }) {
  const [asking, setAsking] = useState(false);
  const { busy, error, run, forget } = useAction();
  const close = () => {
    setAsking(false);
    forget();
  };
  const save = (name: string) =>
    run(() => rename(props.url, name).then(close).then(props.onRenamed));
  return (
    <>
      <button class="icon" title="Rename" aria-label="Rename" onClick={() => setAsking(true)}>
        <Pencil size={17} />
      </button>
      {asking && (
        <Dialog title="Rename" onClose={close}>
          <form class="stack" onSubmit={onSubmit((text) => save(text("name")))}>
            <Field label="Name">
              <input
                name="name"
                defaultValue={props.name}
                maxLength={200}
                required
                autofocus
                onFocus={(event) => event.currentTarget.select()}
              />
            </Field>
            <Problem text={error} />
            <div class="row end">
              <button class="primary" disabled={busy}>
                Save
              </button>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}
