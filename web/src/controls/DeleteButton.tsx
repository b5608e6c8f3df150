import { Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { remove } from "../api/requests";
import { Dialog } from "./Dialog";
import { Problem } from "./forms";

/** Deletes a map, region or style, after asking. */
export function DeleteButton(props: { name: string; url: string; onDeleted: () => void }) {
  const [asking, setAsking] = useState(false);
  const { busy, error, run } = useAction();
  const close = () => setAsking(false);
  const confirm = () => run(() => remove(props.url).then(close).then(props.onDeleted));
  return (
    <>
      <button
        class="icon"
        title="Delete"
        aria-label={`Delete ${props.name}`}
        onClick={() => setAsking(true)}
      >
        <Trash2 size={17} />
      </button>
      {asking && (
        <Dialog title={`Delete ${props.name}?`} onClose={close}>
          <div class="stack">
            <p class="quiet">Its files leave the server for good.</p>
            <Problem text={error} />
            <div class="row end">
              <button onClick={close}>Keep it</button>
              <button class="danger" disabled={busy} onClick={confirm}>
                Delete
              </button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
