import { dialog } from "../../app/dialog";
import { lazyDialog } from "../dialogs/lazy";
import { DropZone } from "./DropZone";

const ImportDialog = lazyDialog(async () => (await import("./ImportDialog")).ImportDialog);
const ExportDialog = lazyDialog(async () => (await import("../export/ExportDialog")).ExportDialog);

export function TransferDialogs() {
  return (
    <>
      <DropZone />
      {dialog.value === "import" && <ImportDialog />}
      {(dialog.value === "export" || dialog.value === "export-list") && <ExportDialog />}
    </>
  );
}
