import { FileCheck, type LucideIcon, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { fileSize } from "../shell/words";

interface Props {
  label: string;
  hint: string;
  Icon: LucideIcon;
  multiple?: boolean;
  files: File[];
  onChange: (files: File[]) => void;
}

export const bytesOf = (files: File[]) => files.reduce((sum, file) => sum + file.size, 0);

/** A file input that covers its whole box, so that files can be dropped on it. */
export function FilePicker({ label, hint, Icon, multiple, files, onChange }: Props) {
  const [hovering, setHovering] = useState(false);
  const filled = files.length > 0;
  return (
    <div class={filled || hovering ? "file-picker filled" : "file-picker"}>
      <input
        class="covering"
        type="file"
        aria-label={label}
        title=""
        multiple={multiple}
        onDragEnter={() => setHovering(true)}
        onDragLeave={() => setHovering(false)}
        onChange={({ currentTarget: input }) => {
          setHovering(false);
          if (input.files?.length) onChange([...input.files]);
          input.value = "";
        }}
      />
      {filled ? <FileCheck size={22} /> : <Icon size={22} />}
      <div>
        <b>{label}</b>
        <p class="note">
          {filled
            ? `${files.map((file) => file.name).join(", ")} (${fileSize(bytesOf(files))})`
            : hint}
        </p>
      </div>
      {filled && (
        <button
          type="button"
          class="icon"
          aria-label={`Remove ${files[0]?.name ?? ""}`}
          onClick={() => onChange([])}
        >
          <X size={16} />
        </button>
      )}
    </div>
  );
}
