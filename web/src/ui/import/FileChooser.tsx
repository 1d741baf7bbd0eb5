import { common } from "messages:common";
import { FolderOpen } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { puzzles } from "../../app";

export function FileChooser({ children }: { children?: ComponentChildren }) {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const file = currentTarget.files?.[0];
    if (file) void puzzles.openFile(file);
    // Choosing the same file again must count as a change.
    currentTarget.value = "";
  };
  return (
    <p class="file-chooser">
      <button type="button" class="button" onClick={() => input.current?.click()}>
        <FolderOpen aria-hidden />
        {common.files.chooseFile}
      </button>
      {children}
      <small>{common.files.fileHelp}</small>
      <input ref={input} type="file" hidden onChange={onChange} />
    </p>
  );
}
