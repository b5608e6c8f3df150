import { useEffect, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import type { Hints } from "../api/types";
import { Field, onSubmit, Problem, Spinner } from "../controls/forms";
import { sentence } from "../shell/words";
import type { Source } from "../sketch/drawing";
import { openFile } from "../sketch/opening";

const READINGS = [
  ["heights", "Heights"],
  ["flat-sea", "Heights in a flat sea"],
  ["drawing", "Ink on paper"],
  ["pen", "Pen map"],
  ["pen-swapped", "Pen map, sea swapped"],
  ["natural", "Natural colours"],
  ["tints", "Atlas tints"],
  ["ramp", "Colour ramp"],
  ["white-land", "White land"],
  ["black-land", "Black land"],
  ["channel", "One channel"],
  ["metres", "Metres"],
  ["terrain-rgb", "Terrain-RGB"],
  ["terrarium", "Terrarium"],
] as const;

const MEANINGS = ["land", "water", "river", "road", "town", "forest", "mountain", "nothing"];

/** A legend with one colour's meaning added or changed. */
function assigned(legend: string, colour: string, meaning: string) {
  const others = legend.split(",").filter((part) => part && !part.startsWith(colour));
  return [...others, `${colour}=${meaning}`].join(",");
}

/** The file as the browser shows it, or its name if the browser cannot. */
function Original({ file }: { file: File }) {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(file);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [file]);
  if (!url) return <p>{file.name}</p>;
  return <img src={url} alt="The picture as it was opened" onError={() => setUrl(undefined)} />;
}

/** Shows how an opened picture was understood, and lets that be corrected. */
export function ReadingPanel({ source }: { source: Source | undefined }) {
  const { busy, error, run, forget } = useAction();
  useEffect(forget, [source]);
  if (!source?.reading) return null;
  const { file, hints = {}, reading } = source;
  const correct = (changes: Hints) => run(() => openFile(file, { ...hints, ...changes }));
  const isPicture = reading["read-as"] !== "dem";
  const level = hints["sea-level"] ?? "";
  return (
    <section class="reading" aria-label="Reading" aria-busy={busy}>
      <div class="pair">
        <figure>
          <Original file={file} />
          <figcaption>Your picture</figcaption>
        </figure>
        <figure>
          <img src={reading.picture} alt="The picture as it was understood" />
          <figcaption>{busy && <Spinner />} As understood</figcaption>
        </figure>
      </div>
      <p class="note">Read as {reading.summary}</p>
      {reading.warnings.map((warning) => (
        <p key={warning} class="doubt" role="status">
          {sentence(warning)}
        </p>
      ))}
      <Problem text={error} />
      {isPicture && (
        <div class="ways" role="group" aria-label="Read the picture as">
          {READINGS.map(([way, label]) => (
            <button
              key={way}
              class={way === reading.rival ? "rival" : undefined}
              aria-pressed={way === reading["read-as"]}
              onClick={() => correct({ "read-as": way })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      <div class="colours">
        {reading.colours.map(({ colour, meaning }) => (
          <label key={colour}>
            <i style={{ background: colour }} />
            <select
              aria-label={`Meaning of ${colour}`}
              value={meaning}
              onChange={({ currentTarget: { value } }) =>
                correct({ legend: assigned(hints.legend ?? "", colour, value) })
              }
            >
              {MEANINGS.map((word) => (
                <option key={word}>{word}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <form onSubmit={onSubmit((text) => correct({ "sea-level": text("level") || null }))}>
        <Field
          label="Sea level"
          hint={reading.kind === "dem" ? "metres, or none" : "as 20%, or none"}
        >
          <input key={level} name="level" defaultValue={level} placeholder="as drawn" />
        </Field>
        <button>Set</button>
      </form>
      {Object.values(hints).some(Boolean) && (
        <button onClick={() => run(() => openFile(file))}>Guess again</button>
      )}
    </section>
  );
}
