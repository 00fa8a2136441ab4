import { FileUp } from "lucide-react";
import { useState, type DragEvent, type ReactNode } from "react";
import { buttonClass } from "../ui/Button";
import { classes } from "../ui/classes";

export function readBase64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`.replace(/^.*?(,|$)/, ""));
    reader.onerror = () => reject(new Error("The browser could not read that file."));
    reader.readAsDataURL(file);
  });
}

/** Takes a file by dropping or picking. `children` stand inside the drop area. */
export function FileInput({
  label,
  onFile,
  children,
}: {
  label: string;
  onFile(file: File): void;
  children?: ReactNode;
}) {
  const [over, setOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(true);
  }

  function drop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    setOver(false);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  }

  return (
    <div
      data-drop-area
      onDragOver={hover}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
      className={classes(
        "flex flex-col gap-2.5 rounded-lg border border-dashed p-3",
        over ? "border-accent bg-accent-soft" : "border-edge",
      )}
    >
      <div className="flex flex-wrap items-center gap-2.5 text-muted">
        <label className={classes(buttonClass(), "relative text-ink outline-accent has-focus-visible:outline-2")}>
          <FileUp size={15} aria-hidden />
          {label}
          <input
            type="file"
            className="sr-only"
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) onFile(file);
              // So that the same file, once corrected, can be picked again.
              target.value = "";
            }}
          />
        </label>
        or drop it here
      </div>
      {children}
    </div>
  );
}
