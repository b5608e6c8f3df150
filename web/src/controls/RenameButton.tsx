import { Pencil } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { rename } from "../api/requests";
import { Dialog } from "./Dialog";
import { Field, onSubmit, Problem } from "./forms";

interface Props {
  label?: string;
  /** Characters, as the server allows. */
  longest?: number;
  name: string;
  url: string;
  onRenamed: () => void;
}

/** Gives a map, a region or a place another name. */
export function RenameButton({ label = "Rename", longest = 200, ...props }: Props) {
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
      <button class="icon" title={label} aria-label={label} onClick={() => setAsking(true)}>
        <Pencil size={17} />
      </button>
      {asking && (
        <Dialog title={label} onClose={close}>
          <form class="stack" onSubmit={onSubmit((text) => save(text("name")))}>
            <Field label="Name">
              <input
                name="name"
                defaultValue={props.name}
                maxLength={longest}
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
