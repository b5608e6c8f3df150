import { ImageDown, type LucideIcon, Printer } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { getBlob } from "../api/requests";
import type { Finished } from "../api/types";
import { Problem, Segments, Spinner } from "../controls/forms";
import { saveAs } from "../controls/saveAs";
import { withQuery } from "../shell/routing";
import { stored } from "../shell/stored";
import { printPicture } from "./printing";

const LOOKS = [
  ["topographic", "Topographic"],
  ["ink", "Fantasy ink"],
] as const;

const PAPERS = ["A5", "A4", "A3", "A2", "Letter", "Legal", "Tabloid"];
const DPI = 200;

const sheet = stored("sheet", { look: "topographic", paper: "A4" });

/** The sheet in the look and on the paper that were last chosen. */
export const sheetOf = (map: Finished, format: "png" | "pdf" | "svg") =>
  getBlob(withQuery(`${map.url}/sheet.${format}`, { ...sheet.value, dpi: String(DPI) }));

/** A finished sheet with names, a legend and a scale bar, to keep as a picture or to print. */
export function SheetActions({ map }: { map: Finished }) {
  const { look, paper } = sheet.value;
  const { busy, error, run } = useAction();
  const [pressed, setPressed] = useState<string>();
  const action = (label: string, Icon: LucideIcon, use: (picture: Blob) => unknown) => (
    <button
      aria-busy={busy && pressed === label}
      onClick={() => {
        if (busy) return;
        setPressed(label);
        run(() => sheetOf(map, "png").then(use));
      }}
    >
      {busy && pressed === label ? <Spinner /> : <Icon size={16} />} {label}
    </button>
  );
  return (
    <div class="sheet-actions" role="group" aria-label="Sheet">
      <Segments<string>
        label="Look"
        choices={LOOKS}
        value={look}
        onChange={(chosen) => (sheet.value = { look: chosen, paper })}
      />
      <select
        aria-label="Paper"
        value={paper}
        onInput={(event) => (sheet.value = { look, paper: event.currentTarget.value })}
      >
        {PAPERS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      {action("Download picture", ImageDown, (picture) => saveAs(picture, `${map.name}.png`))}
      {action("Print", Printer, (picture) => printPicture(picture, DPI))}
      <Problem text={error} />
    </div>
  );
}
