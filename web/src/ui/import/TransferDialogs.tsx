import { dialog } from "../../app/dialog";
import { ExportDialog } from "../export/ExportDialog";
import { DropZone } from "./DropZone";
import { ImportDialog } from "./ImportDialog";

export function TransferDialogs() {
  return (
    <>
      <DropZone />
      {dialog.value === "import" && <ImportDialog />}
      {dialog.value === "export" && <ExportDialog subject="game" />}
      {dialog.value === "export-list" && <ExportDialog subject="list" />}
    </>
  );
}
