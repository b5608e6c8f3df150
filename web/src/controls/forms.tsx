import { CircleAlert, LoaderCircle, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, TargetedSubmitEvent } from "preact";
import { useId } from "preact/hooks";
import { sentence } from "../shell/words";

export function Field(props: { label: string; hint?: string; children: ComponentChildren }) {
  return (
    <label class="field">
      <span>
        {props.label} {props.hint && <small>{props.hint}</small>}
      </span>
      {props.children}
    </label>
  );
}

/** An error, in words, beside what caused it. */
export function Problem({ text }: { text: string | false | null | undefined }) {
  if (!text) return null;
  return (
    <p class="problem" role="alert">
      <CircleAlert size={16} />
      <span>{text}</span>
    </p>
  );
}

/** What a job has to say. Its warnings stand out. */
export const Notes = ({ notes = [] }: { notes?: string[] }) => (
  <>
    {notes.map((note) =>
      note.startsWith("Warning:") ? (
        <p key={note} class="problem warning" role="status">
          <TriangleAlert size={16} />
          <span>{sentence(note)}</span>
        </p>
      ) : (
        <p key={note} class="note">
          {sentence(note)}
        </p>
      ),
    )}
  </>
);

export const Spinner = () => <LoaderCircle class="spinner" size={16} />;

interface SegmentsProps<T> {
  label: string;
  choices: readonly (readonly [value: T, label: string])[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** One of a few. They are radio buttons, so the arrow keys work. */
export function Segments<T>({ label, choices, value, onChange }: SegmentsProps<T>) {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={text}>
          <input
            class="covering"
            type="radio"
            name={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}

/** A form's handler, which gets the trimmed text of its fields by name. */
export const onSubmit =
  (handle: (text: (name: string) => string) => void) =>
  (event: TargetedSubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    handle((name) => {
      const value = data.get(name);
      return typeof value === "string" ? value.trim() : "";
    });
  };
