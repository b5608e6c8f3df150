import "./styles.css";
import { useId } from "preact/hooks";
import type { Style } from "../api/types";

/** Made by style-pictures.sh. */
const PICTURES = import.meta.glob<string>("./pictures/*.webp", { eager: true, import: "default" });

export const pictureOf = (style: Style) =>
  style.url ? `${style.url}/files/thumbnail.jpg` : PICTURES[`./pictures/${style.name}.webp`];

interface Props {
  styles: Style[];
  value: string;
  onChange: (name: string) => void;
}

export function StylePicker({ styles, value, onChange }: Props) {
  const group = useId();
  return (
    <fieldset class="style-picker">
      <legend>Style</legend>
      <div>
        {styles.map((style) => (
          <label key={style.name} title={style.description}>
            <input
              class="covering"
              type="radio"
              name={group}
              checked={style.name === value}
              onChange={() => onChange(style.name)}
            />
            <img src={pictureOf(style)} alt="" />
            <span>{style.name}</span>
          </label>
        ))}
      </div>
      <p class="note">{styles.find((style) => style.name === value)?.description}</p>
    </fieldset>
  );
}
