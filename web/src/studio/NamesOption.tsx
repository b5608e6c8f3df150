import { FolderOpen, X } from "lucide-preact";
import { Segments } from "../controls/forms";
import { choices, choose, namesFile } from "./choices";

const SOURCES = [
  ["style", "The style's"],
  ["own", "My list"],
  ["none", "None"],
] as const;

function OwnList() {
  const file = namesFile.value;
  if (file) {
    return (
      <div class="row spread">
        <p class="note">The map gets new names that sound like those in {file.name}.</p>
        <button
          type="button"
          class="icon"
          aria-label={`Remove ${file.name}`}
          onClick={() => (namesFile.value = undefined)}
        >
          <X size={16} />
        </button>
      </div>
    );
  }
  return (
    <>
      <textarea
        aria-label="Your list"
        placeholder="One on each line. The more, the better."
        rows={5}
        spellcheck={false}
        required
        value={choices.value.ownNames}
        onInput={(event) => choose({ ownNames: event.currentTarget.value })}
        // A spreadsheet copies its cells as a picture too, which the studio would open.
        onPaste={(event) => event.stopPropagation()}
      />
      <div class="row spread">
        <p class="note">The map gets new names that sound like these.</p>
        <label class="button">
          <FolderOpen size={16} /> Open a list
          <input
            class="covering"
            type="file"
            onChange={(event) => (namesFile.value = event.currentTarget.files?.[0])}
          />
        </label>
      </div>
    </>
  );
}

/** What the names of a map's places are learned from. */
export function NamesOption() {
  const { names } = choices.value;
  return (
    <fieldset class="names-option">
      <legend>Place names</legend>
      <Segments<string>
        label="Learned from"
        choices={SOURCES}
        value={names}
        onChange={(source) => choose({ names: source })}
      />
      {names === "own" && <OwnList />}
    </fieldset>
  );
}
